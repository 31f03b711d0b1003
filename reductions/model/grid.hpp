// A matrix in which a cell is an edge between its row and its column.
#pragma once

#include <cmath>
#include <limits>
#include <memory>

#include "reductions/model/network_data.hpp"

namespace locis::detail {

struct Grid {
  static constexpr std::size_t kAllEdges = std::numeric_limits<std::size_t>::max();

  NameTable rows;
  NameTable columns;
  /// Where the input gives no names, they are the numbers from 1.
  bool names_rows = false;
  bool names_columns = false;
  /// The rows and the columns are different vertices. Otherwise it is one graph's adjacency matrix.
  bool two_sided = false;
  bool has_weights = false;
  /// Otherwise a 0 means that there is no edge.
  bool zero_is_an_edge = false;

  /// All cells of an array, row after row. One that is not finite is no edge.
  std::shared_ptr<const double> reals;
  /// Without `reals`: the columns in which each row has a number, and those numbers.
  Lists<std::uint32_t> filled;
  DecimalColumn numbers;
  /// A reader leaves out the zeros that cannot be edges, since most cells of a matrix may be 0.
  std::uint64_t unstored_zeros = 0;
  bool has_unstored_zero_off_diagonal = false;

  /// Names the rows and the columns of an array by their numbers.
  static Grid of_array(std::size_t height, std::size_t width, std::shared_ptr<const double> cells);

  /// Calls `take(column, number)` for each edge of the row. The number is a double or a Decimal.
  template <class Take>
  void for_each_edge(std::uint32_t row, const Take& take) const {
    for_each_number(row, zero_is_an_edge, take);
  }
  template <class Take>
  void for_each_number(std::uint32_t row, bool takes_zero, const Take& take) const {
    if (reals) {
      const std::uint32_t width = columns.size();
      const double* const cells = reals.get() + std::size_t{row} * width;
      for (std::uint32_t column = 0; column < width; ++column) {
        const double cell = cells[column];
        if (std::isfinite(cell) && (cell != 0 || takes_zero)) take(column, cell);
      }
      return;
    }
    std::size_t place = filled.start(row);
    for (const std::uint32_t column : filled[row]) {
      const Decimal cell = numbers[place++];
      if (cell.units != 0 || takes_zero) take(column, cell);
    }
  }

  /// Lists its edges, up to the end of the row in which there are `enough`.
  NetworkData as_network(const Source& source, std::size_t enough = kAllEdges) const;
  /// Whether a cell that could be an edge holds 0. The diagonal of an adjacency matrix could not.
  bool has_zero_cell() const;
  /// For a grid whose sides are not settled yet.
  Grid without(const std::vector<std::uint32_t>& some_rows,
               const std::vector<std::uint32_t>& some_columns) const;
};

}  // namespace locis::detail

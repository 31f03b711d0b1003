// A matrix in which a cell is an edge between its row and its column.
#pragma once

#include <cmath>
#include <memory>

#include "reductions/model/network_data.hpp"

namespace locis::detail {

struct Grid {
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

  /// Names the rows and the columns of an array by their numbers.
  static Grid of_array(std::size_t height, std::size_t width, std::shared_ptr<const double> cells);

  /// Calls `take(column, number)` for each edge of the row. The number is a double or a Decimal.
  template <class Take>
  void for_each_edge(std::uint32_t row, const Take& take) const {
    if (reals) {
      const std::uint32_t width = columns.size();
      const double* const cells = reals.get() + std::size_t{row} * width;
      for (std::uint32_t column = 0; column < width; ++column) {
        const double cell = cells[column];
        if (std::isfinite(cell) && (cell != 0 || zero_is_an_edge)) take(column, cell);
      }
      return;
    }
    std::size_t place = filled.start(row);
    for (const std::uint32_t column : filled[row]) {
      const Decimal cell = numbers[place++];
      if (cell.units != 0 || zero_is_an_edge) take(column, cell);
    }
  }

  /// Lists its edges.
  NetworkData as_network(const Source& source) const;
};

}  // namespace locis::detail

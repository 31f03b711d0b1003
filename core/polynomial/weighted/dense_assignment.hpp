// The cheapest assignment in a dense grid, by shortest augmenting paths. The start is that of
// Jonker and Volgenant, "A Shortest Augmenting Path Algorithm for Dense and Sparse Linear
// Assignment Problems" (1987).
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "core/run/stop.hpp"
#include "locis/hypergraph.hpp"

namespace locis::detail {

/// There are no more rows than columns. Each row may take at least half of the columns, and each
/// column at least half of the rows. By Hall's theorem, every row can then get a column.
struct DenseCosts {
  static constexpr Weight kLargest = Weight{1} << 50;
  static constexpr Weight kBarred = Weight{1} << 61;

  std::uint32_t height = 0;
  std::uint32_t width = 0;
  /// Row after row. A cost lies between -kLargest and kLargest, or is kBarred.
  std::vector<Weight> cells;

  std::span<const Weight> row(std::uint32_t number) const {
    return {cells.data() + std::size_t{number} * width, width};
  }
};

struct DenseAssignment {
  std::vector<std::uint32_t> column_of_row;
  /// No assignment costs less than the sum over the rows of their least cost plus price, less the
  /// sum of all prices. Prices are negative only in a square grid.
  std::vector<Weight> prices;
};

/// Gives each row a column of its own. The result is optimal, and its prices show that, unless the
/// Stop ends the search first.
DenseAssignment cheapest_assignment(const DenseCosts& costs, Stop& stop);

}  // namespace locis::detail

// Checks a solution and a bound against the cells of a grid, with no use of the solver's matrix.
#include <algorithm>
#include <numeric>

#include "core/support/index_sets.hpp"
#include "reductions/bmatch/grid.hpp"
#include "reductions/model/edge_names.hpp"

namespace locis::detail {

Weight verify(const GridProblem& problem, const Solution& solution) {
  const Grid& grid = problem.grid;
  std::array edge_at{std::vector(grid.rows.size(), kNone), std::vector(grid.columns.size(), kNone)};
  const std::array names{&grid.rows, &grid.columns};
  Weight total = 0;
  for (std::uint32_t edge = 0; edge < solution.size(); ++edge) {
    if (solution.end_count(edge) != 2 || solution.time(edge)) reject_unknown(solution, edge);
    const auto row = grid.rows.find(solution.end(edge, 0));
    const auto column = grid.columns.find(solution.end(edge, 1));
    if (!row || !column) reject_unknown(solution, edge);
    if (std::exchange(edge_at[0][*row], edge) != kNone ||
        std::exchange(edge_at[1][*column], edge) != kNone) {
      throw Violation("the edge " + describe_edge(solution, edge) + " passes the capacity of 1");
    }
    bool is_edge = false;
    grid.for_each_edge(*row, [&, wanted = *column](std::uint32_t each, const auto& cell) {
      if (each != wanted) return;
      is_edge = true;
      total += problem.scale(cell);
    });
    if (!is_edge) reject_unknown(solution, edge);
  }
  for (const std::size_t side : {0, 1}) {
    const auto bare = std::ranges::find(edge_at[side], kNone);
    if (!problem.has_minimum[side] || bare == edge_at[side].end()) continue;
    throw Violation("vertex " + in_quotes((*names[side])[bare - edge_at[side].begin()]) +
                    " has no edge, and its minimum is 1");
  }
  if (problem.wants_most_edges && solution.size() < std::min(names[0]->size(), names[1]->size()))
    throw Violation("another solution has more edges");
  return total;
}

// Each vertex of the smaller side earns at most its best gain less price, and the larger side at
// most its prices. A vertex that may stay unmatched earns 0 that way, so nothing below 0 counts for
// it.
Weight bound_from_prices(const GridProblem& problem, std::span<const Weight> prices) {
  const Grid& grid = problem.grid;
  const bool is_turned = problem.has_more_rows();
  // A vertex of the larger side may have no edge, so all prices are shifted until the least is 0.
  const Weight shift = -std::ranges::min(prices);
  std::vector<Weight> best(std::min(grid.rows.size(), grid.columns.size()),
                           problem.fills_smaller_side() ? std::numeric_limits<Weight>::min() : 0);
  const CellScale scale = problem.scale;
  const Weight sign = problem.oriented(1);
  for (std::uint32_t row = 0; row < grid.rows.size(); ++row) {
    grid.for_each_edge(row, [&](std::uint32_t column, const auto& cell) {
      const Weight earned = sign * scale(cell) - prices[is_turned ? row : column] - shift;
      if (Weight& own = best[is_turned ? column : row]; earned > own) own = earned;
    });
  }
  const Wide total = std::accumulate(best.begin(), best.end(), Wide{shift} * prices.size()) +
                     std::accumulate(prices.begin(), prices.end(), Wide{0});
  return problem.oriented(
      static_cast<Weight>(std::min(total, Wide{problem.heaviest} * best.size())));
}

}  // namespace locis::detail

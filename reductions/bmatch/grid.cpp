#include "reductions/bmatch/grid.hpp"

#include <algorithm>

#include "reductions/model/values/huge_weights.hpp"
#include "reductions/model/values/weights.hpp"

namespace locis::detail {
namespace {

/// A smaller grid takes milliseconds as a graph too.
constexpr std::size_t kFewestDenseCells = 10'000;
/// A double tells all integers up to here apart, with room for the error of a product.
constexpr double kMostExactUnits = 1e15;
static_assert(kMostExactUnits < DenseCosts::kLargest);
/// A double holds the powers of ten up to this one exactly.
constexpr int kMostExactPower = 22;
/// Coarser rounding comes from cells so large that they may wipe out the others. A graph can tell.
constexpr int kFewestRoundedPlaces = 3;

bool asks_for_a_matching(const GraphSettings& settings) {
  const AssignmentSettings& demands = settings.assignment;
  const bool has_minimum = demands.minimum > 0 || demands.second_minimum;
  return settings.capacity.value_or(1) == 1 && demands.second_capacity.value_or(1) == 1 &&
         demands.minimum <= 1 && demands.second_minimum.value_or(0) <= 1 &&
         !(demands.perfect && has_minimum) && !settings.capacities && !demands.require &&
         !demands.forbid && !demands.fair && !demands.keep && demands.why.empty();
}

struct CellSurvey {
  /// Each row and each column has an edge in at least half of its cells.
  bool is_dense = true;
  /// These are of the cells without their signs, and leave out those that have a stand-in.
  double largest = 0;
  Decimal largest_exactly;
  double total = 0;
  /// The fewest decimal places at which all cells are exact. It passes kMostExactPower if they have
  /// too many digits.
  int places = 0;
};

double size_of(double cell) { return std::abs(cell); }
double size_of(const Decimal& cell) { return std::abs(static_cast<double>(cell.roughly())); }

CellSurvey survey(const Grid& grid, const Decimal& huge, Stop& stop) {
  CellSurvey cells;
  CellScale scale({0, huge});
  double factor = 1;
  std::vector<std::uint32_t> in_column(grid.columns.size(), 0);
  for (std::uint32_t row = 0; row < grid.rows.size() && cells.is_dense; ++row) {
    stop.check(grid.columns.size());
    std::size_t in_row = 0;
    grid.for_each_edge(row, [&](std::uint32_t column, const auto& cell) {
      ++in_row;
      ++in_column[column];
      if (scale.is_huge(cell)) return;
      const double size = size_of(cell);
      if (size > cells.largest) {
        cells.largest = size;
        cells.largest_exactly = without_sign(decimal_of(cell));
      }
      cells.total += size;
      while (cells.places <= kMostExactPower &&
             (size * factor > kMostExactUnits || !scale.is_exact_for(cell))) {
        scale = CellScale({++cells.places, huge});
        factor *= 10;
      }
    });
    cells.is_dense = 2 * in_row >= grid.columns.size();
  }
  cells.is_dense =
      cells.is_dense && 2 * std::size_t{std::ranges::min(in_column)} >= grid.rows.size();
  return cells;
}

struct ChosenScale {
  WeightScale scale;
  bool is_exact = false;
  Weight heaviest = 0;
};

/// The finest scale at which no cell has more than `most_units`.
std::optional<ChosenScale> scale_within(double most_units, const CellSurvey& cells) {
  const double finest = std::floor(std::log10(most_units / cells.largest));
  if (!(std::abs(finest) <= kMostExactPower)) return std::nullopt;
  const bool is_exact = cells.places <= finest;
  const WeightScale scale{is_exact ? cells.places : static_cast<int>(finest)};
  return {{scale, is_exact, CellScale(scale)(cells.largest) + 1}};
}

/// Nothing unless the largest cell outweighs all other cells of any solution.
std::optional<ChosenScale> scale_with_stand_in(const Grid& grid, const CellSurvey& cells,
                                               double most_units, Stop& stop) {
  const Decimal huge = without_trailing_zeros(cells.largest_exactly);
  if (!may_be_huge(huge)) return std::nullopt;
  const CellSurvey others = survey(grid, huge, stop);
  const Weight factor = 2 * Weight{std::min(grid.rows.size(), grid.columns.size())} + 2;
  if (4 * static_cast<double>(factor) * others.largest > cells.largest) return std::nullopt;
  std::optional<ChosenScale> chosen =
      scale_within(most_units / static_cast<double>(factor), others);
  if (!chosen) return std::nullopt;
  chosen->scale.huge = huge;
  chosen->scale.stand_in = chosen->heaviest *= factor;
  return is_below(huge, {chosen->heaviest, chosen->scale.places}) ? std::nullopt : chosen;
}

}  // namespace

std::optional<GridProblem> as_dense_problem(Grid& grid, const GraphSettings& settings,
                                            const Source& source) {
  const std::size_t height = grid.rows.size();
  const std::size_t width = grid.columns.size();
  const AssignmentSettings& demands = settings.assignment;
  const std::array has_minimum{
      demands.perfect || demands.minimum > 0,
      demands.perfect || demands.second_minimum.value_or(demands.minimum) > 0};
  const bool is_impossible =
      (has_minimum[0] && height > width) || (has_minimum[1] && width > height);
  if (!grid.two_sided || !grid.has_weights || height * width < kFewestDenseCells || is_impossible ||
      !asks_for_a_matching(settings)) {
    return std::nullopt;
  }
  Stop& stop = source.reading().stop;
  const CellSurvey cells = survey(grid, {}, stop);
  if (!cells.is_dense || cells.largest == 0) return std::nullopt;

  const double most_units = std::min(
      kMostExactUnits, double{kMaxTotalWeight} / static_cast<double>(std::min(height, width)));
  std::optional<ChosenScale> chosen = scale_within(most_units, cells);
  if (!chosen || !chosen->is_exact) {
    const bool has_rewards = has_minimum[0] || has_minimum[1] || demands.most_edges;
    // Where a few cells outweigh all others, a graph without rewards keeps more digits.
    const bool is_finer_as_graph =
        cells.total / cells.largest < double{kMaxTotalWeight} / most_units;
    if (const auto apart = scale_with_stand_in(grid, cells, most_units, stop)) {
      chosen = apart;
    } else if (!chosen || chosen->scale.places < kFewestRoundedPlaces ||
               (!has_rewards && is_finer_as_graph)) {
      return std::nullopt;
    }
  }
  if (chosen->scale.has_stand_in()) note_stand_in(chosen->scale, source.reading());
  if (!chosen->is_exact) note_rounding(chosen->scale.places, source.reading());
  return GridProblem{std::move(grid),  CellScale(chosen->scale), chosen->heaviest,
                     demands.minimize, demands.most_edges,       has_minimum};
}

GridInstance::GridInstance(GridProblem problem, Lister list_edges, Stop& stop)
    : problem_(std::move(problem)), list_edges_(std::move(list_edges)) {
  const Grid& grid = problem_.grid;
  costs_.height = std::min(grid.rows.size(), grid.columns.size());
  costs_.width = std::max(grid.rows.size(), grid.columns.size());
  const Weight unmatched = problem_.fills_smaller_side() ? DenseCosts::kBarred : 0;
  costs_.cells.assign(std::size_t{costs_.height} * costs_.width, unmatched);
  const std::size_t row_step = problem_.has_more_rows() ? 1 : costs_.width;
  const std::size_t column_step = problem_.has_more_rows() ? costs_.width : 1;
  const CellScale scale = problem_.scale;
  const Weight sign = problem_.oriented(-1);
  for (std::uint32_t row = 0; row < grid.rows.size(); ++row) {
    stop.check(grid.columns.size());
    Weight* const cells = &costs_.cells[row * row_step];
    std::uint32_t edges = 0;
    grid.for_each_edge(row, [&](std::uint32_t column, const auto& cell) {
      cells[column * column_step] = std::min(unmatched, sign * scale(cell));
      ++edges;
    });
    edge_count_ += edges;
  }
}

Solution GridInstance::lift(std::span<const std::uint32_t> partners) const {
  EndPairs pairs;
  for (std::uint32_t vertex = 0; vertex < partners.size(); ++vertex) {
    if (!problem_.fills_smaller_side() && costs_.row(vertex)[partners[vertex]] == 0) continue;
    pairs.push_back({vertex, partners[vertex]});
    if (problem_.has_more_rows()) std::swap(pairs.back()[0], pairs.back()[1]);
  }
  std::ranges::sort(pairs);
  Solution solution;
  for (const auto& [row, column] : pairs) {
    solution.add_end(problem_.grid.rows[row]);
    solution.add_end(problem_.grid.columns[column]);
    solution.close_edge();
  }
  return solution;
}

Answer GridInstance::solve(const Options& options, const Start& /*start*/, Stop& stop) const {
  const DenseAssignment best = cheapest_assignment(costs_, stop);
  Answer answer;
  answer.solve_seconds = stop.seconds_elapsed();
  answer.stop_reason = stop.reason();
  answer.vertices = costs_.height + costs_.width;
  answer.edges = edge_count_;
  if (options.stats) answer.engines = {{{"hungarian", stop.spent(), answer.solve_seconds, 1, 1}}};
  answer.solution = lift(best.column_of_row);
  const Weight value = verify(problem_, answer.solution);
  const Weight bound = bound_from_prices(problem_, best.prices);
  const bool was_finished = answer.stop_reason == StopReason::finished;
  if (problem_.oriented(value) > problem_.oriented(bound) || (was_finished && value != bound))
    throw Violation("its weight disagrees with its bound");
  answer.status = value == bound ? Status::optimal : Status::feasible;
  const WeightScale scale = weight_scale();
  answer.value = scale.amount(value);
  answer.upper_bound = scale.bound(bound, value);
  if (problem_.minimizes) {
    // Nothing weighs more than the heaviest cell in each row.
    answer.lower_bound = std::exchange(answer.upper_bound,
                                       scale.bound(Wide{problem_.heaviest} * costs_.height, value));
  }
  if (options.on_progress && !problem_.minimizes && !problem_.fills_smaller_side())
    options.on_progress({answer.solve_seconds, answer.value.units, answer.upper_bound.units});
  return answer;
}

}  // namespace locis::detail

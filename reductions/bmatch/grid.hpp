// A matching in a dense grid of two sides, solved as the linear assignment problem.
//
// The smaller side gives the rows of a matrix of costs, in which a cost is a gain with its sign
// turned. If the demands need every row matched, a missing edge is barred. Otherwise a missing edge
// and one that gains nothing both cost 0, and a row that is assigned to such a cell stays
// unmatched. No edge is ever listed. Weights also keep more digits than in a graph, since only one
// cell of each row is added up.
#pragma once

#include <cmath>
#include <cstdlib>
#include <functional>
#include <memory>

#include "core/polynomial/weighted/dense_assignment.hpp"
#include "locis/front_ends.hpp"
#include "reductions/model/grid.hpp"
#include "reductions/model/system_instance.hpp"

namespace locis::detail {

/// Turns the cells of a grid into integer weights.
class CellScale {
 public:
  explicit CellScale(const WeightScale& scale)
      : scale_(scale),
        factor_(std::pow(10.0, scale.places)),
        huge_(scale.huge.reduced()),
        huge_real_(huge_.units == 0 ? INFINITY : std::strtod(to_text(huge_).c_str(), nullptr)) {}

  const WeightScale& of_totals() const { return scale_; }
  /// Whether the cell, without its sign, is the weight that has a stand-in.
  bool is_huge(double cell) const { return std::abs(cell) == huge_real_; }
  bool is_huge(const Decimal& cell) const {
    return huge_.units != 0 && cell.places == huge_.places &&
           (cell.units == huge_.units || cell.units == -huge_.units);
  }
  Weight operator()(double cell) const {
    if (is_huge(cell)) return cell < 0 ? -scale_.stand_in : scale_.stand_in;
    return static_cast<Weight>(cell * factor_ + std::copysign(0.5, cell));
  }
  Weight operator()(const Decimal& cell) const {
    if (is_huge(cell)) return cell.units < 0 ? -scale_.stand_in : scale_.stand_in;
    return static_cast<Weight>(cell.rounded_to(scale_.places).value());
  }
  bool is_exact_for(double cell) const {
    return static_cast<double>((*this)(cell)) / factor_ == cell;
  }
  bool is_exact_for(const Decimal& cell) const { return cell.places <= scale_.places; }

 private:
  WeightScale scale_;
  double factor_;
  Decimal huge_;
  double huge_real_;
};

struct GridProblem {
  Grid grid;
  CellScale scale;
  /// No weight is larger, whatever its sign.
  Weight heaviest = 0;
  bool minimizes = false;
  bool wants_most_edges = false;
  /// Whether each row, and each column, must have an edge.
  std::array<bool, 2> has_minimum = {};

  /// A weight as a gain, or back.
  Weight oriented(Weight weight) const { return minimizes ? -weight : weight; }
  bool has_more_rows() const { return grid.rows.size() > grid.columns.size(); }
  /// Only solutions in which every vertex of the smaller side has an edge count.
  bool fills_smaller_side() const { return wants_most_edges || has_minimum[0] || has_minimum[1]; }
};

/// Takes the grid only if it is large and dense, and the settings ask for a plain assignment.
std::optional<GridProblem> as_dense_problem(Grid& grid, const GraphSettings& settings,
                                            const Source& source);

/// The weight of a solution. Throws Violation.
Weight verify(const GridProblem& problem, const Solution& solution);
/// The bound on the weight that follows from prices on the larger side. Any prices give a true one.
Weight bound_from_prices(const GridProblem& problem, std::span<const Weight> prices);

/// It has no System. A Reader gives one only where Reading::allows_grid is set.
class GridInstance final : public Instance {
 public:
  using Lister = std::function<std::unique_ptr<SystemInstance>(const Grid&, Reading&)>;

  GridInstance(GridProblem problem, Lister list_edges, Stop& stop);

  std::string problem() const override { return "bmatch"; }
  WeightScale weight_scale() const override { return problem_.scale.of_totals(); }
  std::string cause_of_empty_solution() const override {
    return problem_.minimizes ? kOnlyMinimizes : kNoPositiveWeight;
  }
  Answer solve(const Options& options, const Start& start, Stop& stop) const override;

  const GridProblem& stated() const { return problem_; }
  /// The same problem as a graph, whose weights may be rounded to a coarser unit.
  std::unique_ptr<SystemInstance> as_graph(Reading& reading) const {
    return list_edges_(problem_.grid, reading);
  }

 private:
  Solution lift(std::span<const std::uint32_t> partners) const;
  std::variant<const SystemInstance*, const FormulaInstance*> form() const override {
    throw std::logic_error("a dense grid was asked for its system");
  }

  GridProblem problem_;
  Lister list_edges_;
  DenseCosts costs_;
  std::uint64_t edge_count_ = 0;
};

}  // namespace locis::detail

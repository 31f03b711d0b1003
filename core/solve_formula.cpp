// The driver for formulas.
#include "core/solve_formula.hpp"

#include <cassert>
#include <utility>

#include "core/clauses/solve_clauses.hpp"
#include "core/paper/clause_system.hpp"
#include "core/paper/paper.hpp"
#include "core/run/tuning/scheduler.hpp"
#include "core/support/wide.hpp"

namespace locis::detail {
namespace {

/// Each variable takes the sign that more weight asks for: an answer in one pass, in case the time
/// is too short for anything better.
Valuation majority_of(const Wcnf& formula, Stop& stop) {
  std::vector<float> lead(formula.variable_count + 1, 0);
  for (std::uint32_t clause = 0; clause < formula.soft.size(); ++clause) {
    stop.check(2 * formula.soft[clause].size());
    const auto weight = static_cast<float>(formula.weights[clause]);
    for (const Literal literal : formula.soft[clause]) {
      lead[variable_of(literal)] += literal > 0 ? weight : -weight;
    }
  }
  Valuation values(lead.size());
  for (Variable variable = 1; variable < lead.size(); ++variable) {
    values[variable] = lead[variable] > 0 ? 1 : 0;
  }
  return values;
}

class FormulaDriver {
 public:
  FormulaDriver(const Wcnf& formula, const Options& options, Stop& stop)
      : formula_(formula), options_(options), stop_(stop), run_(options, statistics_) {}

  FormulaResult solve(std::optional<Valuation> start) {
    if (start) offer(std::move(*start));
    const std::size_t size = formula_.variable_count + formula_.hard.size() + formula_.soft.size();
    const std::size_t reserve = tuning::kReservedBytes + tuning::kReservedBytesEach * size;
    result_.stop_reason = search_until_stopped([&] { dispatch(); }, reserve, stop_);
    if (!has_assignment(incumbent_) && formula_.hard.empty()) {
      offer(Valuation(formula_.variable_count + 1, 0));
    }
    if (incumbent_.settled() && result_.stop_reason != StopReason::out_of_memory) {
      result_.stop_reason = StopReason::finished;
    }
    result_.cost = incumbent_.value();
    result_.bound = incumbent_.bound();
    if (has_assignment(incumbent_)) result_.assignment = incumbent_.release_solution();
    result_.engines = statistics_.engines();
    return std::move(result_);
  }

 private:
  void dispatch() {
    if (is_from_paper(options_.algorithm)) return run_paper(options_.algorithm, 1);
    if (options_.algorithm == Algorithm::exact) {
      return solve_by_cores(formula_, incumbent_, run_, stop_);
    }
    if (formula_.hard.empty()) {
      run_.once(EngineId::majority, incumbent_, stop_,
                [&] { offer(majority_of(formula_, stop_)); });
      try {
        run_paper(Algorithm::bipartite, tuning::kShareOfThePaperOnFormulas);
      } catch (const Stopped&) {
        stop_.check();
      }
    }
    solve_clause_form(formula_, incumbent_, run_, stop_);
  }

  void offer(Valuation assignment) {
    const Cost cost = formula_.cost_of(assignment);
    incumbent_.offer(std::move(assignment), cost);
  }

  /// Runs an algorithm of the paper on the paper's reduction, and maps the outcome back.
  void run_paper(Algorithm algorithm, double share_of_run) {
    assert(formula_.hard.empty());
    run_.once(EngineId::paper, incumbent_, stop_, [&] {
      const ClauseSystem reduction = clause_system(formula_, stop_);
      Options named;
      named.algorithm = algorithm;
      named.order = options_.order;
      Result edges;
      edges.upper_bound = reduction.system.graph().total_weight();
      Stop share = stop_.share(share_of_run);
      keeping_results([&] { run_named_algorithm(reduction.system, named, share, edges); },
                      [&] { map_back(edges, reduction.unit); });
    });
  }

  void map_back(const Result& edges, Cost unit) {
    offer(assignment_of(formula_, edges.edges));
    result_.degeneracy = edges.degeneracy;
    result_.oracle_calls = edges.oracle_calls;
    if (unit == 0) return;
    result_.guarantee = edges.guarantee;
    const Wide least = Wide{formula_.total_weight()} - Wide{edges.upper_bound} * unit;
    if (least > 0) incumbent_.tighten(static_cast<Cost>(least));
  }

  void report(Cost cost, Cost bound) const {
    if (!options_.on_progress || bound == kInfiniteCost) return;
    const auto value = cost == kInfiniteCost ? std::nullopt : std::optional(cost);
    options_.on_progress({stop_.seconds_elapsed(), value, bound});
  }

  const Wcnf& formula_;
  const Options& options_;
  Stop& stop_;
  Statistics statistics_;
  Run run_;
  FormulaResult result_;
  FormulaIncumbent incumbent_{[this](const auto&, Cost cost, Cost bound) { report(cost, bound); }};
};

}  // namespace

FormulaResult solve_formula(const Wcnf& formula, const Options& options, Stop& stop,
                            std::optional<Valuation> start) {
  return FormulaDriver(formula, options, stop).solve(std::move(start));
}

}  // namespace locis::detail

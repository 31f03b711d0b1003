// The driver for formulas.
#include "core/solve_formula.hpp"

#include <cassert>
#include <utility>

#include "core/clauses/solve_clauses.hpp"
#include "core/formula_call.hpp"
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
      : formula_(formula), options_(options), stop_(stop), call_(formula, options, stop) {}

  FormulaResult solve(std::optional<Valuation> start) {
    if (start) call_.offer(std::move(*start));
    call_.search([&] { dispatch(); });
    if (!has_assignment(call_.incumbent()) && formula_.hard.empty()) {
      call_.offer(Valuation(formula_.variable_count + 1, 0));
    }
    FormulaResult result = call_.finish();
    result.guarantee = std::move(paper_.guarantee);
    result.degeneracy = paper_.degeneracy;
    result.oracle_calls = paper_.oracle_calls;
    return result;
  }

 private:
  void dispatch() {
    if (is_from_paper(options_.algorithm)) return run_paper(options_.algorithm, 1);
    if (options_.algorithm == Algorithm::exact) {
      return solve_by_cores(formula_, call_.incumbent(), call_.run(), stop_);
    }
    if (formula_.hard.empty()) {
      call_.run().once(EngineId::majority, call_.incumbent(), stop_,
                       [&] { call_.offer(majority_of(formula_, stop_)); });
      try {
        run_paper(Algorithm::bipartite, tuning::kShareOfThePaperOnFormulas);
      } catch (const Stopped&) {
        stop_.check();
      }
    }
    solve_clause_form(formula_, call_.incumbent(), call_.run(), stop_);
  }

  /// Runs an algorithm of the paper on the paper's reduction, and maps the outcome back.
  void run_paper(Algorithm algorithm, double share_of_run) {
    assert(formula_.hard.empty());
    call_.run().once(EngineId::paper, call_.incumbent(), stop_, [&] {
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
    call_.offer(assignment_of(formula_, edges.edges));
    paper_.degeneracy = edges.degeneracy;
    paper_.oracle_calls = edges.oracle_calls;
    if (unit == 0) return;
    paper_.guarantee = edges.guarantee;
    const Wide least = Wide{formula_.total_weight()} - Wide{edges.upper_bound} * unit;
    if (least > 0) call_.incumbent().tighten(static_cast<Cost>(least));
  }

  const Wcnf& formula_;
  const Options& options_;
  Stop& stop_;
  FormulaCall call_;
  FormulaResult paper_;  // what the paper's algorithm adds to the result
};

}  // namespace

FormulaResult solve_formula(const Wcnf& formula, const Options& options, Stop& stop,
                            std::optional<Valuation> start) {
  return FormulaDriver(formula, options, stop).solve(std::move(start));
}

}  // namespace locis::detail

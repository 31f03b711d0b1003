#include "core/clauses/solve_clauses.hpp"

#include "core/clauses/bound/core_search.hpp"
#include "core/clauses/formula_run.hpp"

namespace locis::detail {

void solve_clause_form(const Wcnf& formula, FormulaIncumbent& incumbent, const Run& run,
                       Stop& stop) {
  if (!incumbent.settled()) FormulaRun(incumbent, run).solve(formula, stop);
}

void solve_by_cores(const Wcnf& formula, FormulaIncumbent& incumbent, const Run& run, Stop& stop) {
  run.once(EngineId::cores, incumbent, stop, [&] {
    CoreSearch(formula, incumbent, run.seed, stop).take_turn(Stop::kUnlimited, stop);
  });
  if (!incumbent.settled()) stop.check();
}

}  // namespace locis::detail

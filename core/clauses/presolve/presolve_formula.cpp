#include "core/clauses/presolve/presolve_formula.hpp"

#include <utility>

#include "core/clauses/presolve/elimination.hpp"
#include "core/clauses/presolve/equivalences.hpp"
#include "core/clauses/presolve/heavy_clauses.hpp"
#include "core/clauses/state/simplify.hpp"
#include "core/run/tuning/clause_presolve.hpp"

namespace locis::detail {

PresolvedFormula presolve_formula(const Wcnf& formula, bool in_full, Stop& stop) {
  PresolvedFormula presolved;
  Wcnf& kernel = presolved.kernel;
  const auto go_on_from = [&](const Wcnf& changed) {
    Simplified simplified = simplify(changed, in_full, stop);
    for (const Literal literal : simplified.forced) presolved.undo.push(literal);
    presolved.offset += simplified.offset;
    kernel = std::move(simplified.formula);
  };
  go_on_from(formula);
  const std::size_t size =
      kernel.literal_count() + tuning::kLiteralsForAVariable * kernel.variable_count;
  if (!in_full || size > tuning::kLargestFormulaToPresolve) return presolved;
  if (!presolved.is_refuted() && harden_heavy_clauses(kernel, stop)) go_on_from(kernel);
  // A cover has its own engines, and a presolve among them.
  const auto is_open = [&] {
    return !presolved.is_refuted() && !kernel.hard.empty() && !is_covering(kernel);
  };
  if (is_open() && merge_equivalent_literals(kernel, presolved.undo, stop)) go_on_from(kernel);
  if (is_open() && eliminate_variables(kernel, presolved.undo, stop)) go_on_from(kernel);
  return presolved;
}

}  // namespace locis::detail

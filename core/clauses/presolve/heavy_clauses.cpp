#include "core/clauses/presolve/heavy_clauses.hpp"

#include <algorithm>
#include <utility>

#include "core/clauses/sat/cdcl.hpp"
#include "core/clauses/state/simplify.hpp"
#include "core/run/tuning/clause_presolve.hpp"

namespace locis::detail {
namespace {

/// The highest weight that is at least the sum of all lighter ones, of which there are some; or 0.
Cost highest_dominant_weight(std::vector<Cost> weights, Stop& stop) {
  stop.check(8 * weights.size());
  std::ranges::sort(weights);
  Cost lighter = 0;
  Cost dominant = 0;
  for (std::size_t index = 1; index < weights.size(); ++index) {
    lighter += weights[index - 1];
    if (weights[index] > weights[index - 1] && weights[index] >= lighter) dominant = weights[index];
  }
  return dominant;
}

}  // namespace

bool harden_heavy_clauses(Wcnf& formula, Stop& stop) {
  const Cost heavy = highest_dominant_weight(formula.weights, stop);
  if (heavy == 0) return false;
  Wcnf hardened = with_hardened(
      formula, [&](std::uint32_t index) { return formula.weights[index] >= heavy; }, stop);
  const ShortClauses short_clauses(hardened, stop);
  if (Cdcl(hardened, short_clauses, stop).solve(tuning::kConflictsToHarden, stop) !=
      SatAnswer::satisfiable)
    return false;
  formula = std::move(hardened);
  return true;
}

}  // namespace locis::detail

#include "core/clauses/search/unit_relaxation.hpp"

#include <algorithm>

#include "core/clauses/state/simplify.hpp"
#include "core/run/tuning/clauses.hpp"

namespace locis::detail {

bool UnitRelaxation::applies_to(const Wcnf& formula) {
  std::uint32_t units = 0;
  for (std::uint32_t i = 0; i < formula.soft.size(); ++i) units += formula.soft[i].size() == 1;
  return units > 0 && units < formula.soft.size();
}

UnitRelaxation::UnitRelaxation(const Wcnf& formula, FormulaIncumbent& incumbent, std::uint64_t seed,
                               Stop& stop)
    : restricted_(with_only_units_soft(formula, stop)),
      short_clauses_(restricted_, stop),
      incumbent_(incumbent),
      restricted_best_([this](const Valuation& assignment, Cost cost, Cost /*bound*/) {
        incumbent_.offer(assignment, cost);
      }),
      improver_(restricted_, short_clauses_, restricted_best_, seed, stop),
      seed_(seed) {
  for (std::uint32_t clause = 0; clause < formula.soft.size(); ++clause) {
    if (formula.soft[clause].size() == 1) continue;
    lightest_hardened_ = std::min(lightest_hardened_, formula.weights[clause]);
  }
}

bool UnitRelaxation::take_turn(std::uint64_t work, Stop& stop) {
  // Until then, the first core would only repeat the work of the plain call.
  const bool wants_cores = incumbent_.bound() > 0;
  const std::uint64_t to_search = wants_cores ? work / tuning::kRelaxationSearchOneIn : work;
  improver_.take_turn(to_search, stop);
  if (wants_cores && !cores_) cores_.emplace(restricted_, restricted_best_, seed_, stop);
  if (wants_cores) cores_->take_turn(work - to_search, stop);
  incumbent_.tighten(std::min(restricted_best_.bound(), lightest_hardened_));
  return !restricted_best_.settled() && restricted_best_.bound() < incumbent_.cutoff();
}

}  // namespace locis::detail

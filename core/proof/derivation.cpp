#include "core/proof/derivation.hpp"

#include <algorithm>
#include <utility>

namespace locis::detail {

Derived derived(Derivation step) {
  for (const Combination::Summand& summand : step.from.summands)
    step.depth = std::max(step.depth, summand.inequality->depth + 1);
  return std::make_shared<const Derivation>(std::move(step));
}

Split::Split(EdgeTerms terms, Weight limit)
    : at_most(derived({Derivation::Rule::assumption, terms, limit})) {
  for (EdgeTerm& term : terms) term.coefficient = -term.coefficient;
  above = derived({Derivation::Rule::assumption, std::move(terms), -limit - 1});
}

Derived Split::joined(const Derived& if_at_most, const Derived& if_above) const {
  const Derivation& weaker = if_at_most->limit >= if_above->limit ? *if_at_most : *if_above;
  return derived({Derivation::Rule::cases, weaker.terms, weaker.limit,
                  Combination{1, {{if_at_most, 1}, {at_most, 1}, {if_above, 1}, {above, 1}}}});
}

void Completion::add(std::span<const EdgeTerm> terms, Wide factor) {
  for (const EdgeTerm& term : terms) {
    touched_.insert(term.edge);
    amounts_[term.edge] += factor * term.coefficient;
  }
}

Wide Completion::limit_of(std::span<const EdgeTerm> terms, const Combination& from) {
  add(terms, from.divisor);
  Wide limit = 0;
  for (const auto& [inequality, multiplier] : from.summands) {
    add(inequality->terms, -multiplier);
    limit += multiplier * inequality->limit;
  }
  residuals_.clear();
  for (const EdgeId edge : touched_.members()) {
    const Wide amount = std::exchange(amounts_[edge], 0);
    if (amount != 0) residuals_.push_back({edge, amount});
    limit += std::max<Wide>(0, amount);
  }
  touched_.clear();
  return floor_quotient<Wide>(limit, from.divisor);
}

}  // namespace locis::detail

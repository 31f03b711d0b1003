#include "reductions/verify/verdict.hpp"

#include <algorithm>
#include <array>
#include <cstdlib>

#include "reductions/answer/amounts.hpp"
#include "reductions/verify/guarantee.hpp"

namespace locis::detail {
namespace {

void check_claimed(const std::optional<Decimal>& claimed, const Amount& actual,
                   const std::string& what) {
  if (claimed && claimed->reduced() != exactly(actual)) {
    throw Violation("the answer claims " + what + " of " + to_text(*claimed) + ", but that is " +
                    actual.to_string());
  }
}

/// Notes the claim's bound, unless the verdict has confirmed as much.
void weigh_bound(const Claim& claim, bool is_upper, Verdict& verdict) {
  const auto is_stronger = [&](const Decimal& one, const Decimal& other) {
    return is_upper ? is_below(one, other) : is_below(other, one);
  };
  const Decimal value = exactly(*verdict.value);
  if (claim.status == Status::unsatisfiable) {
    throw Violation("the answer claims that there is no solution, and holds one");
  }
  if (claim.bound && is_stronger(*claim.bound, value)) {
    throw Violation("the solution passes the answer's own bound of " + to_text(*claim.bound));
  }
  const auto bound = claim.status == Status::optimal ? value : claim.bound;
  if (bound && is_stronger(*bound, exactly(*verdict.confirmed_bound)))
    verdict.claimed_bound = bound;
}

/// A ratio is confirmed if the confirmed bound implies it.
void weigh_ratio(double ratio, std::uint64_t most, std::uint64_t value, Verdict& verdict) {
  (is_within_ratio(most, value, ratio) ? verdict.confirmed_ratio : verdict.claimed_ratio) = ratio;
}

Verdict judge_form(const SystemInstance& instance, const Claim& claim) {
  if (!claim.solution) throw Violation("the answer holds no solution");
  const auto amount = [&](Weight units) { return amount_of(units, instance.weight_places()); };
  const Weight weight = instance.verify(*claim.solution);
  Verdict verdict{
      amount(weight), amount(instance.system().graph().total_weight()), "all edges together", {}};
  check_claimed(claim.value, *verdict.value, "a value");
  if (claim.status == Status::optimal && claim.bound &&
      is_below(exactly(*verdict.value), *claim.bound)) {
    throw Violation("the answer claims to be optimal, but its own bound is " +
                    to_text(*claim.bound));
  }
  if (claim.certificate) {
    constexpr std::array kNames = {"weights on rows", "Tutte's pair", "a rank split"};
    verdict.confirmed_bound = amount(confirm(instance, *claim.certificate));
    verdict.confirmed_by = kNames[claim.certificate->content.index()];
    check_claimed(exactly(claim.certificate->bound), *verdict.confirmed_bound,
                  "that its certificate gives a bound");
  }
  weigh_bound(claim, true, verdict);
  if (claim.guarantee) {
    const Weight value = std::max<Weight>(weight, 0);
    check_guarantee(instance, *claim.guarantee, *claim.solution, value);
    weigh_ratio(claim.guarantee->ratio, verdict.confirmed_bound->units, value, verdict);
  }
  return verdict;
}

Verdict judge_form(const FormulaInstance& instance, const Claim& claim) {
  const FormulaTotals& totals = instance.totals();
  if (!claim.assignment) {
    if (claim.status != Status::unsatisfiable) throw Violation("the answer holds no assignment");
    if (totals.hard_count > 0) return {};
    throw Violation("the answer claims that there is no solution, but no clause is hard");
  }
  const Cost cost = instance.verify(*claim.assignment);
  const Cost value = totals.soft_weight - cost;
  const int places = instance.weight_places();
  Verdict verdict{Amount{cost, places}, Amount{0, places}, "no weight is negative", {}};
  check_claimed(claim.cost, *verdict.value, "a cost");
  check_claimed(claim.value, {value, places}, "a value");
  weigh_bound(claim, false, verdict);
  if (claim.guarantee) {
    check_guarantee(instance, *claim.guarantee, value);
    weigh_ratio(claim.guarantee->ratio, totals.soft_weight, value, verdict);
  }
  return verdict;
}

}  // namespace

Verdict judge(const Instance& instance, const Claim& claim) {
  return instance.visit([&](const auto& form) { return judge_form(form, claim); });
}

}  // namespace locis::detail

#include "reductions/model/values/weight_scale.hpp"

#include "reductions/model/values/amounts.hpp"

namespace locis::detail {
namespace {

Wide stand_ins_in(Wide units, Weight stand_in) {
  return floor_quotient(units + stand_in / 2, Wide{stand_in});
}

/// With room to add 1. Its last digit is worth far more than an error in the 37th.
Decimal to_eighteen_digits(Decimal number) {
  constexpr Wide kLeastOf18Digits = 100'000'000'000'000'000;
  const auto size = [&] { return number.units < 0 ? -number.units : number.units; };
  while (size() >= 10 * kLeastOf18Digits) number = {number.units / 10, number.places - 1};
  while (size() < kLeastOf18Digits) number = {number.units * 10, number.places + 1};
  return number;
}

}  // namespace

Decimal WeightScale::exact(Wide units) const {
  const Wide count = has_stand_in() ? stand_ins_in(units, stand_in) : 0;
  if (count == 0) return {units, places};
  const Decimal of_huge{count * huge.units, huge.places};
  return sum_of(of_huge, Decimal{units - count * stand_in, places}.reduced()).value_or(of_huge);
}

Amount WeightScale::amount(Wide units) const { return nearest_amount(exact(units)); }

Amount WeightScale::bound(Wide units, Wide value) const {
  if (units == value || !has_stand_in() || stand_ins_in(units, stand_in) == 0) return amount(units);
  const Decimal near = to_eighteen_digits(exact(units));
  return amount_of(near.units + (units > value ? 2 : -2), near.places);
}

}  // namespace locis::detail

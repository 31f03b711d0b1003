// Between the amounts of an answer and signed decimals.
#pragma once

#include <optional>

#include "locis/answer.hpp"
#include "reductions/model/values/decimal.hpp"

namespace locis::detail {

inline Amount amount_of(Wide units, int places) {
  return {static_cast<std::uint64_t>(units < 0 ? -units : units), places, units < 0};
}

inline Wide signed_units(const Amount& amount) {
  return amount.is_negative ? -Wide{amount.units} : amount.units;
}

/// With the fewest places.
inline Decimal exactly(const Amount& amount) {
  return Decimal{signed_units(amount), amount.places}.reduced();
}

/// Rounds a number that has more digits than an amount can hold.
inline Amount nearest_amount(Decimal number) {
  while (number.units >> 64 != 0 && -number.units >> 64 != 0)
    number = {*number.rounded_to(number.places - 1), number.places - 1};
  return amount_of(number.units, number.places);
}

/// Nothing if it has too many digits.
inline std::optional<Amount> as_amount(Decimal number) {
  const auto fits = [&] { return number.units >> 64 == 0 || -number.units >> 64 == 0; };
  for (; !fits() && number.units % 10 == 0; --number.places) number.units /= 10;
  return fits() ? std::optional(amount_of(number.units, number.places)) : std::nullopt;
}

}  // namespace locis::detail

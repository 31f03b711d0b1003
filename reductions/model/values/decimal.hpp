// Decimal numbers without rounding.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "core/support/wide.hpp"

namespace locis::detail {

/// units / 10^places.
struct Decimal {
  Wide units = 0;
  int places = 0;

  bool operator==(const Decimal&) const = default;
  /// The units at `finer` places or more, if they have at most 37 digits.
  std::optional<Wide> at_places(int finer) const;
  /// The nearest units at any number of places, with the same limit.
  std::optional<Wide> rounded_to(int other_places) const;
  /// With the fewest places, which are negative only for more than 37 digits.
  Decimal reduced() const;
  long double roughly() const;
};

/// Reads -12, 8.5, 8,5 or 1.5e-3, with the fewest places. Nothing if the text is no number, or has
/// more than 37 digits before the point or in all, or more than 400 places.
std::optional<Decimal> parse_decimal(std::string_view text);

/// The same for a weight, which may also have any size that a double can, an exponent as Fortran
/// writes it (1.5D+03, 0.15-102), and more digits. The last of 36 then stands for all the rest.
std::optional<Decimal> parse_real(std::string_view text);

/// The shortest decimal that reads back as this finite double.
Decimal decimal_of(double real);
inline Decimal decimal_of(const Decimal& number) { return number; }

/// Nothing if the result has more than 37 digits.
std::optional<Decimal> sum_of(const Decimal& one, const Decimal& other);
std::optional<Decimal> product_of(const Decimal& one, const Decimal& other);

inline Decimal without_sign(const Decimal& number) {
  return {number.units < 0 ? -number.units : number.units, number.places};
}
/// 2000 as 2 with -3 places.
Decimal without_trailing_zeros(Decimal number);

bool is_below(const Decimal& one, const Decimal& other);

/// Without an exponent or trailing zeros.
std::string to_text(Decimal number);

/// A column of numbers, in 8 bytes each while they are integers of 64 bits.
class DecimalColumn {
 public:
  void push(const Decimal& number) {
    const auto low = static_cast<std::int64_t>(number.units);
    if (number.places != 0 || !places_.empty() || low != number.units) push_unusual(number);
    low_.push_back(low);
  }

  std::size_t size() const { return low_.size(); }
  Decimal operator[](std::size_t row) const {
    if (places_.empty()) return {low_[row], 0};
    return {high_.empty() ? low_[row] : low_[row] + high_[row] * kHighUnit, places_[row]};
  }
  /// The most places of any number.
  int places() const { return most_places_; }

  /// True if every number is an integer of 64 bits. Then `take_integers` gives them with no copy.
  bool has_only_integers() const { return places_.empty(); }
  /// The least and the largest, if there are only integers, and any.
  std::optional<std::pair<std::int64_t, std::int64_t>> integer_range() const;
  const std::vector<std::int64_t>& integers() const { return low_; }
  std::vector<std::int64_t> take_integers() { return std::move(low_); }

 private:
  static constexpr Wide kHighUnit = Wide{1} << 64;

  void push_unusual(const Decimal& number);

  std::vector<std::int64_t> low_;
  std::vector<std::int64_t> high_;    // empty while all would be 0
  std::vector<std::int16_t> places_;  // empty while has_only_integers()
  int most_places_ = 0;
};

}  // namespace locis::detail

#include "reductions/model/values/decimal.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <utility>

#include "reductions/model/values/words.hpp"

namespace locis::detail {
namespace {

constexpr Wide kTenTo18 = 1'000'000'000'000'000'000;
constexpr Wide kLeastOf37Digits = kTenTo18 * kTenTo18;
constexpr int kMostPlaces = 400;

bool has_room(Wide units) {
  return units < 10 * kLeastOf37Digits && units > -10 * kLeastOf37Digits;
}

bool times_ten(Wide& units, int count) {
  for (; count > 0 && units != 0; --count) {
    if (units >= kLeastOf37Digits || units <= -kLeastOf37Digits) return false;
    units *= 10;
  }
  return true;
}

/// Digits with at most one point or comma. `places` may come out negative.
std::optional<Decimal> parse_mantissa(std::string_view text) {
  Decimal number;
  bool after_point = false;
  int zeros = 0;  // held back, so that trailing ones cost no digits
  for (const char c : text) {
    if ((c == '.' || c == ',') && !after_point) {
      after_point = true;
      continue;
    }
    if (!is_digit(c)) return std::nullopt;
    number.places += after_point ? 1 : 0;
    ++zeros;
    if (c == '0') continue;
    if (!times_ten(number.units, std::exchange(zeros, 0))) return std::nullopt;
    number.units += c - '0';
  }
  if (text.size() == (after_point ? 1 : 0)) return std::nullopt;
  number.places -= zeros;
  return number;
}

bool take_sign(std::string_view& text) {
  for (const std::string_view minus : {"-", "\u2212"}) {
    if (!text.starts_with(minus)) continue;
    text.remove_prefix(minus.size());
    return true;
  }
  if (text.starts_with('+')) text.remove_prefix(1);
  return false;
}

/// Fortran writes D for E, and leaves the letter out of an exponent of three digits.
std::optional<int> parse_exponent(std::string_view text, bool follows_point) {
  if (text.empty()) return 0;
  const auto is_signed = [&](std::size_t at) { return text.find_first_of("+-", at) == at; };
  const bool is_fortran = (text[0] == 'D' || text[0] == 'd') && (follows_point || is_signed(1));
  if (text[0] == 'e' || text[0] == 'E' || is_fortran)
    return parse_integer<std::int16_t>(text.substr(1));
  if (follows_point && is_signed(0) && text.size() == 4) return parse_integer<std::int16_t>(text);
  return std::nullopt;
}

}  // namespace

std::optional<Wide> Decimal::at_places(int finer) const {
  Wide scaled = units;
  return times_ten(scaled, finer - places) ? std::optional(scaled) : std::nullopt;
}

std::optional<Wide> Decimal::rounded_to(int other_places) const {
  if (other_places >= places) return at_places(other_places);
  const std::optional<Wide> unit = Decimal{1, other_places}.at_places(places);
  return unit ? (units + (units < 0 ? -*unit : *unit) / 2) / *unit : 0;
}

Decimal Decimal::reduced() const {
  if (const auto whole = places < 0 ? at_places(0) : std::nullopt) return {*whole, 0};
  Decimal number = *this;
  for (; number.places != 0 && number.units % 10 == 0; --number.places) number.units /= 10;
  return number;
}

long double Decimal::roughly() const {
  const auto size = static_cast<long double>(units);
  return places == 0 ? size : size / std::pow(10.0L, places);
}

std::optional<Decimal> parse_decimal(std::string_view text) {
  if (const auto integer = parse_integer<std::int64_t>(text)) return Decimal{*integer, 0};
  if (text.size() > std::size_t{2} * kMostPlaces) return std::nullopt;
  const bool negative = take_sign(text);
  const auto mark = std::ranges::find_if(text, [](char c) { return c == 'e' || c == 'E'; });
  std::optional<Decimal> number = parse_mantissa({text.begin(), mark});
  if (!number) return std::nullopt;
  if (mark != text.end()) {
    const auto exponent = parse_integer<std::int16_t>({mark + 1, text.end()});
    if (!exponent) return std::nullopt;
    number->places -= *exponent;
  }
  if (number->units == 0) return Decimal{};
  if (number->places > kMostPlaces || !times_ten(number->units, -number->places)) {
    return std::nullopt;
  }
  return Decimal{negative ? -number->units : number->units, std::max(number->places, 0)};
}

std::optional<Decimal> parse_real(std::string_view text) {
  constexpr std::size_t kMostDigits = 36;
  if (const auto number = parse_decimal(text)) return number;
  const bool negative = take_sign(text);
  const std::string_view mantissa = text.substr(0, text.find_first_not_of("0123456789.,"));
  const std::size_t point = mantissa.find_first_of(".,");
  const auto exponent =
      parse_exponent(text.substr(mantissa.size()), point != std::string_view::npos);
  std::string digits(mantissa);
  if (point != std::string_view::npos) digits.erase(point, 1);
  if (!exponent || !is_counting_number(digits)) return std::nullopt;
  std::int64_t places = std::ssize(digits) - std::ssize(mantissa.substr(0, point)) - *exponent;
  digits.erase(0, digits.find_first_not_of('0'));
  if (digits.size() > kMostDigits) {
    const bool loses_digits = digits.find_first_not_of('0', kMostDigits) != std::string::npos;
    places -= static_cast<std::int64_t>(digits.size() - kMostDigits);
    digits.resize(kMostDigits);
    if (loses_digits && digits.back() == '0') digits.back() = '1';
  }
  if (std::abs(places) > kMostPlaces) return std::nullopt;
  const Wide units = digits.empty() ? 0 : parse_decimal(digits)->units;
  return Decimal{negative ? -units : units, static_cast<int>(places)}.reduced();
}

Decimal decimal_of(double real) {
  constexpr double kLargestSafeInteger = 0x1p53;
  if (std::abs(real) <= kLargestSafeInteger && real == std::trunc(real))
    return {static_cast<std::int64_t>(real), 0};
  // The standard library offers the shortest digits only as text, such as "1.25e-03".
  std::array<char, 32> text{};
  const char* const end =
      std::to_chars(text.begin(), text.end(), std::abs(real), std::chars_format::scientific).ptr;
  std::int64_t digits = 0;
  int places = -1;
  const char* at = text.data();
  for (; *at != 'e'; ++at) {
    if (*at == '.') continue;
    digits = 10 * digits + (*at - '0');
    ++places;
  }
  const Decimal number{real < 0 ? -digits : digits, places - *parse_integer<int>({at + 1, end})};
  return number.places < 0 ? number.reduced() : number;
}

std::optional<Decimal> sum_of(const Decimal& one, const Decimal& other) {
  const int places = std::max(one.places, other.places);
  const auto left = one.at_places(places);
  const auto right = other.at_places(places);
  if (!left || !right || !has_room(*left + *right)) return std::nullopt;
  return Decimal{*left + *right, places}.reduced();
}

std::optional<Decimal> product_of(const Decimal& one, const Decimal& other) {
  if (std::abs(static_cast<long double>(one.units) * static_cast<long double>(other.units)) >
      9e36L) {
    return std::nullopt;
  }
  return Decimal{one.units * other.units, one.places + other.places}.reduced();
}

Decimal without_trailing_zeros(Decimal number) {
  for (; number.units != 0 && number.units % 10 == 0; --number.places) number.units /= 10;
  return number;
}

bool is_below(const Decimal& one, const Decimal& other) {
  const int places = std::max(one.places, other.places);
  const auto left = one.at_places(places);
  const auto right = other.at_places(places);
  if (left && right) return *left < *right;
  return left ? other.units > 0 : one.units < 0;
}

std::string to_text(Decimal number) {
  number = number.reduced();
  std::string text(std::max(0, -number.places), '0');
  Wide rest = number.units < 0 ? -number.units : number.units;
  for (int place = 0; rest != 0 || place <= number.places; ++place, rest /= 10) {
    if (place == number.places && place > 0) text += '.';
    text += static_cast<char>('0' + rest % 10);
  }
  if (number.units < 0) text += '-';
  return {text.rbegin(), text.rend()};
}

std::optional<std::pair<std::int64_t, std::int64_t>> DecimalColumn::integer_range() const {
  if (low_.empty() || !has_only_integers()) return std::nullopt;
  std::pair range(low_[0], low_[0]);
  for (const std::int64_t number : low_)
    range = {std::min(range.first, number), std::max(range.second, number)};
  return range;
}

void DecimalColumn::push_unusual(const Decimal& number) {
  places_.resize(size(), 0);
  places_.push_back(static_cast<std::int16_t>(number.places));
  most_places_ = std::max(most_places_, number.places);
  const Wide above = number.units - static_cast<std::int64_t>(number.units);
  if (above != 0 || !high_.empty()) {
    high_.resize(size(), 0);
    high_.push_back(static_cast<std::int64_t>(above / kHighUnit));
  }
}

}  // namespace locis::detail

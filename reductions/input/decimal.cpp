#include "reductions/input/decimal.hpp"

#include <algorithm>

#include "reductions/input/words.hpp"

namespace locis::detail {
namespace {

constexpr Wide kTenTo18 = 1'000'000'000'000'000'000;
constexpr Wide kLeastOf37Digits = kTenTo18 * kTenTo18;
constexpr int kMostPlaces = 400;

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

}  // namespace

std::optional<Wide> Decimal::at_places(int finer) const {
  Wide scaled = units;
  return times_ten(scaled, finer - places) ? std::optional(scaled) : std::nullopt;
}

Decimal Decimal::reduced() const {
  Decimal number = *this;
  for (; number.places > 0 && number.units % 10 == 0; --number.places) number.units /= 10;
  return number;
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

bool is_below(const Decimal& one, const Decimal& other) {
  const int places = std::max(one.places, other.places);
  const auto left = one.at_places(places);
  const auto right = other.at_places(places);
  if (left && right) return *left < *right;
  return left ? other.units > 0 : one.units < 0;
}

std::string to_text(Decimal number) {
  number = number.reduced();
  std::string text;
  Wide rest = number.units < 0 ? -number.units : number.units;
  for (int place = 0; rest != 0 || place <= number.places; ++place, rest /= 10) {
    if (place == number.places && place > 0) text += '.';
    text += static_cast<char>('0' + rest % 10);
  }
  if (number.units < 0) text += '-';
  return {text.rbegin(), text.rend()};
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

std::vector<Weight> exact_weights(const DecimalColumn& column, const LineReader& source) {
  std::vector<Weight> weights(column.size());
  for (std::size_t row = 0; row < column.size(); ++row) {
    source.reading().stop.check();
    const std::optional<Wide> units = column[row].at_places(column.places());
    if (!units || *units > kMaxTotalWeight) {
      source.fail_at(0, "the weight " + to_text(column[row]) + " is too large to be exact at " +
                            counted(column.places(), "decimal place") + "; round the weights");
    }
    weights[row] = static_cast<Weight>(*units);
  }
  return weights;
}

void check_total_weight(const std::vector<Weight>& weights, const LineReader& source,
                        const std::string& advice) {
  Wide total = 0;
  for (const Weight weight : weights) total += weight;
  if (total <= kMaxTotalWeight) return;
  source.fail_at(0,
                 "the weights add up to more than 2^61 in their finest unit; round them" + advice);
}

}  // namespace locis::detail

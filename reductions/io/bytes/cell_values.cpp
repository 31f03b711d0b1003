#include "reductions/io/bytes/cell_values.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>

#include "reductions/model/times/time_settings.hpp"
#include "reductions/model/values/dates.hpp"
#include "reductions/model/values/text.hpp"

namespace locis::detail {
namespace {

/// Cuts the fraction of a second short, which may have all the digits of a double.
std::string to_nanoseconds(std::string_view text) {
  std::string shorter(text);
  const std::size_t point = shorter.find('.');
  if (point == std::string::npos) return shorter;
  const std::size_t end =
      std::min(shorter.find_first_not_of("0123456789", point + 1), shorter.size());
  return end > point + 10 ? shorter.erase(point + 10, end - point - 10) : shorter;
}

/// Such as PT1H30M, in seconds. Months and years have no fixed length.
std::optional<Decimal> parse_iso_length(std::string_view text) {
  if (!text.starts_with('P')) return std::nullopt;
  std::optional<Decimal> total = Decimal{};
  bool is_within_day = false;
  for (text.remove_prefix(1); !text.empty() && total;) {
    const std::size_t end = text.find_first_of("DTHMS");
    if (end == std::string_view::npos || (text[end] == 'M' && !is_within_day)) return std::nullopt;
    is_within_day = is_within_day || text[end] == 'T';
    const auto part = end == 0 ? Span{} : parse_span(text.substr(0, end + 1));
    total = part ? sum_of(*total, part->length) : std::nullopt;
    text.remove_prefix(end + 1);
  }
  return total && total->rounded_to(3) ? total : std::nullopt;
}

}  // namespace

CellFormat cell_format_of(std::string_view code) {
  std::string letters;
  const std::string lower = lower_case(code.substr(0, code.find(';')));
  for (std::size_t at = 0; at < lower.size(); ++at) {
    const char c = lower[at];
    const bool is_elapsed =
        c == '[' && lower.find_first_not_of("hms", at + 1) == lower.find(']', at);
    if (c == '"' || (c == '[' && !is_elapsed)) {
      at = std::min(lower.size(), lower.find(c == '"' ? '"' : ']', at + 1));
    } else if (c == '\\' || c == '_' || c == '*') {
      ++at;
    } else {
      letters += c;
    }
  }
  const auto has = [&](const char* any) { return letters.find_first_of(any) != std::string::npos; };
  if (has("[")) return CellFormat::clock;
  if (has("yd")) return CellFormat::date;
  if (has("hs")) return CellFormat::clock;
  return has("m") ? CellFormat::date : CellFormat::number;
}

CellFormat cell_format_of(unsigned number) {
  const auto is_within = [&](unsigned first, unsigned last) {
    return number >= first && number <= last;
  };
  if (is_within(18, 21) || is_within(45, 47) || is_within(32, 33)) return CellFormat::clock;
  // From 27 on, those of East Asian locales.
  const bool is_date = is_within(14, 22) || is_within(27, 36) || is_within(50, 58);
  return is_date ? CellFormat::date : CellFormat::number;
}

std::string spell_cell(std::string_view number, CellFormat format, bool counts_from_1904) {
  constexpr double kDaysToYear10000 = 2'958'466;
  double days = 0;
  const auto [end, error] = std::from_chars(number.begin(), number.end(), days);
  if (error != std::errc() || end != number.end()) return std::string(number);
  if (format == CellFormat::number || !(days >= 0 && days < kDaysToYear10000)) {
    std::array<char, 400> digits{};  // enough for any double, with no exponent
    return {digits.data(),
            std::to_chars(digits.begin(), digits.end(), days, std::chars_format::fixed).ptr};
  }
  const Wide milliseconds = std::llround(days * kSecondsPerDay * 1000);
  // A length of time may pass a day, but a date that only shows its time lies years on.
  if (days < (format == CellFormat::date ? 1 : 366)) return spell_clock({milliseconds, 3});
  // The count from 1900 has a 29 February that never was.
  const int days_to_1970 = counts_from_1904 ? 24'107 : days < 61 ? 25'568 : 25'569;
  return spell_date({milliseconds - Wide{days_to_1970} * kSecondsPerDay * 1000, 3});
}

std::string spell_iso_cell(std::string_view text) {
  const std::string shorter = to_nanoseconds(text.substr(text.starts_with('T') ? 1 : 0));
  const std::optional<Moment> moment = parse_moment(shorter);
  std::optional<Decimal> seconds = moment ? moment->day_first : parse_clock(shorter);
  if (!seconds) seconds = parse_iso_length(shorter);
  if (!seconds) return std::string(text);
  Decimal time{*seconds->rounded_to(3), 3};
  // A time with no date is written as one on the day from which the workbook counts.
  const bool has_no_date = !moment || text.starts_with("1899-12-3");
  if (!has_no_date) return spell_date(time);
  if (moment) time = split_days(time).second;
  return spell_clock(time);
}

}  // namespace locis::detail

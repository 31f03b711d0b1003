#include "reductions/io/times/time_fields.hpp"

#include <algorithm>

#include "reductions/io/tables/field_kinds.hpp"
#include "reductions/model/values/words.hpp"

namespace locis::detail {
namespace {

SpelledTime at_one_reading(Spelling spelling, const Decimal& time) {
  return {spelling, {time, time}};
}

SpelledTime at_start_of(Spelling spelling, std::int64_t day) {
  return at_one_reading(spelling, {Wide{day} * kSecondsPerDay, 0});
}

/// "3", "Day 3" or "D3".
std::optional<int> parse_numbered_day(std::string_view text) {
  const std::size_t digits = std::min(text.size(), text.find_first_of("0123456789"));
  const std::string word = plain_name(text.substr(0, digits));
  if (digits > 0 && !is_among(word, " d day tag jour día ")) return std::nullopt;
  return parse_integer<int>(text.substr(digits));
}

/// A spreadsheet takes 0930 and 9.30 for numbers, and saves them as 930 and 9.3.
std::string with_lost_zeros(std::string_view text, std::string_view pattern) {
  std::string whole(text);
  if (pattern == "%H%M" && whole.size() < 4) whole.insert(0, 4 - whole.size(), '0');
  if (pattern != "%H.%M") return whole;
  std::ranges::replace(whole, ',', '.');
  if (whole.find('.') == std::string::npos) whole += '.';
  whole.resize(std::max(whole.size(), whole.find('.') + 3), '0');
  return whole;
}

}  // namespace

SpelledTime TimeFields::time(Column column, Column day) {
  if (!day && !columns_.has_day()) {
    return column ? whole_time(*column) : at_one_reading(Spelling::clock, clock_in_parts());
  }
  const auto its_day = [&] { return day ? day_in(*day) : day_in_parts(); };
  if (!column) return within(its_day(), clock_in_parts());
  const std::string_view text = text_in(*column);
  if (const auto clock = clock_in(text)) return within(its_day(), *clock);
  if (has_clock_pattern_) reject(*column);
  if (format_.pattern.empty()) {
    if (const auto number = number_in(*column)) {
      const Decimal seconds = scaled(*number, units_.times);
      if (seconds.units < 0 || (!units_.are_known() && is_below({kSecondsPerDay, 0}, seconds))) {
        table_.fail_field("the time", *column, "does not count within a day; see --columns");
      }
      SpelledTime time = within(its_day(), seconds);
      time.is_period = !units_.are_known();
      time.is_time_of_day = units_.are_known();
      return time;
    }
  }
  // A zone or a pattern needs the two together.
  const auto joined_with_day =
      day ? moment_in(std::string(table_.filled(*day)).append(" ").append(text)) : std::nullopt;
  if (joined_with_day) return {Spelling::date, *joined_with_day, true};
  if (const auto whole = moment_in(text)) return {Spelling::date, *whole};
  reject(*column);
}

SpelledTime TimeFields::whole_time(std::size_t column) {
  if (const auto date = typed_date(column)) return {Spelling::date, *date};
  const std::string_view text = text_in(column);
  if (const auto moment = has_clock_pattern_ ? std::nullopt : moment_in(text))
    return {Spelling::date, *moment};
  if (const auto clock = clock_in(text)) return {Spelling::clock, {clock, clock}, true};
  if (!format_.pattern.empty()) reject(column);
  if (const auto time = parse_time_of_week(text)) return at_one_reading(Spelling::weekday, *time);
  if (const auto day = parse_weekday(text)) return at_start_of(Spelling::weekday, *day);
  if (const auto day = parse_numbered_day(text)) return at_start_of(Spelling::numbered_day, *day);
  reject(column);
}

SpelledTime TimeFields::day_in(std::size_t column) const {
  if (const auto date = typed_date(column)) return {Spelling::date, *date};
  const std::string_view text = table_.filled(column);
  if (const auto moment = moment_in(text)) return {Spelling::date, *moment};
  if (const auto day = parse_weekday(text)) return at_start_of(Spelling::weekday, *day);
  // As the timetables of GTFS write a date.
  const auto packed = text.size() == 8 ? parse_moment(std::string(text) + "T00") : std::nullopt;
  if (packed) return {Spelling::date, *packed};
  if (const auto day = parse_numbered_day(text)) return at_start_of(Spelling::numbered_day, *day);
  table_.fail_field("the day", column, "is no date, no weekday and no day's number");
}

SpelledTime TimeFields::day_in_parts() const {
  constexpr int kLeapYear = 2000;
  const auto month = columns_.month ? parse_month(table_.filled(*columns_.month)) : 1;
  if (!month) table_.fail_field("the month", *columns_.month, "is none");
  const int year = whole_number(columns_.year, kLeapYear, 9999);
  const auto midnight = seconds_at(year, *month, whole_number(columns_.day, 1, 31));
  if (!midnight) table_.fail_field("the day", *columns_.day, "is not in its month");
  return at_one_reading(Spelling::date, *midnight);
}

Decimal TimeFields::clock_in_parts() {
  constexpr int kMostHours = 10'000;
  const Decimal minutes{Wide{whole_number(columns_.hour, 0, kMostHours)} * 3600 +
                            Wide{whole_number(columns_.minute, 0, 59)} * 60,
                        0};
  if (!columns_.second) return minutes;
  const auto seconds = table_.try_number(*columns_.second);
  const auto sum = seconds ? sum_of(minutes, *seconds) : std::nullopt;
  if (!sum) table_.fail_field("the second", *columns_.second, "is not a number");
  return *sum;
}

int TimeFields::whole_number(Column column, int fallback, int most) const {
  if (!column) return fallback;
  const auto number = parse_decimal(table_.filled(*column));
  if (!number || number->places != 0 || number->units < 0 || number->units > most) {
    table_.fail_field("the value", *column, "is no whole number from 0 to " + std::to_string(most));
  }
  return static_cast<int>(number->units);
}

SpelledTime TimeFields::within(SpelledTime day, const Decimal& seconds) const {
  for (std::optional<Decimal>* reading : {&day.moment.day_first, &day.moment.month_first}) {
    if (!*reading) continue;
    // A date may come with a time of its own, which the other column then repeats.
    const Decimal midnight{Wide{split_days(**reading).first} * kSecondsPerDay, 0};
    *reading = sum_of(day.moment.has_zone ? **reading : midnight, seconds);
    if (!*reading) table_.fail("the time has too many digits");
  }
  day.is_time_of_day = true;
  return day;
}

Decimal TimeFields::duration(std::size_t column) {
  if (const auto number = table_.try_number(column)) return scaled(*number, units_.durations);
  if (const TypedCell* const cell = table_.typed(column);
      cell && cell->kind == TypedCell::Kind::length)
    return scaled(cell->value, units_.seconds);
  const auto span = parse_span(table_.field(column));
  if (!span) table_.fail_field("the duration", column, "is no length of time");
  return scaled(span->length, units_.seconds);
}

Decimal TimeFields::scaled(const Decimal& number, const Decimal& unit) const {
  if (unit == Decimal{1, 0}) return number;
  const std::optional<Decimal> product = product_of(number, unit);
  if (!product) table_.fail(to_text(number) + " has too many digits");
  return *product;
}

std::optional<Moment> TimeFields::typed_date(std::size_t column) const {
  const TypedCell* const cell = table_.typed(column);
  return cell != nullptr ? cell->moment() : std::nullopt;
}

std::optional<Moment> TimeFields::moment_in(std::string_view text) const {
  return format_.pattern.empty() || has_clock_pattern_ ? parse_moment(text)
                                                       : parse_moment(text, format_.pattern);
}

std::optional<Decimal> TimeFields::clock_in(std::string_view text) const {
  if (!has_clock_pattern_) return format_.pattern.empty() ? parse_clock(text) : std::nullopt;
  const auto moment = parse_moment(with_lost_zeros(text, format_.pattern), format_.pattern);
  return moment ? moment->day_first : std::nullopt;
}

void TimeFields::take_start_of_span() {
  const auto span = split_span(table_.filled(*columns_.t), [&](std::string_view part) {
    if (format_.pattern.empty()) return is_time(part) || parse_decimal(part);
    return has_clock_pattern_ ? clock_in(part).has_value() : moment_in(part).has_value();
  });
  if (!span) {
    table_.fail_field("the span", *columns_.t,
                      "is no start and end such as 9:00-10:30; see --columns and --time-format");
  }
  span_ = *span;
  part_of_span_ = 0;
}

void TimeFields::reject(std::size_t column) const {
  table_.fail_field("the time", column,
                    format_.pattern.empty()
                        ? "is no number and no valid date; see --columns and --time-format"
                        : "does not match --time-format " + in_quotes(format_.pattern));
}

}  // namespace locis::detail

#include "reductions/model/values/dates.hpp"

#include <algorithm>
#include <array>
#include <chrono>
#include <ctime>
#include <span>

#include "reductions/model/values/text.hpp"

namespace locis::detail {
namespace {

constexpr std::array<std::string_view, 12> kMonths = {
    "january", "february", "march",     "april",   "may",      "june",
    "july",    "august",   "september", "october", "november", "december"};
constexpr std::array<std::string_view, 7> kWeekdays = {
    "monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday"};

/// Each `take` consumes what it matches, and nothing otherwise.
struct Scanner {
  std::string_view rest;

  bool take(char c) {
    if (!rest.starts_with(c)) return false;
    rest.remove_prefix(1);
    return true;
  }
  /// `word` is in lower case; the text may be in any.
  bool take(std::string_view word) {
    if (rest.size() < word.size()) return false;
    for (std::size_t i = 0; i < word.size(); ++i) {
      if ((is_letter(rest[i]) ? rest[i] | 0x20 : rest[i]) != word[i]) return false;
    }
    rest.remove_prefix(word.size());
    return true;
  }
  void skip(std::string_view any_of) {
    rest.remove_prefix(std::min(rest.size(), rest.find_first_not_of(any_of)));
  }
  void skip_spaces() {
    while (take(' ') || take('\t') || take("\u202F") || take("\u00A0")) continue;
  }
  std::size_t digits_ahead() const {
    return std::ranges::find_if_not(rest, is_digit) - rest.begin();
  }
  /// Between `fewest` and `most` digits.
  bool take_number(std::size_t fewest, std::size_t most, int& number) {
    const std::size_t count = std::min(digits_ahead(), most);
    if (count < fewest) return false;
    number = 0;
    for (const char c : rest.substr(0, count)) number = number * 10 + (c - '0');
    rest.remove_prefix(count);
    return true;
  }
  /// One of the names, or three or more of its first letters. Its place from 1, or 0.
  int take_name(std::span<const std::string_view> names) {
    const std::size_t length = std::ranges::find_if_not(rest, is_letter) - rest.begin();
    for (std::size_t i = 0; length >= 3 && i < names.size(); ++i) {
      if (length <= names[i].size() && take(names[i].substr(0, length))) {
        return static_cast<int>(i) + 1;
      }
    }
    return 0;
  }
};

struct Parts {
  std::optional<int> year;
  int month = 0;
  int day = 0;
  bool may_swap = false;  // the month may be the day
  int seconds = 0;        // of the day
  Decimal fraction;
  std::optional<int> zone_seconds;
};

bool take_year(Scanner& in, Parts& parts) {
  const std::size_t digits = in.digits_ahead();
  int year = 0;
  if ((digits != 2 && digits != 4) || !in.take_number(2, 4, year)) return false;
  parts.year = digits == 4 ? year : year + (year < 69 ? 2000 : 1900);  // as POSIX has it
  return true;
}

bool take_day(Scanner& in, Parts& parts) {
  if (!in.take_number(1, 2, parts.day)) return false;
  for (const std::string_view ordinal : {"st", "nd", "rd", "th"}) {
    if (!in.rest.empty() && is_letter(in.rest[0]) && in.take(ordinal)) break;
  }
  return true;
}

bool take_year_first(Scanner& in, Parts& parts) {
  const bool packed = in.digits_ahead() == 8;
  in.take_number(4, 4, parts.year.emplace());
  if (packed) {
    return in.take_number(2, 2, parts.month) && in.take_number(2, 2, parts.day) &&
           in.rest.starts_with('T');
  }
  if (in.rest.find_first_of("-/.") != 0) return false;
  const char mark = in.rest[0];
  in.take(mark);
  if (!in.take_number(1, 2, parts.month)) parts.month = in.take_name(kMonths);
  return in.take(mark) && in.take_number(1, 2, parts.day);
}

bool take_day_first(Scanner& in, Parts& parts) {
  if (!take_day(in, parts) || in.rest.empty()) return false;
  const char mark = in.rest[0];
  in.skip("-/. ");
  parts.month = in.take_name(kMonths);
  if (parts.month != 0) {
    in.skip("-/., ");
    return take_year(in, parts);
  }
  parts.may_swap = true;
  if (std::string_view("-/.").find(mark) == std::string_view::npos) return false;
  if (!in.take_number(1, 2, parts.month) || !in.take(mark)) return false;
  // 21-05-01 may as well begin with its year.
  return (mark != '-' || in.digits_ahead() == 4) && take_year(in, parts);
}

/// The year may be left for after the time, as in "Jan 5 10:00:00 2021".
bool take_month_first(Scanner& in, Parts& parts) {
  parts.month = in.take_name(kMonths);
  in.skip("-/. ");
  if (parts.month == 0 || !take_day(in, parts) || in.digits_ahead() > 0) return false;
  in.skip("-/, ");
  return in.rest.find(':') <= 2 || take_year(in, parts);
}

bool take_date(Scanner& in, Parts& parts) {
  if (in.take_name(kWeekdays) != 0) in.skip(",. ");
  const std::size_t digits = in.digits_ahead();
  if (digits == 0) return take_month_first(in, parts);
  if (digits <= 2) return take_day_first(in, parts);
  return (digits == 4 || digits == 8) && take_year_first(in, parts);
}

bool take_fraction(Scanner& in, Parts& parts) {
  const std::size_t digits = in.digits_ahead();
  if (digits == 0 || digits > 18) return false;
  parts.fraction = {parse_decimal(in.rest.substr(0, digits))->units, static_cast<int>(digits)};
  in.rest.remove_prefix(digits);
  return true;
}

/// `packed` allows 0930 and 093000.
bool take_clock(Scanner& in, Parts& parts, bool packed) {
  int hour = 0;
  int minute = 0;
  int second = 0;
  if (!in.take_number(1, packed ? 2 : 4, hour)) return false;
  const auto take_part = [&](int& part) {
    Scanner ahead = in;
    if (!(ahead.take(':') || packed) || !ahead.take_number(2, 2, part)) return false;
    in = ahead;
    return true;
  };
  const bool has_minute = take_part(minute);
  if (has_minute && take_part(second) && (in.take('.') || in.take(','))) {
    if (!take_fraction(in, parts)) return false;
  }
  in.skip_spaces();
  const bool afternoon = !in.rest.empty() && (in.take("pm") || in.take("p.m."));
  if (afternoon || in.take("am") || in.take("a.m.")) {
    if (hour < 1 || hour > 12) return false;
    hour = hour % 12 + (afternoon ? 12 : 0);
  } else if (!has_minute && !packed) {
    return false;
  }
  parts.seconds = hour * 3600 + minute * 60 + second;
  return minute < 60 && second <= 60;
}

bool take_zone(Scanner& in, Parts& parts) {
  in.skip_spaces();
  if (in.take("z") || in.take("utc") || in.take("gmt")) parts.zone_seconds = 0;
  const bool west = in.take('-');
  if (!west && !in.take('+')) return true;
  int hours = 0;
  int minutes = 0;
  if (!in.take_number(in.digits_ahead() == 1 ? 1 : 2, 2, hours)) return false;
  if ((in.take(':') || in.digits_ahead() > 0) && !in.take_number(2, 2, minutes)) return false;
  parts.zone_seconds = (west ? -60 : 60) * (hours * 60 + minutes);
  in.skip_spaces();
  in.take("utc");
  return hours < 24 && minutes < 60;
}

bool take_time(Scanner& in, Parts& parts) {
  const bool iso = in.take('T');
  if (!iso) {
    const std::size_t before = in.rest.size();
    in.skip(",:_");
    in.skip_spaces();
    if (in.take("at")) in.skip_spaces();
    if (parts.year && in.rest.size() == before) return false;
  }
  return take_clock(in, parts, iso) && parts.seconds <= kSecondsPerDay && take_zone(in, parts);
}

Decimal with_fraction(std::int64_t seconds, const Decimal& fraction) {
  const Wide units = *Decimal{seconds, 0}.at_places(fraction.places) + fraction.units;
  return Decimal{units, fraction.places}.reduced();
}

std::optional<Decimal> seconds_of(const Parts& parts, int month, int day) {
  const std::optional<Decimal> midnight = seconds_at(*parts.year, month, day);
  if (!midnight) return std::nullopt;
  const auto seconds = static_cast<std::int64_t>(midnight->units) + parts.seconds;
  return with_fraction(seconds - parts.zone_seconds.value_or(0), parts.fraction);
}

std::string two_digits(std::int64_t number) {
  return (number < 10 ? "0" : "") + std::to_string(number);
}

std::optional<Moment> moment_of(const Parts& parts) {
  Moment moment{seconds_of(parts, parts.month, parts.day), {}, parts.zone_seconds.has_value()};
  moment.month_first =
      parts.may_swap ? seconds_of(parts, parts.day, parts.month) : moment.day_first;
  return moment.day_first || moment.month_first ? std::optional(moment) : std::nullopt;
}

}  // namespace

std::optional<Moment> parse_moment(std::string_view text) {
  Scanner in{text};
  Parts parts;
  if (!take_date(in, parts) || (!in.rest.empty() && !take_time(in, parts))) return std::nullopt;
  in.skip_spaces();
  if (!(parts.year || take_year(in, parts)) || !in.rest.empty()) return std::nullopt;
  return moment_of(parts);
}

std::optional<Moment> parse_moment(std::string_view text, const std::string& pattern) {
  const std::string terminated(text);
  const std::size_t fraction = pattern.find("%f");
  std::tm time{};
  time.tm_mday = 1;
  time.tm_year = 70;
  Parts parts;
  const char* rest = strptime(terminated.c_str(), pattern.substr(0, fraction).c_str(), &time);
  if (rest != nullptr && fraction != std::string::npos) {
    Scanner in{rest};
    if (!take_fraction(in, parts)) return std::nullopt;
    rest = strptime(in.rest.data(), pattern.substr(fraction + 2).c_str(), &time);
  }
  if (rest == nullptr || *rest != '\0') return std::nullopt;
  parts.year = time.tm_year + 1900;
  parts.month = time.tm_mon + 1;
  parts.day = time.tm_mday;
  parts.seconds = time.tm_hour * 3600 + time.tm_min * 60 + time.tm_sec;
  parts.zone_seconds = static_cast<int>(time.tm_gmtoff);
  return moment_of(parts);
}

std::optional<Decimal> parse_clock(std::string_view text) {
  Scanner in{text};
  Parts parts;
  if (!take_clock(in, parts, false) || !in.rest.empty()) return std::nullopt;
  return with_fraction(parts.seconds, parts.fraction);
}

std::optional<int> parse_weekday(std::string_view text) {
  // German, French, Spanish, Italian and Dutch.
  constexpr std::array<std::string_view, 7> kOtherNames = {
      " montag lundi lunes lunedì maandag ",
      " dienstag di mardi martes martedì dinsdag ",
      " mittwoch mi mercredi miércoles mercoledì woensdag ",
      " donnerstag do jeudi jueves giovedì donderdag ",
      " freitag vendredi viernes venerdì vrijdag ",
      " samstag samedi sábado sabato zaterdag ",
      " sonntag so dimanche domingo domenica zondag "};
  if (text.ends_with('.')) text.remove_suffix(1);
  if (text.size() < 2 || text.size() > 10 || !is_letter(text[0])) return std::nullopt;
  const std::string name = lower_case(text);
  for (int day = 0; day < 7; ++day) {
    if (kWeekdays.at(day).starts_with(name) || is_among(name, kOtherNames.at(day))) return day;
  }
  return std::nullopt;
}

std::optional<int> parse_month(std::string_view text) {
  Scanner in{text};
  if (const int month = in.take_name(kMonths);
      month != 0 && in.rest.find_first_not_of('.') == std::string_view::npos)
    return month;
  const Decimal number = parse_decimal(text).value_or(Decimal{});
  return number.places == 0 && number.units >= 1 && number.units <= 12
             ? std::optional(static_cast<int>(number.units))
             : std::nullopt;
}

std::optional<Decimal> seconds_at(int year, int month, int day) {
  const auto date = std::chrono::year(year) / month / day;
  if (!date.ok()) return std::nullopt;
  return Decimal{Wide{std::chrono::sys_days(date).time_since_epoch().count()} * kSecondsPerDay, 0};
}

std::pair<std::int64_t, Decimal> split_days(const Decimal& seconds) {
  const std::optional<Wide> day = Decimal{kSecondsPerDay, 0}.at_places(seconds.places);
  if (!day) return {0, seconds};
  const Wide rest = (seconds.units % *day + *day) % *day;
  return {static_cast<std::int64_t>((seconds.units - rest) / *day),
          Decimal{rest, seconds.places}.reduced()};
}

std::string spell_clock(const Decimal& seconds) {
  const std::optional<Wide> minute = Decimal{60, 0}.at_places(seconds.places);
  if (!minute || seconds.units < 0) return to_text(seconds) + " s";
  const auto minutes = static_cast<std::int64_t>(seconds.units / *minute);
  const Decimal rest{seconds.units % *minute, seconds.places};
  const std::string clock = two_digits(minutes / 60) + ":" + two_digits(minutes % 60);
  return rest.units == 0 ? clock : clock + (is_below(rest, {10, 0}) ? ":0" : ":") + to_text(rest);
}

std::string spell_date(const Decimal& seconds) {
  constexpr std::int64_t kMostDays = 10'000'000;
  const auto [days, rest] = split_days(seconds);
  if (days < -kMostDays || days > kMostDays) return to_text(seconds) + " s";
  const std::chrono::year_month_day date{std::chrono::sys_days(std::chrono::days(days))};
  const std::string day = std::to_string(static_cast<int>(date.year())) + "-" +
                          two_digits(static_cast<unsigned>(date.month())) + "-" +
                          two_digits(static_cast<unsigned>(date.day()));
  return rest.units == 0 ? day : day + " " + spell_clock(rest);
}

std::string spell_weekday(int from_monday) {
  std::string name(kWeekdays.at((from_monday % 7 + 7) % 7));
  name[0] = static_cast<char>(name[0] - 'a' + 'A');
  return name;
}

}  // namespace locis::detail

#include "reductions/io/times/stated_times.hpp"

#include <algorithm>
#include <array>

#include "core/support/lists.hpp"
#include "reductions/io/tables/field_kinds.hpp"
#include "reductions/io/tables/fields.hpp"
#include "reductions/model/values/dates.hpp"
#include "reductions/model/values/words.hpp"

namespace locis::detail {
namespace {

struct OneTime {
  Spelling spelling = Spelling::none;
  Moment moment;
  bool is_whole_day = false;
};

/// "3", or a word such as "Slot" and a number.
std::optional<Decimal> parse_slot_number(std::string_view text) {
  const std::size_t digits = std::min(text.size(), text.find_first_of("0123456789"));
  const bool has_word =
      is_among(plain_name(text.substr(0, digits)), " slot round session period timeslot ");
  return parse_decimal(has_word ? text.substr(digits) : text);
}

std::optional<OneTime> parse_one_time(std::string_view text, const std::string& pattern = "") {
  const auto plain = [](Spelling spelling, const Decimal& time, bool is_day = false) {
    return OneTime{spelling, {time, time}, is_day};
  };
  const bool has_clock = text.find(':') != std::string_view::npos;
  if (const auto moment = pattern.empty() ? std::nullopt : parse_moment(text, pattern)) {
    if (TimeFormat(pattern).is_for_clocks()) return OneTime{Spelling::clock, *moment};
    return OneTime{Spelling::date, *moment};
  }
  if (const auto number = parse_slot_number(text)) return plain(Spelling::number, *number);
  if (const auto clock = parse_clock(text)) return plain(Spelling::clock, *clock);
  if (const auto moment = parse_moment(text)) {
    const Decimal time = moment->day_first.value_or(moment->month_first.value_or(Decimal{}));
    return OneTime{Spelling::date, *moment, !has_clock && split_days(time).second.units == 0};
  }
  if (const auto time = parse_time_of_week(text)) return plain(Spelling::weekday, *time);
  if (const auto day = parse_weekday(text))
    return plain(Spelling::weekday, {Wide{*day} * kSecondsPerDay, 0}, true);
  return std::nullopt;
}

/// The start and perhaps the end, each with its day.
std::vector<std::string> parts_of(const TimeText& text, const std::string& pattern) {
  const auto is_part = [&](std::string_view part) {
    return parse_one_time(part, pattern).has_value();
  };
  std::vector<std::string> parts{text.start};
  if (!text.end.empty()) {
    parts.push_back(text.end);
  } else if (const auto span = is_part(text.start) && text.start.find(':') == std::string::npos
                                   ? std::nullopt
                                   : split_span(text.start, is_part)) {
    parts.assign(span->begin(), span->end());
  }
  for (std::string& part : parts) {
    if (!text.day.empty()) part = part.empty() ? text.day : text.day + " " + part;
  }
  return parts;
}

std::string shown(const TimeText& text) {
  return in_quotes((text.day.empty() ? "" : text.day + " ") + text.start +
                   (text.end.empty() ? "" : " to " + text.end));
}

bool month_comes_first(const std::vector<std::vector<OneTime>>& times,
                       const std::vector<TimeText>& texts, const TimeFormat& format,
                       const Source& source) {
  if (format.order) return format.order == DateOrder::month_first;
  std::optional<std::size_t> in_doubt;
  for (std::size_t place = 0; place < times.size(); ++place) {
    for (const OneTime& part : times[place]) {
      if (!part.moment.day_first || !part.moment.month_first) return !part.moment.day_first;
      if (part.moment.day_first != part.moment.month_first && !in_doubt) in_doubt = place;
    }
  }
  if (!in_doubt) return false;
  source.fail_at(texts[*in_doubt].line, "no date shows whether " + shown(texts[*in_doubt]) +
                                            " has the day or the month first; give --time-format "
                                            "day-first or --time-format month-first");
}

Slots named_slots(const std::vector<TimeText>& texts, const Source& source) {
  Slots slots = Slots::numbered(texts.size());
  NameTable seen;
  for (const TimeText& text : texts) {
    if (seen.add(plain_name(text.start)) < slots.names.size())
      source.fail_at(text.line, "two slots have the name " + shown(text));
    slots.names.push_back(text.day.empty() ? text.start : text.day + " " + text.start);
  }
  return slots;
}

/// Takes "/20m" off the end of a part of --slots.
std::optional<Decimal> take_length(std::string& part) {
  const std::size_t slash = part.rfind('/');
  const auto length = slash != std::string::npos && is_letter(part.back())
                          ? parse_span(trimmed(part.substr(slash + 1)))
                          : std::nullopt;
  if (!length) return std::nullopt;
  part.resize(slash);
  return length->length;
}

}  // namespace

bool states_a_time(std::string_view text) {
  return parse_one_time(parts_of({std::string(text)}, "")[0]).has_value();
}

StatedTimes parse_stated_times(const std::vector<TimeText>& texts, const TimeFormat& format,
                               const Source& source) {
  constexpr std::array kKinds = {"a name", "a number", "a time of day", "a date", "a weekday"};
  StatedTimes stated;
  std::vector<std::vector<OneTime>> parsed;
  for (const TimeText& text : texts) {
    source.reading().stop.check(200);
    std::vector<OneTime>& own = parsed.emplace_back();
    for (const std::string& part : parts_of(text, format.pattern)) {
      const Spelling spelling =
          own.emplace_back(parse_one_time(part, format.pattern).value_or(OneTime())).spelling;
      if (spelling == parsed[0][0].spelling) continue;
      source.fail_at(
          text.line,
          in_quotes(part) + " is " +
              (spelling == Spelling::none ? "no time" : kKinds.at(static_cast<int>(spelling))) +
              ", but " + in_quotes(parts_of(texts[0], format.pattern)[0]) + " is " +
              kKinds.at(static_cast<int>(parsed[0][0].spelling)));
    }
  }
  if (parsed.empty() || parsed[0][0].spelling == Spelling::none) return stated;
  const bool month_first = month_comes_first(parsed, texts, format, source);
  for (std::size_t place = 0; place < texts.size(); ++place) {
    const auto time_of = [&](const OneTime& part) {
      const std::optional<Decimal>& time =
          month_first ? part.moment.month_first : part.moment.day_first;
      if (!time)
        source.fail_at(
            texts[place].line,
            shown(texts[place]) + " has day and month in another order than the other dates");
      return *time;
    };
    const std::vector<OneTime>& own = parsed[place];
    StatedTime& time =
        stated.times.emplace_back(StatedTime{time_of(own[0]), {}, own.back().is_whole_day});
    if (own.size() > 1 || time.is_whole_day)
      time.end = sum_of(time_of(own.back()), {time.is_whole_day ? kSecondsPerDay : 0, 0});
    // The numbers 3 to 3 are one slot.
    const bool may_be_equal = own[0].spelling == Spelling::number && time.end == time.start;
    if (time.end && !is_below(time.start, *time.end) && !may_be_equal)
      source.fail_at(texts[place].line, shown(texts[place]) + " does not end after it starts");
  }
  stated.style.spelling = parsed[0][0].spelling;
  if (stated.style.spelling == Spelling::date)
    stated.style.dates = {parts_of(texts[0], format.pattern)[0], stated.times[0].start, month_first,
                          parsed[0][0].moment.has_zone};
  return stated;
}

void fill_in_ends(StatedTimes& stated) {
  if (stated.style.spelling == Spelling::number) return;
  std::vector<Decimal> starts;
  for (const StatedTime& time : stated.times) starts.push_back(time.start);
  std::ranges::sort(starts, is_below);
  std::optional<Decimal> shortest;
  for (std::size_t next = 1; next < starts.size(); ++next) {
    const auto step = sum_of(starts[next], {-starts[next - 1].units, starts[next - 1].places});
    if (step && step->units > 0 && (!shortest || is_below(*step, *shortest))) shortest = step;
  }
  for (StatedTime& time : stated.times) {
    if (shortest && !time.end) time.end = sum_of(time.start, *shortest);
  }
}

Slots slots_at(const std::vector<TimeText>& texts, const StatedTimes& stated,
               const Source& source) {
  constexpr Wide kFar = Wide{1} << 60;
  source.check_limit(texts.size(), source.reading().limits.slots, "slots");
  if (stated.style.spelling == Spelling::none) return named_slots(texts, source);
  const bool are_numbers = stated.style.spelling == Spelling::number;
  std::vector<Interval> times;
  for (std::size_t place = 0; place < texts.size(); ++place) {
    const auto whole = [&](const Decimal& time) {
      const Decimal reduced = time.reduced();
      if (reduced.places != 0 || reduced.units < -kFar || reduced.units > kFar)
        source.fail_at(texts[place].line,
                       "a slot is a whole number or begins and ends on a whole second, and " +
                           shown(texts[place]) + " does not; write a time of day as 9:30");
      return static_cast<std::int64_t>(reduced.units);
    };
    const StatedTime& time = stated.times[place];
    if (are_numbers && time.end)
      source.fail_at(texts[place].line,
                     shown(texts[place]) +
                         " is no slot; give a number of slots, or times such as 09:00-12:00/20m");
    times.push_back({whole(time.start), time.end ? whole(*time.end) : whole(time.start) + 1});
  }
  std::vector<std::uint32_t> order = all_below(static_cast<std::uint32_t>(times.size()));
  std::ranges::stable_sort(order, {}, [&](std::uint32_t place) { return times[place].start; });
  Slots slots{{}, stated.style, {}, stated.times[0].end && !stated.times[0].is_whole_day};
  for (const std::uint32_t place : order) {
    if (!slots.times.empty() && slots.times.back().end > times[place].start) {
      const auto spelled = [&](const Interval& time) {
        return stated.style.spell({time.start, 0}) +
               (slots.have_ends ? "-" + stated.style.spell({time.end, 0}) : "");
      };
      source.fail_at(texts[place].line, "the slots " + spelled(slots.times.back()) + " and " +
                                            spelled(times[place]) + " overlap");
    }
    slots.times.push_back(times[place]);
  }
  return slots;
}

Slots parse_slots(const std::string& text, const TimeFormat& format, Reading& reading) {
  const Source source("--slots", reading);
  const std::string advice = "; give a number such as 8, or times such as 09:00-12:30/20m";
  if (const auto count =
          text.find(',') == std::string::npos ? parse_decimal(trimmed(text)) : std::nullopt) {
    if (count->places != 0 || count->units < 1)
      source.fail_at(0, in_quotes(text) + " is no number of slots" + advice);
    source.check_limit(
        static_cast<std::uint64_t>(std::min<Wide>(count->units, reading.limits.slots + 1)),
        reading.limits.slots, "slots");
    return Slots::numbered(static_cast<std::size_t>(count->units));
  }
  FieldSplitter splitter(',');
  splitter.split(text, text.size());
  std::vector<TimeText> parts;
  std::vector<std::optional<Decimal>> lengths;
  for (const std::string_view field : splitter.fields()) {
    if (field.empty()) source.fail_at(0, "a slot is empty" + advice);
    lengths.push_back(take_length(parts.emplace_back(TimeText{std::string(field)}).start));
  }
  StatedTimes stated = parse_stated_times(parts, format, source);
  // A mistyped time must not pass for the name of a slot.
  const auto may_be_a_time = [](const TimeText& part) {
    return is_digit(part.start[0]) || part.start.find(':') != std::string::npos;
  };
  if (stated.times.empty() && (parts.size() < 2 || std::ranges::any_of(parts, may_be_a_time)))
    source.fail_at(0, in_quotes(text) + " cannot be read" + advice);
  if (stated.times.empty()) return slots_at(parts, stated, source);
  StatedTimes cut{stated.style, {}};
  std::vector<TimeText> texts;
  for (std::size_t place = 0; place < parts.size(); ++place) {
    const StatedTime& whole = stated.times[place];
    const std::optional<Decimal>& length = lengths[place];
    if (!length) {
      cut.times.push_back(whole);
      texts.push_back(parts[place]);
      continue;
    }
    if (!whole.end || length->units <= 0 || stated.style.spelling == Spelling::number)
      source.fail_at(0,
                     shown(parts[place]) + " needs a start, an end and a length above 0" + advice);
    Decimal start = whole.start;
    for (auto end = sum_of(start, *length); end && !is_below(*whole.end, *end);
         end = sum_of(start = *end, *length)) {
      cut.times.push_back({start, end});
      texts.push_back(parts[place]);
      source.check_limit(texts.size(), reading.limits.slots, "slots");
    }
    if (start == whole.start) source.fail_at(0, shown(parts[place]) + " is shorter than one slot");
    if (is_below(start, *whole.end))
      source.warn("the time from " + stated.style.spell(start) + " to " +
                  stated.style.spell(*whole.end) + " is shorter than a slot, and stays unused");
  }
  fill_in_ends(cut);
  return slots_at(texts, cut, source);
}

}  // namespace locis::detail

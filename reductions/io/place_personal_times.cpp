#include "reductions/io/place_personal_times.hpp"

#include <algorithm>
#include <array>
#include <set>

#include "core/support/index_sets.hpp"
#include "core/support/lists.hpp"
#include "reductions/io/recognise/lookalikes.hpp"

namespace locis::detail {
namespace {

/// Ascending, with gaps between.
std::vector<Interval> union_of(std::span<const Interval> intervals) {
  std::vector<Interval> sorted(intervals.begin(), intervals.end());
  std::ranges::sort(sorted, {}, &Interval::start);
  std::vector<Interval> runs;
  for (const Interval& next : sorted) {
    if (runs.empty() || runs.back().end < next.start) runs.push_back(next);
    runs.back().end = std::max(runs.back().end, next.end);
  }
  return runs;
}

bool meets(std::span<const Interval> runs, const Interval& time) {
  const auto run = std::ranges::upper_bound(runs, time.start, {}, &Interval::end);
  return run != runs.end() && run->start < time.end;
}

class TimePlacing {
 public:
  TimePlacing(const PersonalTimesFile& file, const ScheduleProblem& problem, bool inclusive_end)
      : file_(file),
        problem_(problem),
        scale_(problem.scale),
        times_(problem.possible_times()),
        all_(union_of(times_)),
        holds_end_(inclusive_end ||
                   (scale_.style.spelling == Spelling::number && !problem.has_ends)) {
    if (!scale_.ranked_times.empty())
      file.source.fail_at(0,
                          "the times of the wishes have too many digits to be compared with these; "
                          "give --resolution");
    for (const Interval& time : times_) {
      const std::optional<Decimal> start = product_of({time.start, 0}, scale_.length);
      if (start && scale_.style.spelling != Spelling::number)
        days_.insert(split_days(*start).first);
    }
  }

  /// The labels of each of the file's times.
  Lists<Interval> labels() const {
    const std::vector<TimeText>& texts = file_.listed.times;
    Lists<Interval> labels;
    std::vector<std::uint32_t> outside;
    for (std::uint32_t place = 0; place < texts.size(); ++place) {
      file_.source.reading().stop.check(100 * (1 + days_.size()));
      labels.add(times_.empty() ? std::vector<Interval>() : labels_of(place));
      if (std::ranges::none_of(labels[place],
                               [&](const Interval& time) { return meets(all_, time); }))
        outside.push_back(place);
    }
    if (!outside.empty() && !times_.empty()) {
      const TimeText& first = texts[outside[0]];
      file_.source.warn(
          "the time " + in_quotes(first.start) + " in line " + std::to_string(first.line) +
          " lies outside all " + (problem_.slots ? "slots" : "times of the wishes") +
          (outside.size() > 1 ? ", like " + std::to_string(outside.size() - 1) + " more" : ""));
    }
    if (file_.listed.is_grid && !file_.lists_busy_times && problem_.slots)
      warn_of_slots_without_column(union_of(labels.entries()));
    return labels;
  }

 private:
  void warn_of_slots_without_column(const std::vector<Interval>& covered) const {
    for (const Interval& slot : times_) {
      const auto run = std::ranges::upper_bound(covered, slot.start, {}, &Interval::end);
      if (run != covered.end() && run->start <= slot.start && slot.end <= run->end) continue;
      return file_.source.warn("no column covers the slot " + problem_.spell(slot.start) +
                               ", so nobody in this file is free then");
    }
  }

  std::vector<Interval> labels_of(std::uint32_t place) const {
    const TimeText& text = file_.listed.times[place];
    const Spelling own = file_.stated.style.spelling;
    const Spelling wanted = scale_.style.spelling;
    if (own == Spelling::none) return {named_slot(text)};
    const StatedTime& time = file_.stated.times[place];
    if (own == wanted && !scale_.style.count_periods) {
      const Decimal unit = own == Spelling::number ? scale_.style.unit : Decimal{1, 0};
      return {interval_of(
          {exact(product_of(time.start, unit), text),
           time.end ? std::optional(exact(product_of(*time.end, unit), text)) : std::nullopt,
           time.is_whole_day},
          0, text)};
    }
    if (own == Spelling::number && problem_.slots && file_.listed.numbers_are_slots)
      return numbered_slots(time, text);
    const bool has_days = (wanted == Spelling::date || wanted == Spelling::weekday ||
                           wanted == Spelling::numbered_day) &&
                          !scale_.style.count_periods;
    if (!has_days ||
        (own != Spelling::clock && (own != Spelling::weekday || wanted != Spelling::date)))
      reject(text);
    // A time of day holds on every day, and a weekday in every week. 1 January 1970 was a Thursday.
    constexpr std::int64_t kThursday = 3;
    const std::int64_t weekday = own == Spelling::weekday ? split_days(time.start).first : 0;
    std::vector<Interval> repeats;
    for (const std::int64_t day : days_) {
      if (own == Spelling::clock || (day + kThursday - weekday) % 7 == 0)
        repeats.push_back(interval_of(time, day - weekday, text));
    }
    return repeats;
  }

  Interval named_slot(const TimeText& text) const {
    const std::vector<std::string> none;
    const std::vector<std::string>& names = problem_.slots ? problem_.slots->names : none;
    if (names.empty() || !text.end.empty()) reject(text);
    const auto found = std::ranges::find(names, plain_name(text.day + text.start), plain_name);
    if (found == names.end())
      file_.source.fail_at(text.line,
                           in_quotes(text.start) + " is none of the slots " + listed(names));
    return times_[found - names.begin()];
  }

  std::vector<Interval> numbered_slots(const StatedTime& time, const TimeText& text) const {
    const Decimal last = time.end.value_or(time.start);
    if (time.start.places != 0 || last.places != 0) reject(text);
    const Wide first_place = std::clamp<Wide>(time.start.units - 1, 0, std::ssize(times_));
    const Wide end_place = std::clamp<Wide>(last.units, first_place, std::ssize(times_));
    return {times_.begin() + static_cast<std::ptrdiff_t>(first_place),
            times_.begin() + static_cast<std::ptrdiff_t>(end_place)};
  }

  /// Someone is free for the labels that lie within the time, and busy for all that it touches.
  Interval interval_of(const StatedTime& time, std::int64_t days_later,
                       const TimeText& text) const {
    const auto label = [&](const Decimal& moment, bool rounds_up) {
      constexpr Wide kFar = std::numeric_limits<std::int64_t>::max() - 1;
      const Decimal shifted = exact(sum_of(moment, {Wide{days_later} * kSecondsPerDay, 0}), text);
      return static_cast<std::int64_t>(
          std::clamp(exact(rounds_up ? scale_.label_from(shifted) : scale_.label_at(shifted), text),
                     -kFar, kFar));
    };
    const bool is_busy = file_.lists_busy_times;
    if (time.end && holds_end_ && !time.is_whole_day && !file_.listed.is_grid)
      return {label(time.start, false), label(*time.end, false) + 1};
    if (time.end) {
      const std::int64_t start = label(time.start, !is_busy);
      return {start, std::max(start, label(*time.end, is_busy))};
    }
    // A single time stands for the slot that holds it.
    const std::int64_t moment = label(time.start, false);
    const auto later = std::ranges::upper_bound(times_, moment, {}, &Interval::start);
    const bool has_slot = !is_busy && later != times_.begin() && later[-1].end > moment;
    return has_slot ? later[-1] : Interval{moment, moment + 1};
  }

  template <class Number>
  Number exact(const std::optional<Number>& number, const TimeText& text) const {
    if (!number) file_.source.fail_at(text.line, in_quotes(text.start) + " has too many digits");
    return *number;
  }

  [[noreturn]] void reject(const TimeText& text) const {
    const bool may_be_slot = file_.stated.style.spelling == Spelling::number && problem_.slots;
    file_.source.fail_at(
        text.line,
        in_quotes((text.day.empty() ? "" : text.day + " ") + text.start) +
            " is no time of the same kind as " +
            (problem_.slots ? "the first slot, " : "the first time of the wishes, ") +
            problem_.spell(times_[0].start) +
            (may_be_slot ? "; call its column \"slot\" if it counts the slots" : "; see --slots"));
  }

  const PersonalTimesFile& file_;
  const ScheduleProblem& problem_;
  const TimeScale& scale_;
  std::vector<Interval> times_;
  std::vector<Interval> all_;
  /// Numbered slots from 2 to 4 are three slots.
  bool holds_end_;
  std::set<std::int64_t> days_;
};

void warn_of_strangers(const PersonalTimesFile& file, const VertexNames& people,
                       const std::vector<std::uint32_t>& strangers) {
  const NameTable& names = file.listed.names;
  NameTable keys;
  std::vector<VertexId> person_with_key;
  for (VertexId person = 0; person < people.count(); ++person) {
    file.source.reading().stop.check(100);
    if (keys.add(lookalike_key(people[person])) == person_with_key.size())
      person_with_key.push_back(person);
  }
  std::vector<std::string> others;
  std::vector<std::string> slips;
  for (const std::uint32_t name : strangers) {
    const auto key = keys.find(lookalike_key(names[name]));
    if (!key) others.emplace_back(names[name]);
    if (key && slips.size() < 10)
      slips.push_back(in_quotes(names[name]) + " in line " +
                      std::to_string(file.listed.lines[name]) + " looks like " +
                      in_quotes(people[person_with_key[*key]]));
  }
  if (!slips.empty())
    file.source.warn(joined_with_and(slips) +
                     " of the wishes, but differs in spelling, so its times are not used");
  if (!others.empty())
    file.source.warn(
        "no wish has " +
        (others.size() == 1 ? "the name " : counted(others.size(), "name") + " of this file: ") +
        listed(others));
}

}  // namespace

PersonalTimesFile::PersonalTimesFile(const Input& input, bool is_busy, const TimeFormat& format,
                                     const VertexNames& people, Reading& reading)
    : source(input.name(), reading), lists_busy_times(is_busy) {
  OpenInput opened(input, reading);
  listed = read_times_of_names(opened, is_busy, people);
  stated = parse_stated_times(listed.times, format, source);
  if (listed.is_grid) fill_in_ends(stated);
}

bool PersonalTimesFile::shows_slots() const { return listed.is_grid && !listed.times.empty(); }

std::string PersonalTimesFile::in_words() const {
  const std::string names = counted(listed.names.size(), "name");
  return std::string(lists_busy_times ? "the busy times are " : "the free times are ") +
         (listed.is_grid ? "a grid of " + names + " by " + counted(listed.times.size(), "time")
                         : "a list for " + names);
}

PersonalTimes place_personal_times(const PersonalTimesFile& file, const ScheduleProblem& problem,
                                   bool inclusive_end) {
  const VertexNames& people = problem.names;
  const NameTable& names = file.listed.names;
  const Lists<Interval> labels = TimePlacing(file, problem, inclusive_end).labels();
  const auto of_name = group<Interval>(names.size(), [&](const auto& emit) {
    for (const auto& [name, time] : file.listed.entries) {
      for (const Interval& interval : labels[time]) {
        if (interval.start < interval.end) emit(name, interval);
      }
    }
  });
  PersonalTimes placed;
  std::vector<std::uint32_t> uses(names.size(), 0);
  std::vector<std::string> unlisted;
  for (VertexId person = 0; person < people.count(); ++person) {
    const std::optional<std::uint32_t> name = names.find(people[person]);
    placed.is_listed.push_back(name.has_value());
    placed.times.add(name ? union_of(of_name[*name]) : std::vector<Interval>());
    if (name) ++uses[*name];
    if (!name) unlisted.emplace_back(people[person]);
  }
  std::vector<std::uint32_t> strangers = all_below(names.size());
  std::erase_if(strangers, [&](std::uint32_t name) { return uses[name] > 0; });
  if (!strangers.empty()) warn_of_strangers(file, people, strangers);
  if (const auto twice = std::ranges::find(uses, 2); twice != uses.end())
    file.source.warn(in_quotes(names[twice - uses.begin()]) +
                     " stands on both sides of the wishes, and both get its times");
  // A list of busy times leaves out those who are always free.
  if (!unlisted.empty() && (!file.lists_busy_times || file.listed.is_grid)) {
    file.source.warn(
        "the file lacks " +
        (unlisted.size() == 1 ? "" : counted(unlisted.size(), "name") + " of the wishes: ") +
        detail::listed(unlisted) + ", who " + (unlisted.size() == 1 ? "is" : "are") +
        " taken to be always free");
  }
  return placed;
}

}  // namespace locis::detail

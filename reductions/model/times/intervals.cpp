#include "reductions/model/times/intervals.hpp"

#include <algorithm>

#include "reductions/model/values/dates.hpp"
#include "reductions/model/values/text.hpp"

namespace locis::detail {
namespace {

/// If most rows are longer overnight, their ends are more likely something else.
constexpr Decimal kLongestNight{Wide{18} * 3600, 0};

struct Extremes {
  std::optional<Wide> least;
  std::optional<Wide> most;

  void add(Wide time) {
    least = std::min(least.value_or(time), time);
    most = std::max(most.value_or(time), time);
  }
};

}  // namespace

ScaledTimes::ScaledTimes(const RowTimes& times, int places, const Source& source)
    : times_(times), places_(places), source_(source) {
  find_first_and_last();
}

Wide ScaledTimes::of(const Decimal& number) const {
  if (number.places == places_) return number.units;
  const std::optional<Wide> units = number.at_places(places_);
  if (!units) {
    source_.fail_at(0, to_text(number) + " has too many digits to be exact at " +
                           counted(places_, "decimal place") + "; round the times");
  }
  return *units;
}

Wide ScaledTimes::start(std::size_t row) const {
  return times_.has(RowTimes::kOpenStart, row) ? open_start_ : of(times_.starts[row]);
}

Wide ScaledTimes::end(std::size_t row) const {
  return times_.has(RowTimes::kOpenEnd, row) ? open_end_ : finite_end(row);
}

Wide ScaledTimes::finite_end(std::size_t row) const {
  const Wide end = of(times_.ends[row]);
  if (times_.ends_are_durations) return end + start(row);
  return passes_midnight(row) ? end + of({kSecondsPerDay, 0}) : end;
}

bool ScaledTimes::passes_midnight(std::size_t row) const {
  return times_.ends_may_pass_midnight && !times_.has(RowTimes::kOpenStart, row) &&
         !times_.has(RowTimes::kOpenEnd, row) && is_below(times_.ends[row], times_.starts[row]);
}

void ScaledTimes::find_first_and_last() {
  Extremes starts;
  Extremes ends;
  if (const auto range = times_.starts.integer_range(); range && times_.ends.size() == 0) {
    starts = {of({range->first, 0}), of({range->second, 0})};
  }
  for (std::size_t row = starts.least ? times_.starts.size() : 0; row < times_.starts.size();
       ++row) {
    source_.reading().stop.check(4);
    if (!times_.has(RowTimes::kOpenStart, row)) starts.add(start(row));
    if (times_.ends.size() > 0 && !times_.has(RowTimes::kOpenEnd, row)) ends.add(finite_end(row));
  }
  const Wide any = starts.least.value_or(ends.least.value_or(0));
  first_ = std::min(any, ends.least.value_or(any));
  last_ = std::max(starts.most.value_or(any), ends.most.value_or(any));
  // Each must leave its row a length.
  open_start_ = ends.least == first_ ? first_ - 1 : first_;
  open_end_ = starts.most == last_ || open_start_ == last_ ? last_ + 1 : last_;
}

void ScaledTimes::describe_and_check(std::optional<Instants> instants) const {
  if (times_.starts.size() == 0) return;
  source_.note("read " + counted(times_.starts.size(), "row") + ", from " +
               times_.style.spell(Decimal{first_, places_}.reduced()) + " to " +
               times_.style.spell(Decimal{last_, places_}.reduced()));
  if (times_.may_lack_pm && !times_.has_quirks()) check_clock_has_24_hours();
  check_lengths(instants);
}

/// A lesson from 12:30 to 1:45 does not last through the night.
void ScaledTimes::check_clock_has_24_hours() const {
  const Wide hour = of({3600, 0});
  std::optional<std::size_t> past_noon;
  for (std::size_t row = 0; row < times_.ends.size() && !times_.ends_are_durations; ++row) {
    source_.reading().stop.check(40);
    const Wide start = of(times_.starts[row]);
    const Wide end = of(times_.ends[row]);
    const Wide midnight = floor_quotient(start, 24 * hour) * 24 * hour;
    if (std::min(start, end) < midnight + hour || std::max(start, end) >= midnight + 13 * hour)
      return;
    if (end < start && !past_noon) past_noon = row;
  }
  if (!past_noon) return;
  source_.fail_at(0,
                  "a row runs from " + times_.spell(times_.starts[*past_noon]) + " to " +
                      times_.spell(times_.ends[*past_noon]) +
                      ", and no time is past 12:59, so this seems to be a 12-hour clock; add AM "
                      "and PM, or give a --time-format such as %H:%M if the row passes midnight");
}

void ScaledTimes::check_lengths(std::optional<Instants> instants) const {
  const std::size_t rows = times_.ends.size();
  std::size_t without_length = 0;
  std::size_t backward = 0;
  std::size_t overnight = 0;
  std::size_t long_overnight = 0;
  std::size_t open = 0;
  for (std::size_t row = 0; row < rows; ++row) {
    source_.reading().stop.check(10);
    const Wide length = end(row) - start(row);
    without_length += length == 0 && !times_.has(RowTimes::kHoldsEnd, row) ? 1 : 0;
    backward += length < 0 ? 1 : 0;
    open += times_.has(RowTimes::kOpenStart, row) || times_.has(RowTimes::kOpenEnd, row) ? 1 : 0;
    if (!passes_midnight(row)) continue;
    ++overnight;
    long_overnight += length > of(kLongestNight) ? 1 : 0;
  }
  const auto of_all = [&](std::size_t count) {
    return std::to_string(count) + " of " + counted(rows, "row");
  };
  if (2 * (backward + long_overnight) > rows) {
    source_.fail_at(0, of_all(backward + overnight) + " end before they start" +
                           (times_.ends_are_durations
                                ? ""
                                : "; if the column holds durations, say duration= in --columns, "
                                  "and if they are on the next day, add their dates"));
  }
  std::string flag = "; --instants keep takes such a row for a contact at that moment";
  if (!instants && without_length > 0) {
    source_.offer({{"--instants", "keep"}});
    if (!times_.ends_are_durations) {
      source_.offer({{"--inclusive-end"}});
      flag += ", --inclusive-end makes every row hold its end";
    }
    flag += ", and --instants drop leaves it out";
  }
  if (!instants && without_length > 0 && 2 * without_length >= rows) {
    source_.offer({{"--instants", "drop"}});
    source_.fail_at(0, of_all(without_length) + " end when they start" + flag);
  }
  if (backward > 0)
    source_.warn("dropped " + counted(backward, "row") + " ending before the start");
  if (!instants && without_length > 0)
    source_.warn("dropped " + counted(without_length, "row") + " ending at the start" + flag);
  std::vector<std::string>& notes = source_.reading().notes;
  if (instants == Instants::drop && without_length > 0)
    notes.push_back("dropped " + counted(without_length, "row") + " ending at the start");
  if (overnight > 0)
    notes.push_back("an end before its start is on the next day, in " + counted(overnight, "row"));
  if (open > 0)
    notes.push_back("an open start or end lies at the first or last time, in " +
                    counted(open, "row"));
}

}  // namespace locis::detail

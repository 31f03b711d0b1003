#include "reductions/timed/times.hpp"

#include "reductions/input/text.hpp"

namespace locis::detail {
namespace {

constexpr int kDayPlaces = 18;

std::size_t index_of(DateOrder order) { return static_cast<std::size_t>(order); }

}  // namespace

TimesReader::TimesReader(TableReader& table, const TimedColumns& columns, const TimeFormat& format)
    : table_(table), columns_(columns), format_(format) {
  day_first_.ends_are_durations = columns.duration.has_value();
}

void TimesReader::read_row() {
  read_time(*columns_.t, &RowTimes::starts);
  if (columns_.end) read_time(*columns_.end, &RowTimes::ends);
  if (columns_.duration) read_duration(*columns_.duration);
}

void TimesReader::read_time(std::size_t column, Part part) {
  std::string_view text = table_.filled(column);
  if (columns_.date) {
    text = dated_clock_.assign(table_.filled(*columns_.date)).append(" ").append(text);
  } else if (format_.pattern.empty()) {
    if (const auto number = table_.try_number(column)) {
      expect(Spelling::number, column);
      return add(part, *number);
    }
  }
  const bool has_pattern = !format_.pattern.empty();
  if (const auto moment = has_pattern ? parse_moment(text, format_.pattern) : parse_moment(text)) {
    expect(Spelling::date, column);
    return add(part, *moment, text);
  }
  if (const auto clock = has_pattern ? std::nullopt : parse_clock(text)) {
    expect(Spelling::clock, column);
    return add(part, *clock);
  }
  table_.fail("the time " + in_quotes(text) + " in column " + table_.describe(column) +
              (has_pattern ? " does not match --time-format " + in_quotes(format_.pattern)
                           : " is no number and no valid date; see --columns and --time-format"));
}

void TimesReader::read_duration(std::size_t column) {
  std::optional<Decimal> length = table_.try_number(column);
  if (const auto span = length ? std::nullopt : parse_span(table_.field(column))) {
    length = span->in_unit(format_);
  }
  if (!length) {
    table_.fail("the duration " + in_quotes(table_.field(column)) + " in column " +
                table_.describe(column) + " is no length of time");
  }
  add(&RowTimes::ends, *length);
}

void TimesReader::expect(Spelling spelling, std::size_t column) {
  if (spelling == spelling_) return;
  constexpr std::array kPlurals = {"", "numbers", "times of day", "dates"};
  const std::string here =
      in_quotes(table_.field(column)) + " in column " + table_.describe(column);
  if (spelling_ != Spelling::none) {
    table_.fail("the times before are " + std::string(kPlurals.at(static_cast<int>(spelling_))) +
                ", but " + here + " is not");
  }
  if (spelling != Spelling::number && format_.unit_places) {
    table_.fail("--time-format gives the unit of numbers, but " + here + " is no number");
  }
  spelling_ = spelling;
}

void TimesReader::add(Part part, const Decimal& time) {
  (day_first_.*part).push(time);
  if (month_first_) ((*month_first_).*part).push(time);
}

void TimesReader::add(Part part, const Moment& moment, std::string_view text) {
  has_zones_ = has_zones_ || moment.has_zone;
  if (format_.order) {
    const bool day_first = format_.order == DateOrder::day_first;
    const auto& time = day_first ? moment.day_first : moment.month_first;
    if (!time) table_.fail(in_quotes(text) + " is no date in the order that --time-format gives");
    return add(part, *time);
  }
  if (!moment.day_first) rule_out(DateOrder::day_first, text);
  if (!moment.month_first) rule_out(DateOrder::month_first, text);
  if (!month_first_ && moment.day_first != moment.month_first) {
    month_first_ = day_first_;
    first_in_doubt_ = {table_.lines().line_number(), std::string(text)};
  }
  (day_first_.*part).push(moment.day_first.value_or(Decimal{}));
  if (month_first_) ((*month_first_).*part).push(moment.month_first.value_or(Decimal{}));
}

void TimesReader::rule_out(DateOrder order, std::string_view text) {
  if (const auto& other = ruled_out_.at(1 - index_of(order))) {
    table_.fail(in_quotes(text) + " has day and month in another order than " +
                in_quotes(other->text) + " in line " + std::to_string(other->line));
  }
  std::optional<Witness>& witness = ruled_out_.at(index_of(order));
  if (!witness) witness = {table_.lines().line_number(), std::string(text)};
}

/// Then the two readings differ only in the order of whole days.
bool TimesReader::stays_within_days() const {
  if (has_zones_) return false;
  const Wide day = *Decimal{86'400, 0}.at_places(kDayPlaces);
  for (const RowTimes* times : {&day_first_, &*month_first_}) {
    for (std::size_t row = 0; row < times->ends.size(); ++row) {
      table_.lines().reading().stop.check(20);
      if (times->ends[row].places > kDayPlaces) return false;
      const Wide start = *times->starts[row].at_places(kDayPlaces);
      const auto end = times->ends[row].at_places(kDayPlaces);
      if (!end) return false;
      const Wide since_midnight =
          (start % day + day) % day + *end - (times->ends_are_durations ? 0 : start);
      if (since_midnight < 0 || since_midnight > day) return false;
    }
  }
  return true;
}

RowTimes TimesReader::finish(bool days_are_alike) {
  const bool month_comes_first = ruled_out_[index_of(DateOrder::day_first)].has_value();
  const auto& witness = ruled_out_.at(month_comes_first ? 0 : 1);
  std::vector<std::string>& notes = table_.lines().reading().notes;
  if (witness) {
    notes.push_back(std::string("dates are ") + (month_comes_first ? "month" : "day") +
                    "-first, as " + in_quotes(witness->text) + " in line " +
                    std::to_string(witness->line) + " shows");
  } else if (month_first_ && days_are_alike && stays_within_days()) {
    notes.emplace_back("dates may be day-first or month-first, which gives the same answer");
  } else if (month_first_) {
    table_.lines().fail_at(first_in_doubt_.line,
                           "no date shows whether " + in_quotes(first_in_doubt_.text) +
                               " has the day or the month first; give --time-format day-first or "
                               "--time-format month-first");
  }
  RowTimes times = std::move(month_comes_first ? *month_first_ : day_first_);
  times.are_numbers = spelling_ == Spelling::number;
  return times;
}

}  // namespace locis::detail

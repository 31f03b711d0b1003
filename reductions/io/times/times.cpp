#include "reductions/io/times/times.hpp"

#include "reductions/io/tables/field_kinds.hpp"
#include "reductions/model/values/text.hpp"

namespace locis::detail {
namespace {

constexpr int kDayPlaces = 18;

std::size_t index_of(DateOrder order) { return static_cast<std::size_t>(order); }

}  // namespace

TimesReader::TimesReader(Table& table, const TimedColumns& columns, const TimeFormat& format,
                         const TimeUnits& units)
    : table_(table),
      columns_(columns),
      format_(format),
      units_(units),
      fields_(table, columns, format, units),
      may_be_numbers_(columns.t && !columns.has_day() && format.pattern.empty()) {
  day_first_.units = units;
  day_first_.ends_are_durations = columns.duration.has_value();
}

void TimesReader::read_row() {
  if (columns_.has_spans()) fields_.take_start_of_span();
  read_time(columns_.t, columns_.date, &RowTimes::starts);
  fields_.take_end_of_span();
  if (columns_.end)
    read_time(columns_.end, columns_.end_date ? columns_.end_date : columns_.date, &RowTimes::ends);
  if (columns_.duration && !read_infinity(*columns_.duration, &RowTimes::ends)) {
    add(&RowTimes::ends, fields_.duration(*columns_.duration));
  }
}

void TimesReader::read_time(Column column, Column day, Part part) {
  if (const auto number = may_be_numbers_ ? fields_.number_in(*column) : std::nullopt) {
    expect(Spelling::number, *column);
    return add(part, fields_.scaled(*number, units_.times));
  }
  if (column && read_infinity(*column, part)) return;
  const SpelledTime time = fields_.time(column, day);
  const std::size_t shown = day.value_or(column.value_or(0));
  expect(time.spelling, shown);
  if (day_first_.starts.size() == 0) {
    first_start_ = day || column ? fields_.text_in(shown) : table_.field(shown);
    if (day && column && !time.is_period && !format_.is_for_clocks())
      first_start_.append(" ").append(fields_.text_in(*column));
  }
  day_first_.style.count_periods = day_first_.style.count_periods || time.is_period;
  if (part == &RowTimes::ends)
    day_first_.ends_may_pass_midnight = time.is_time_of_day && !columns_.end_date;
  add(part, time.moment, table_.typed(shown) != nullptr ? "" : table_.field(shown));
}

bool TimesReader::read_infinity(std::size_t column, Part part) {
  const int sign = table_.typed(column) != nullptr ? 0 : sign_of_infinity(table_.field(column));
  if (sign == 0) return false;
  const bool is_start = part == &RowTimes::starts;
  if (is_start ? sign > 0 || !columns_.end : sign < 0) {
    table_.fail_field(
        "the time", column,
        "is infinite, which only the start and the end of an interval may be, as -Inf and Inf");
  }
  day_first_.mark(is_start ? RowTimes::kOpenStart : RowTimes::kOpenEnd, (day_first_.*part).size());
  add(part, Decimal{});
  return true;
}

void TimesReader::expect(Spelling spelling, std::size_t column) {
  const Spelling before = day_first_.style.spelling;
  if (spelling == before) return;
  constexpr std::array kPlurals = {"",      "numbers",  "times of day",
                                   "dates", "weekdays", "numbered days"};
  const std::string here =
      in_quotes(table_.field(column)) + " in column " + table_.describe(column);
  if (before != Spelling::none) {
    table_.fail("the times before are " + std::string(kPlurals.at(static_cast<int>(before))) +
                ", but " + here + " is not");
  }
  if (spelling != Spelling::number && format_.unit &&
      !(columns_.has_day() && columns_.t && fields_.number_in(*columns_.t))) {
    table_.fail("--time-format gives the unit of numbers, but " + here + " is no number");
  }
  day_first_.style.spelling = spelling;
}

void TimesReader::add(Part part, const Decimal& time) {
  (day_first_.*part).push(time);
  if (month_first_) ((*month_first_).*part).push(time);
}

void TimesReader::add(Part part, const Moment& moment, std::string_view text) {
  has_zones_ = has_zones_ || moment.has_zone;
  if (!moment.has_zone && first_without_zone_ == 0)
    first_without_zone_ = table_.source().line_number();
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
    first_in_doubt_ = {table_.source().line_number(), std::string(text)};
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
  if (!witness) witness = {table_.source().line_number(), std::string(text)};
}

/// Then the two readings differ only in the order of whole days.
bool TimesReader::stays_within_days() const {
  if (has_zones_ || day_first_.has_quirks()) return false;
  const Wide day = *Decimal{kSecondsPerDay, 0}.at_places(kDayPlaces);
  for (const RowTimes* times : {&day_first_, &*month_first_}) {
    for (std::size_t row = 0; row < times->ends.size(); ++row) {
      table_.source().reading().stop.check(20);
      if (times->ends[row].places > kDayPlaces) return false;
      const Wide start = *times->starts[row].at_places(kDayPlaces);
      const auto end = times->ends[row].at_places(kDayPlaces);
      if (!end) return false;
      const Wide since_midnight =
          (start % day + day) % day + *end - (times->ends_are_durations ? 0 : start);
      const bool passes_midnight = day_first_.ends_may_pass_midnight && *end < start;
      if (passes_midnight || since_midnight < 0 || since_midnight > day) return false;
    }
  }
  return true;
}

RowTimes TimesReader::finish(bool days_are_alike) {
  const bool month_comes_first = ruled_out_[index_of(DateOrder::day_first)].has_value();
  const auto& witness = ruled_out_.at(month_comes_first ? 0 : 1);
  std::vector<std::string>& notes = table_.source().reading().notes;
  if (has_zones_ && first_without_zone_ != 0) {
    table_.source().warn("some times have a zone, but that in line " +
                         std::to_string(first_without_zone_) + " has none, and is taken as UTC");
  }
  if (witness) {
    table_.source().pin({"--time-format", month_comes_first ? "month-first" : "day-first"});
    notes.push_back(std::string("dates are ") + (month_comes_first ? "month" : "day") +
                    "-first, as " + in_quotes(witness->text) + " in line " +
                    std::to_string(witness->line) + " shows");
  } else if (month_first_ && days_are_alike && stays_within_days()) {
    notes.emplace_back("dates may be day-first or month-first, which gives the same answer");
  } else if (month_first_) {
    for (const char* order : {"day-first", "month-first"})
      table_.source().offer({{"--time-format", order}});
    table_.source().fail_at(first_in_doubt_.line,
                            "no date shows whether " + in_quotes(first_in_doubt_.text) +
                                " has the day or the month first; give --time-format day-first or "
                                "--time-format month-first");
  }
  if (month_comes_first) {
    day_first_.starts = std::move(month_first_->starts);
    day_first_.ends = std::move(month_first_->ends);
  }
  if (day_first_.style.spelling == Spelling::date) {
    day_first_.style.dates = {first_start_, day_first_.starts[0],
                              month_comes_first || format_.order == DateOrder::month_first,
                              has_zones_};
  }
  day_first_.may_lack_pm = format_.pattern.empty() && !has_zones_ && !format_.unit &&
                           day_first_.style.spelling != Spelling::number &&
                           !day_first_.style.count_periods;
  return std::move(day_first_);
}

}  // namespace locis::detail

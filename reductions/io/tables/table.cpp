#include "reductions/io/tables/table.hpp"

#include <algorithm>

#include "reductions/io/tables/field_kinds.hpp"
#include "reductions/model/times/time_settings.hpp"

namespace locis::detail {
namespace {

/// As in 1,300 and 12.500, but not in 0.300 or 1234.500.
bool may_part_thousands(std::string_view text, std::size_t mark) {
  const std::size_t first = text.find_first_of("0123456789");
  return text.size() - mark == 4 && first < mark && mark - first <= 3 && text[first] != '0';
}

bool is_same_value(std::string_view one, std::string_view other) {
  if (one == other) return true;
  const std::optional<Decimal> number = parse_decimal(other);
  return number && number == parse_decimal(one);
}

}  // namespace

bool Table::next() {
  while (advance()) {
    if (!layout_.conditions.empty() && !meets_conditions()) {
      ++unwanted_rows_;
      continue;
    }
    if (std::ranges::any_of(needed_, [&](std::size_t column) { return lacks(column); })) {
      incomplete_rows_.add(source_.line_number());
      continue;
    }
    source_.check_limit(++rows_, source_.reading().limits.edges, "rows");
    return true;
  }
  if (std::exchange(has_finished_, true)) return false;
  check_marks();
  report_doubts();
  report_conditions();
  if (has_timed_weights_) source_.note("weights such as 1:04.2 are lengths of time, in seconds");
  if (incomplete_rows_.count > 0) {
    source_.warn("left out " + counted(incomplete_rows_.count, "incomplete row") + ", " +
                 incomplete_rows_.where());
  }
  return false;
}

bool Table::meets_conditions() {
  const std::vector<RowCondition>& conditions = layout_.conditions;
  bool meets_all = true;
  for (std::size_t place = 0; place < conditions.size(); ++place) {
    const RowCondition& condition = conditions[place];
    const std::string_view text = field(condition.column);
    const bool is_same = is_same_value(text, condition.value);
    if (is_same) is_value_seen_[place] = true;
    const auto allows_it = [&](const RowCondition& other) {
      return other.is_equal && other.column == condition.column && is_same_value(text, other.value);
    };
    meets_all =
        meets_all && (condition.is_equal ? std::ranges::any_of(conditions, allows_it) : !is_same);
  }
  return meets_all;
}

void Table::report_conditions() const {
  if (layout_.conditions.empty()) return;
  source_.note("--where left out " + counted(unwanted_rows_, "row"));
  for (std::size_t place = 0; place < is_value_seen_.size(); ++place) {
    if (is_value_seen_[place]) continue;
    const RowCondition& condition = layout_.conditions[place];
    source_.warn("no row has " + in_quotes(condition.value) + " in column " +
                 describe(condition.column) + "; check --where");
  }
}

bool Table::lacks(std::size_t column) const {
  return typed(column) == nullptr && is_missing(field(column));
}

std::optional<Decimal> Table::try_number(std::size_t column) {
  const TypedCell* const cell = typed(column);
  if (cell == nullptr) return with_mark_noted(column, parse_decimal(filled(column)));
  // As in a text, a number of more than 37 digits can only be a weight.
  const bool is_number = cell->kind == TypedCell::Kind::number && cell->value.places >= 0;
  return is_number ? std::optional(cell->value) : std::nullopt;
}

Decimal Table::weight(std::size_t column) {
  const TypedCell* const cell = typed(column);
  if (cell != nullptr && !cell->moment()) {
    has_timed_weights_ = has_timed_weights_ || cell->kind == TypedCell::Kind::length;
    return cell->value;
  }
  const std::string_view text = filled(column);
  if (const std::optional<Decimal> number = with_mark_noted(column, parse_real(text))) {
    const std::size_t mark = text.size() - std::min<std::size_t>(text.size(), 4);
    if (text[mark] == (layout_.delimiter == ';' ? ',' : '.') && usual_marks_.doubtful_line == 0 &&
        may_part_thousands(text, mark)) {
      usual_marks_ = {false, source_.line_number(), std::string(text)};
    }
    return *number;
  }
  // A sheet spells two minutes as 00:02.
  const bool has_hours = layout_.is_sheet && text.find(':') > 1 && parse_clock(text);
  const std::optional<Decimal> seconds = has_hours ? parse_clock(text) : parse_stopwatch(text);
  if (!seconds) fail_field("the weight", column, "is not a number");
  has_timed_weights_ = true;
  return *seconds;
}

std::optional<Decimal> Table::with_mark_noted(std::size_t column,
                                              const std::optional<Decimal>& number) {
  if (!number) return number;
  // Only the mark that is foreign to the table's dialect can be mistaken for the other.
  const std::size_t mark = field(column).find(layout_.delimiter == ';' ? '.' : ',');
  if (mark != std::string_view::npos) note_mark(column, mark);
  return number;
}

void Table::note_mark(std::size_t column, std::size_t mark) {
  if (column >= marks_.size()) marks_.resize(column + 1);
  Marks& marks = marks_[column];
  const std::string_view text = field(column);
  if (!may_part_thousands(text, mark)) {
    marks.surely_decimal = true;
  } else if (marks.doubtful_line == 0) {
    marks.doubtful_line = source_.line_number();
    marks.doubtful = text;
  }
}

void Table::check_marks() const {
  // A sheet keeps no zero at the end of a number, so such a cell holds what someone typed.
  const bool is_typed_text = layout_.is_sheet && usual_marks_.doubtful.ends_with('0');
  if (usual_marks_.doubtful_line != 0 &&
      (is_typed_text || std::ranges::any_of(marks_, &Marks::surely_decimal))) {
    source_.warn("line " + std::to_string(usual_marks_.doubtful_line) + ": " +
                 in_quotes(usual_marks_.doubtful) +
                 " may have a thousands separator, but was read with a decimal mark");
  }
  for (const Marks& marks : marks_) {
    if (marks.doubtful_line == 0 || marks.surely_decimal) continue;
    const std::string doubt = in_quotes(marks.doubtful) + " may have a thousands separator";
    if (layout_.delimiter != ';') {
      source_.fail_at(marks.doubtful_line, doubt + "; remove it, or write a decimal point");
    }
    source_.warn("line " + std::to_string(marks.doubtful_line) + ": " + doubt +
                 ", but was read with a decimal point");
  }
}

std::vector<Fields> Table::sample(std::size_t count) const {
  std::vector<Fields> rows = ragged_sample(count);
  for (Fields& row : rows) row.resize(width());
  return rows;
}

std::string Table::describe(std::size_t column) const {
  const bool named = column < header().size() && !header()[column].empty();
  return std::to_string(column + 1) + (named ? " (" + in_quotes(header()[column]) + ")" : "");
}

void Table::fail_empty(std::size_t column) const {
  fail("column " + describe(column) +
       (column < fields().size()
            ? " is empty"
            : " is missing: the row has " + counted(fields().size(), "field")) +
       (suggests_skipping_ ? kWayOn : ""));
}

void Table::fail_field(const char* what, std::size_t column, const std::string& cause) const {
  fail(std::string(what) + " " + in_quotes(field(column)) + " in column " + describe(column) + " " +
       (is_missing(field(column)) ? std::string("is missing") + kWayOn : cause));
}

}  // namespace locis::detail

#include "reductions/io/tables/table.hpp"

#include <algorithm>

#include "reductions/io/tables/field_kinds.hpp"

namespace locis::detail {

bool Table::next() {
  while (advance()) {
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
  if (incomplete_rows_.count > 0) {
    source_.warn("left out " + counted(incomplete_rows_.count, "incomplete row") + ", " +
                 incomplete_rows_.where());
  }
  return false;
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
  if (cell != nullptr && cell->kind == TypedCell::Kind::number) return cell->value;
  const std::optional<Decimal> number = with_mark_noted(column, parse_real(filled(column)));
  if (!number) fail_field("the weight", column, "is not a number");
  return *number;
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
  const std::size_t first = text.find_first_of("0123456789");
  if (text.size() - mark != 4 || first > mark || mark - first > 3 || text[first] == '0') {
    marks.surely_decimal = true;
  } else if (marks.doubtful_line == 0) {
    marks.doubtful_line = source_.line_number();
    marks.doubtful = text;
  }
}

void Table::check_marks() const {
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

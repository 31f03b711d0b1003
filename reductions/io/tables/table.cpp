#include "reductions/io/tables/table.hpp"

#include <algorithm>

#include "reductions/io/recognise/header_words.hpp"
#include "reductions/io/tables/field_kinds.hpp"
#include "reductions/model/values/text.hpp"

namespace locis::detail {
namespace {

constexpr int kMostLinesInRow = 1000;
constexpr const char* kWayOn = "; --skip-incomplete leaves such rows out";

bool all_empty(const std::vector<std::string_view>& fields) {
  return std::ranges::all_of(fields, &std::string_view::empty);
}

bool is_index_name(const std::string& name) {
  const std::string plain = plain_name(name);
  return plain.empty() || plain == "unnamed0" || plain == "index";
}

}  // namespace

TableReader::TableReader(LineReader& lines, const TableHints& hints)
    : lines_(lines),
      layout_(find_layout(lines, hints)),
      may_be_ragged_(hints.takes_all_rows),
      splitter_(layout_) {
  std::string_view line;
  while (lines_.line_number() + 1 < layout_.first_line && lines_.next(line)) continue;
  tell_of_titles();
  const auto rows = sample(20);
  const auto is_unused = [&](std::size_t column) {
    return std::ranges::all_of(rows, [&](const auto& row) { return row[column].empty(); });
  };
  Fields& header = layout_.header;
  // R leaves the index column out of the header. Its row names count from 1.
  if (!header.empty() && header.size() + 1 == width() && !is_unused(width() - 1) &&
      rows[0][0] == "1" && rows.back()[0] == std::to_string(rows.size())) {
    header.insert(header.begin(), "");
  }
  if (!header.empty()) layout_.width = std::max(width(), header.size());
  if (!header.empty()) header.resize(width());
  while (first_column_ + hints.fewest_columns < width() &&
         (header.empty() ? is_unused(first_column_) : is_index_name(header[first_column_]))) {
    ++first_column_;
  }
}

void TableReader::tell_of_titles() {
  if (layout_.titles.empty()) return;
  const std::string skipped = "skipped " + counted(layout_.titles.size(), "line") +
                              " above the table, from " + in_quotes(layout_.titles[0]);
  if (layout_.titles_may_be_rows) return lines_.warn(skipped + "; --header no takes all for rows");
  lines_.reading().notes.push_back(skipped);
}

bool TableReader::has_rows() {
  if (width() > 0 && !lines_.peek(1).empty()) return true;
  if (next()) fail("this line is no row of a table");
  if (header().empty()) lines_.fail_at(0, "the file is empty, or holds only comments");
  lines_.warn("the table has no rows");
  return false;
}

bool TableReader::next() {
  const Limits& limits = lines_.reading().limits;
  std::string_view line;
  while (lines_.next(line)) {
    if (is_comment(trimmed(line))) {
      pass_comment(trimmed(line));
      continue;
    }
    row_text_ = line;
    if (!splitter_.split(line, limits.columns + 1)) split_across_lines(line);
    if (all_empty(fields())) continue;
    if (fields().size() > width()) check_width();
    if (!needed_.empty() && is_incomplete()) {
      incomplete_rows_.add(lines_.line_number());
      continue;
    }
    lines_.check_limit(++rows_, limits.edges, "rows");
    return true;
  }
  if (!std::exchange(has_finished_, true)) finish();
  return false;
}

bool TableReader::is_incomplete() const {
  return std::ranges::any_of(needed_,
                             [&](std::size_t column) { return is_missing(field(column)); });
}

void TableReader::note_word(std::string_view name) {
  if (!is_missing(name)) {
    has_worded_names_ = true;
    return;
  }
  if (missing_names_.count == 0) first_missing_name_ = name;
  missing_names_.add(lines_.line_number());
}

void TableReader::split_across_lines(std::string_view first_line) {
  if (layout_.has_dicts)
    fail("the line is not two ends and a dict; a name with a blank needs quotes");
  const Limits& limits = lines_.reading().limits;
  const std::uint64_t opened = lines_.line_number();
  joined_lines_ = first_line;
  std::string_view line;
  for (int count = 1; count < kMostLinesInRow && lines_.next(line); ++count) {
    joined_lines_.append("\n").append(line);
    lines_.check_limit(joined_lines_.size(), limits.line_bytes, "bytes in one row");
    if (line.find('"') == std::string_view::npos) continue;
    lines_.reading().stop.check(joined_lines_.size());
    row_text_ = joined_lines_;
    if (splitter_.split(row_text_, limits.columns + 1)) return;
  }
  lines_.fail_at(opened, "a quote is opened and never closed");
}

/// A delimiter within a name shifts the fields after it.
void TableReader::check_width() {
  lines_.check_limit(fields().size(), lines_.reading().limits.columns, "columns");
  const std::string_view extra = fields()[width()];
  if (may_be_ragged_ || extra.empty() || is_comment(extra)) return;
  wide_rows_.add(lines_.line_number());
}

/// A name such as #tag at the start of a row makes it a comment, which must not pass unnoticed.
void TableReader::pass_comment(std::string_view line) {
  if (line.size() < 2 || is_blank(line[1]) || is_comment(line.substr(1))) return;
  if (!splitter_.split(line, width() + 1) || fields().size() != width()) return;
  comments_like_rows_.add(lines_.line_number());
}

std::optional<Decimal> TableReader::try_number(std::size_t column) {
  return with_mark_noted(column, parse_decimal(filled(column)));
}

std::optional<Decimal> TableReader::with_mark_noted(std::size_t column,
                                                    const std::optional<Decimal>& number) {
  if (!number) return number;
  // Only the mark that is foreign to the table's dialect can be mistaken for the other.
  const std::size_t mark = field(column).find(layout_.delimiter == ';' ? '.' : ',');
  if (mark != std::string_view::npos) note_mark(column, mark);
  return number;
}

void TableReader::note_mark(std::size_t column, std::size_t mark) {
  if (column >= marks_.size()) marks_.resize(column + 1);
  Marks& marks = marks_[column];
  const std::string_view text = field(column);
  const std::size_t first = text.find_first_of("0123456789");
  if (text.size() - mark != 4 || first > mark || mark - first > 3 || text[first] == '0') {
    marks.surely_decimal = true;
  } else if (marks.doubtful_line == 0) {
    marks.doubtful_line = lines_.line_number();
    marks.doubtful = text;
  }
}

Decimal TableReader::weight(std::size_t column) {
  const std::optional<Decimal> number = with_mark_noted(column, parse_real(filled(column)));
  if (!number) fail_field("the weight", column, "is not a number");
  return *number;
}

void TableReader::check_marks() {
  for (const Marks& marks : marks_) {
    if (marks.doubtful_line == 0 || marks.surely_decimal) continue;
    const std::string doubt = in_quotes(marks.doubtful) + " may have a thousands separator";
    if (layout_.delimiter != ';') {
      lines_.fail_at(marks.doubtful_line, doubt + "; remove it, or write a decimal point");
    }
    lines_.warn("line " + std::to_string(marks.doubtful_line) + ": " + doubt +
                ", but was read with a decimal point");
  }
}

void TableReader::check_counts() {
  const std::vector<std::uint64_t>& counts = layout_.counts;
  if (counts.empty() || std::ranges::count(counts, rows_ + incomplete_rows_.count) > 0) return;
  lines_.warn("skipped " + in_quotes(layout_.titles.back()) +
              " as a line of counts, but there are " + counted(rows_, "row") +
              "; --header no takes it for an edge");
}

/// NA is also Namibia, so it takes names that are otherwise numbers to be sure.
void TableReader::check_missing_names() {
  if (missing_names_.count == 0) return;
  const std::string name = in_quotes(first_missing_name_);
  if (!has_worded_names_ && missing_names_.count < 2 * rows_) {
    lines_.fail_at(missing_names_.first_line, name + " marks a missing name" + kWayOn);
  }
  lines_.warn(name + " was read as a vertex, " + missing_names_.where() +
              ", but may mark a missing name" + kWayOn);
}

void TableReader::finish() {
  check_marks();
  check_counts();
  check_missing_names();
  if (incomplete_rows_.count > 0) {
    lines_.warn("left out " + counted(incomplete_rows_.count, "incomplete row") + ", " +
                incomplete_rows_.where());
  }
  if (comments_like_rows_.count > 0) {
    lines_.warn("skipped " + counted(comments_like_rows_.count, "comment") +
                " shaped like a row, " + comments_like_rows_.where() +
                "; a name that starts with # or % needs quotes");
  }
  if (wide_rows_.count > 0) {
    lines_.warn("found more than " + counted(width(), "field") + " in " +
                counted(wide_rows_.count, "row") + ", " + wide_rows_.where() +
                "; a name that holds the delimiter needs quotes");
  }
}

std::vector<Fields> TableReader::sample(std::size_t count) const {
  std::vector<Fields> rows = ragged_sample(count);
  for (Fields& row : rows) row.resize(width());
  return rows;
}

std::string TableReader::describe(std::size_t column) const {
  const bool named = column < header().size() && !header()[column].empty();
  return std::to_string(column + 1) + (named ? " (" + in_quotes(header()[column]) + ")" : "");
}

void TableReader::fail_empty(std::size_t column) const {
  fail("column " + describe(column) +
       (column < fields().size()
            ? " is empty"
            : " is missing: the row has " + counted(fields().size(), "field")) +
       (suggests_skipping_ ? kWayOn : ""));
}

void TableReader::fail_field(const char* what, std::size_t column, const std::string& cause) const {
  fail(std::string(what) + " " + in_quotes(field(column)) + " in column " + describe(column) + " " +
       (is_missing(field(column)) ? std::string("is missing") + kWayOn : cause));
}

}  // namespace locis::detail

#include "reductions/io/tables/text_table.hpp"

#include <algorithm>

#include "reductions/io/tables/field_kinds.hpp"

namespace locis::detail {

TextTable::TextTable(LineReader& lines, Layout layout)
    : Table(lines, std::move(layout)), lines_(lines), splitter_(this->layout()) {
  fields_ = &splitter_.fields();
  std::string_view line;
  while (lines_.line_number() + 1 < this->layout().first_line && lines_.next(line)) continue;
}

bool TextTable::has_rows() {
  if (width() > 0 && !lines_.peek(1).empty()) return true;
  if (next()) fail("this line is no row of a table");
  if (header().empty()) lines_.fail_at(0, "the file is empty, or holds only comments");
  lines_.warn("the table has no rows");
  return false;
}

bool TextTable::advance() {
  for (std::string_view line; lines_.next(line);) {
    if ((line.empty() || !is_digit(line[0])) && holds_no_row(trimmed(line), layout())) {
      pass_comment(trimmed(line));
      continue;
    }
    row_text_ = line;
    if (!splitter_.split(line, lines_.reading().limits.columns + 1)) split_across_lines(line);
    if (std::ranges::all_of(fields(), &std::string_view::empty)) continue;
    if (fields().size() > width()) check_width();
    return true;
  }
  return false;
}

void TextTable::note_word(std::string_view name) {
  if (!is_missing(name)) {
    has_worded_names_ = true;
    return;
  }
  if (is_spreadsheet_error(name))
    fail(in_quotes(name) + " is a spreadsheet's error, and no name" + kWayOn);
  if (missing_names_.count == 0) first_missing_name_ = name;
  missing_names_.add(lines_.line_number());
}

void TextTable::split_across_lines(std::string_view first_line) {
  if (layout().has_dicts)
    fail("the line is not two ends and a dict; a name with a blank needs quotes");
  constexpr int kMostLinesInRow = 1000;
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
void TextTable::check_width() {
  lines_.check_limit(fields().size(), lines_.reading().limits.columns, "columns");
  const std::string_view extra = fields()[width()];
  if (layout().may_be_ragged || extra.empty() || is_comment(extra)) return;
  wide_rows_.add(lines_.line_number());
}

/// A name such as #tag at the start of a row makes it a comment, which must not pass unnoticed.
void TextTable::pass_comment(std::string_view line) {
  if (!starts_with_marked_name(line)) return;
  if (!splitter_.split(line, width() + 1) || fields().size() != width()) return;
  comments_like_rows_.add(lines_.line_number());
}

void TextTable::check_counts() const {
  const std::vector<std::uint64_t>& counts = layout().counts;
  if (counts.empty() || std::ranges::count(counts, row_count() + left_out_count()) > 0) return;
  lines_.warn("skipped " + in_quotes(layout().titles.back()) +
              " as a line of counts, but there are " + counted(row_count(), "row") +
              "; --header no takes it for an edge");
}

/// NA is also Namibia, so it takes names that are otherwise numbers to be sure.
void TextTable::check_missing_names() const {
  if (missing_names_.count == 0) return;
  const std::string name = in_quotes(first_missing_name_);
  if (!has_worded_names_ && missing_names_.count < 2 * row_count()) {
    lines_.fail_at(missing_names_.first_line, name + " marks a missing name" + kWayOn);
  }
  lines_.warn(name + " was read as a vertex, " + missing_names_.where() +
              ", but may mark a missing name" + kWayOn);
}

void TextTable::report_doubts() const {
  check_counts();
  check_missing_names();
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

}  // namespace locis::detail

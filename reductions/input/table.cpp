#include "reductions/input/table.hpp"

#include <algorithm>

#include "reductions/input/header_words.hpp"
#include "reductions/input/text.hpp"

namespace locis::detail {
namespace {

constexpr std::size_t kSampleBytes = kPieceBytes;
constexpr std::size_t kMostSampleBytes = std::size_t{1} << 24;
constexpr int kMostLinesInRow = 1000;

bool has_row(std::string_view text) {
  for (std::size_t end = text.find('\n'); end < text.size(); end = text.find('\n')) {
    const std::string_view line = trimmed(text.substr(0, end));
    if (!line.empty() && !is_comment(line)) return true;
    text.remove_prefix(end + 1);
  }
  return false;
}

/// Whole lines from the start, past any long run of comments.
std::string_view start_of(LineReader& lines) {
  for (std::size_t bytes = kSampleBytes;; bytes *= 4) {
    const std::string_view start = lines.peek(bytes);
    if (start.size() < bytes) return start;
    if (bytes >= kMostSampleBytes || has_row(start.substr(0, bytes / 2))) {
      return start.substr(0, start.rfind('\n'));
    }
  }
}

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
      layout_(find_layout(start_of(lines), hints)),
      splitter_(layout_.delimiter, layout_.joins_dates) {
  std::string_view line;
  while (lines_.line_number() + 1 < layout_.first_line && lines_.next(line)) continue;
  if (!layout_.titles.empty()) {
    lines_.reading().notes.push_back("skipped " + counted(layout_.titles.size(), "line") +
                                     " above the table, from " + in_quotes(layout_.titles[0]));
  }
  const auto rows = sample(20);
  const auto is_unused = [&](std::size_t column) {
    return std::ranges::all_of(rows, [&](const auto& row) { return row[column].empty(); });
  };
  std::vector<std::string>& header = layout_.header;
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
    if (!splitter_.split(line, limits.columns + 1)) split_across_lines(line);
    if (all_empty(fields())) continue;
    if (fields().size() > width()) check_width();
    lines_.check_limit(++rows_, limits.edges, "rows");
    return true;
  }
  finish();
  return false;
}

void TableReader::split_across_lines(std::string_view first_line) {
  const Limits& limits = lines_.reading().limits;
  const std::uint64_t opened = lines_.line_number();
  joined_lines_ = first_line;
  std::string_view line;
  for (int count = 1; count < kMostLinesInRow && lines_.next(line); ++count) {
    joined_lines_.append("\n").append(line);
    lines_.check_limit(joined_lines_.size(), limits.line_bytes, "bytes in one row");
    if (line.find('"') == std::string_view::npos) continue;
    lines_.reading().stop.check(joined_lines_.size());
    if (splitter_.split(joined_lines_, limits.columns + 1)) return;
  }
  lines_.fail_at(opened, "a quote is opened and never closed");
}

/// A delimiter within a name shifts the fields after it.
void TableReader::check_width() {
  lines_.check_limit(fields().size(), lines_.reading().limits.columns, "columns");
  const std::string_view extra = fields()[width()];
  if (extra.empty() || is_comment(extra)) return;
  if (wide_rows_++ == 0) first_wide_row_ = lines_.line_number();
}

/// A name such as #tag at the start of a row makes it a comment, which must not pass unnoticed.
void TableReader::pass_comment(std::string_view line) {
  if (line.size() < 2 || is_blank(line[1]) || is_comment(line.substr(1))) return;
  if (!splitter_.split(line, width() + 1) || fields().size() != width()) return;
  if (comments_like_rows_++ == 0) first_comment_like_row_ = lines_.line_number();
}

std::optional<Decimal> TableReader::try_number(std::size_t column) {
  const std::string_view text = filled(column);
  const std::optional<Decimal> number = parse_decimal(text);
  if (!number) return number;
  // Only the mark that is foreign to the table's dialect can be mistaken for the other.
  const std::size_t mark = text.find(layout_.delimiter == ';' ? '.' : ',');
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
  const std::optional<Decimal> number = try_number(column);
  if (!number || number->units < 0) {
    fail("the weight " + in_quotes(field(column)) + " in column " + describe(column) +
         (number ? " is negative" : " is not a number"));
  }
  return *number;
}

void TableReader::finish() {
  for (const Marks& marks : std::exchange(marks_, {})) {
    if (marks.doubtful_line == 0 || marks.surely_decimal) continue;
    const std::string doubt = in_quotes(marks.doubtful) + " may have a thousands separator";
    if (layout_.delimiter != ';') {
      lines_.fail_at(marks.doubtful_line, doubt + "; remove it, or write a decimal point");
    }
    lines_.warn("line " + std::to_string(marks.doubtful_line) + ": " + doubt +
                ", but was read with a decimal point");
  }
  if (const std::uint64_t count = std::exchange(comments_like_rows_, 0); count > 0) {
    lines_.warn("skipped " + counted(count, "comment") + " shaped like a row, first in line " +
                std::to_string(first_comment_like_row_) +
                "; a name that starts with # or % needs quotes");
  }
  if (const std::uint64_t count = std::exchange(wide_rows_, 0); count > 0) {
    lines_.warn("found more than " + counted(width(), "field") + " in " + counted(count, "row") +
                ", first in line " + std::to_string(first_wide_row_) +
                "; a name that holds the delimiter needs quotes");
  }
}

std::vector<std::vector<std::string>> TableReader::sample(std::size_t count) const {
  std::vector<std::vector<std::string>> rows;
  FieldSplitter splitter(layout_.delimiter, layout_.joins_dates);
  for (std::string_view text = start_of(lines_); !text.empty() && rows.size() < count;) {
    const std::string_view line = text.substr(0, text.find('\n'));
    text.remove_prefix(std::min(text.size(), line.size() + 1));
    if (is_comment(trimmed(line)) || !splitter.split(line, width())) continue;
    if (all_empty(splitter.fields())) continue;
    rows.emplace_back(splitter.fields().begin(), splitter.fields().end()).resize(width());
  }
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
            : " is missing: the row has " + counted(fields().size(), "field")));
}

}  // namespace locis::detail

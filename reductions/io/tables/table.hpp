// Reads a table however it was saved: see layout.hpp. Comments and empty rows are skipped.
//
//   ColumnChoice choice(text_of_the_flag, {"u", "v", "weight"});
//   TableReader table(lines, {2, choice.header_names()});
//   while (table.next()) names.add(table.name(*choice.find("u", table))), ...
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "reductions/io/bytes/lines.hpp"
#include "reductions/io/tables/row_splitter.hpp"
#include "reductions/model/values/decimal.hpp"
#include "reductions/model/values/text.hpp"

namespace locis::detail {

/// Columns count from 0 here, and from 1 in messages.
class TableReader {
 public:
  /// Nothing may have been taken from `lines` yet, though `peek` may have been called.
  TableReader(LineReader& lines, const TableHints& hints);

  /// False, with a warning, for a header alone. Fails for a file with nothing in it.
  bool has_rows();
  /// For the table that --skip-incomplete applies to. With `skips`, a row in which one of these
  /// columns is missing is left out, and counted in a warning.
  void need(std::vector<std::size_t> columns, bool skips) {
    suggests_skipping_ = true;
    if (skips) needed_ = std::move(columns);
  }
  /// Moves to the next row of data. False at the end, where it adds its warnings.
  bool next();

  const std::vector<std::string_view>& fields() const { return splitter_.fields(); }
  /// As it is written, without its line end.
  std::string_view row_text() const { return row_text_; }
  /// Empty if the row is too short.
  std::string_view field(std::size_t column) const {
    return column < fields().size() ? fields()[column] : std::string_view();
  }
  /// Fails if the field is empty or missing.
  std::string_view filled(std::size_t column) const {
    if (field(column).empty()) fail_empty(column);
    return fields()[column];
  }
  /// The same for the name of a vertex. One such as NULL is reported at the end.
  std::string_view name(std::size_t column) {
    const std::string_view text = filled(column);
    if (!is_digit(text.back())) note_word(text);
    return text;
  }
  /// The field as a number, if it is one. If the whole column leaves open whether 1,234 has a
  /// decimal comma, `next` says so at the end.
  std::optional<Decimal> try_number(std::size_t column);
  /// Fails unless the field is a number.
  Decimal weight(std::size_t column);

  const Layout& layout() const { return layout_; }
  /// The number of fields in most rows; 0 if the table is empty.
  std::size_t width() const { return layout_.width; }
  /// Empty if there is none.
  const std::vector<std::string>& header() const { return layout_.header; }
  /// Empty if it has none.
  std::string_view name_of(std::size_t column) const {
    return column < header().size() ? header()[column] : std::string_view();
  }
  std::string_view first_comment() const { return layout_.first_comment; }
  /// So far, without those that were left out.
  std::uint64_t row_count() const { return rows_; }
  /// The first column after an unnamed index and empty columns.
  std::size_t first_column() const { return first_column_; }
  /// The first rows of data, up to `count`, each `width` long. Only before the first `next`.
  std::vector<Fields> sample(std::size_t count) const;
  /// The same, as long as they are.
  std::vector<Fields> ragged_sample(std::size_t count) const {
    return sample_rows(lines_, layout_, count);
  }
  /// `3`, or `3 ("time")` under a header.
  std::string describe(std::size_t column) const;

  LineReader& lines() const { return lines_; }
  [[noreturn]] void fail(const std::string& cause) const { lines_.fail(cause); }
  /// "the time "x" in column 3 " and the cause, or the way on if the field marks a missing value.
  [[noreturn]] void fail_field(const char* what, std::size_t column,
                               const std::string& cause) const;

 private:
  /// What the numbers of a column show about their points and commas.
  struct Marks {
    bool surely_decimal = false;
    std::uint64_t doubtful_line = 0;
    std::string doubtful;
  };

  /// How often something was seen, and where first.
  struct Tally {
    std::uint64_t count = 0;
    std::uint64_t first_line = 0;

    void add(std::uint64_t line) { first_line = count++ == 0 ? line : first_line; }
    std::string where() const { return "first in line " + std::to_string(first_line); }
  };

  void tell_of_titles();
  bool is_incomplete() const;
  void note_word(std::string_view name);
  std::optional<Decimal> with_mark_noted(std::size_t column, const std::optional<Decimal>& number);
  void check_marks();
  void check_counts();
  void check_missing_names();
  void split_across_lines(std::string_view first_line);
  void check_width();
  void pass_comment(std::string_view line);
  void note_mark(std::size_t column, std::size_t mark);
  void finish();
  [[noreturn]] void fail_empty(std::size_t column) const;

  LineReader& lines_;
  Layout layout_;
  bool may_be_ragged_;
  RowSplitter splitter_;
  std::size_t first_column_ = 0;
  std::string joined_lines_;
  std::string_view row_text_;
  std::vector<Marks> marks_;
  std::uint64_t rows_ = 0;
  std::vector<std::size_t> needed_;
  bool suggests_skipping_ = false;
  Tally incomplete_rows_;
  Tally comments_like_rows_;
  Tally wide_rows_;
  Tally missing_names_;
  std::string first_missing_name_;
  bool has_worded_names_ = false;
  bool has_finished_ = false;
};

}  // namespace locis::detail

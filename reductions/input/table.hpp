// Reads a table however it was saved: see layout.hpp. Comments and empty rows are skipped.
//
//   ColumnChoice choice(text_of_the_flag, {"u", "v", "weight"});
//   TableReader table(lines, {2, choice.header_names()});
//   const auto [u, v] = end_columns(table, choice);
//   while (table.next()) names.add(table.filled(u)), ...
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "reductions/input/decimal.hpp"
#include "reductions/input/layout.hpp"
#include "reductions/input/lines.hpp"

namespace locis::detail {

/// Columns count from 0 here, and from 1 in messages.
class TableReader {
 public:
  /// Nothing may have been taken from `lines` yet, though `peek` may have been called.
  TableReader(LineReader& lines, const TableHints& hints);

  /// False, with a warning, for a header alone. Fails for a file with nothing in it.
  bool has_rows();
  /// Moves to the next row of data. False at the end, where it adds its warnings.
  bool next();

  const std::vector<std::string_view>& fields() const { return splitter_.fields(); }
  /// Empty if the row is too short.
  std::string_view field(std::size_t column) const {
    return column < fields().size() ? fields()[column] : std::string_view();
  }
  /// Fails if the field is empty or missing.
  std::string_view filled(std::size_t column) const {
    if (field(column).empty()) fail_empty(column);
    return fields()[column];
  }
  /// The field as a number, if it is one. If the whole column leaves open whether 1,234 has a
  /// decimal comma, `next` says so at the end.
  std::optional<Decimal> try_number(std::size_t column);
  /// Fails unless the field is a number that is not negative.
  Decimal weight(std::size_t column);

  /// The number of fields in most rows; 0 if the table is empty.
  std::size_t width() const { return layout_.width; }
  /// Empty if there is none.
  const std::vector<std::string>& header() const { return layout_.header; }
  /// The first column after an unnamed index and empty columns.
  std::size_t first_column() const { return first_column_; }
  /// The first rows of data, up to `count`, each `width` long. Only before the first `next`.
  std::vector<std::vector<std::string>> sample(std::size_t count) const;
  /// `3`, or `3 ("time")` under a header.
  std::string describe(std::size_t column) const;

  LineReader& lines() const { return lines_; }
  [[noreturn]] void fail(const std::string& cause) const { lines_.fail(cause); }

 private:
  /// What the numbers of a column show about their points and commas.
  struct Marks {
    bool surely_decimal = false;
    std::uint64_t doubtful_line = 0;
    std::string doubtful;
  };

  void split_across_lines(std::string_view first_line);
  void check_width();
  void pass_comment(std::string_view line);
  void note_mark(std::size_t column, std::size_t mark);
  void finish();
  [[noreturn]] void fail_empty(std::size_t column) const;

  LineReader& lines_;
  Layout layout_;
  FieldSplitter splitter_;
  std::size_t first_column_ = 0;
  std::string joined_lines_;
  std::vector<Marks> marks_;
  std::uint64_t rows_ = 0;
  std::uint64_t comments_like_rows_ = 0;
  std::uint64_t first_comment_like_row_ = 0;
  std::uint64_t wide_rows_ = 0;
  std::uint64_t first_wide_row_ = 0;
};

}  // namespace locis::detail

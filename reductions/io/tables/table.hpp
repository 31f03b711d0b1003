// The rows of a table, one after another, whether it is a text or arrays in memory.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "reductions/io/tables/layout.hpp"
#include "reductions/model/values/dates.hpp"
#include "reductions/model/values/decimal.hpp"
#include "reductions/model/values/source.hpp"
#include "reductions/model/values/text.hpp"

namespace locis::detail {

/// A number or a time that a table in memory holds as such, and not as text.
struct TypedCell {
  enum class Kind { text, number, date, zoned_date, length };
  Kind kind = Kind::text;
  /// Dates and lengths are in seconds.
  Decimal value = {};

  std::optional<Moment> moment() const {
    if (kind != Kind::date && kind != Kind::zoned_date) return std::nullopt;
    return Moment{value, value, kind == Kind::zoned_date};
  }
};

/// Columns count from 0 here, and from 1 in messages.
class Table {
 public:
  Table(const Table&) = delete;
  Table& operator=(const Table&) = delete;
  virtual ~Table() = default;

  /// False, with a warning, for a header alone. Fails for a file with nothing in it.
  virtual bool has_rows() = 0;
  /// For the table that --skip-incomplete applies to. With `skips`, a row in which one of these
  /// columns is missing is left out, and counted in a warning.
  void need(std::vector<std::size_t> columns, bool skips) {
    suggests_skipping_ = true;
    if (skips) needed_ = std::move(columns);
  }
  /// Moves to the next row of data. False at the end, where it adds its warnings.
  bool next();

  /// A typed cell is empty here.
  const std::vector<std::string_view>& fields() const { return *fields_; }
  /// The row of a text as it is written, without its line end.
  std::string_view row_text() const { return row_text_; }
  /// Null if the cell is text.
  const TypedCell* typed(std::size_t column) const {
    const bool is_typed = column < cells_.size() && cells_[column].kind != TypedCell::Kind::text;
    return is_typed ? &cells_[column] : nullptr;
  }
  /// Empty if the row is too short. A typed cell is spelled for the occasion, which is slow.
  std::string_view field(std::size_t column) const {
    if (typed(column) != nullptr) return spelled(column);
    return column < fields().size() ? fields()[column] : std::string_view();
  }
  /// Fails if the field is empty or missing.
  std::string_view filled(std::size_t column) const {
    const std::string_view text = field(column);
    if (text.empty()) fail_empty(column);
    return text;
  }
  /// The same for the name of a vertex. In a text, one such as NULL is reported at the end.
  std::string_view name(std::size_t column) {
    const std::string_view text = filled(column);
    if (!is_digit(text.back())) note_word(text);
    return text;
  }
  /// Whether the cell is empty, or marks a missing value.
  virtual bool lacks(std::size_t column) const;
  /// The field as a number, if it is one. If the whole column leaves open whether 1,234 has a
  /// decimal comma, `next` says so at the end.
  std::optional<Decimal> try_number(std::size_t column);
  /// Fails unless the field is a number, or a length of time, which then counts in seconds.
  Decimal weight(std::size_t column);

  const Layout& layout() const { return layout_; }
  /// The number of fields in most rows; 0 if the table is empty.
  std::size_t width() const { return layout_.width; }
  /// Empty if there is none.
  const Fields& header() const { return layout_.header; }
  /// Empty if it has none.
  std::string_view name_of(std::size_t column) const {
    return column < header().size() ? header()[column] : std::string_view();
  }
  std::size_t first_column() const { return layout_.first_column; }
  /// So far, without those that were left out.
  std::uint64_t row_count() const { return rows_; }
  /// The first rows of data, up to `count`, each `width` long. Only before the first `next`.
  std::vector<Fields> sample(std::size_t count) const;
  /// The same, as long as they are.
  virtual std::vector<Fields> ragged_sample(std::size_t count) const = 0;

  /// `3`, or `3 ("time")` under a header.
  std::string describe(std::size_t column) const;
  const Source& source() const { return source_; }
  [[noreturn]] void fail(const std::string& cause) const { source_.fail(cause); }
  /// "the time "x" in column 3 " and the cause, or the way on if the field marks a missing value.
  [[noreturn]] void fail_field(const char* what, std::size_t column,
                               const std::string& cause) const;

 protected:
  static constexpr const char* kWayOn = "; --skip-incomplete leaves such rows out";

  /// How often something was seen, and where first.
  struct Tally {
    std::uint64_t count = 0;
    std::uint64_t first_line = 0;

    void add(std::uint64_t line) { first_line = count++ == 0 ? line : first_line; }
    std::string where() const { return "first in line " + std::to_string(first_line); }
  };

  Table(const Source& source, Layout layout) : source_(source), layout_(std::move(layout)) {}

  std::uint64_t left_out_count() const { return incomplete_rows_.count + unwanted_rows_; }

  /// `advance` keeps these three up to date. A text has no cells.
  const std::vector<std::string_view>* fields_ = nullptr;
  std::vector<TypedCell> cells_;
  std::string_view row_text_;

 private:
  /// What the numbers of a column show about their points and commas.
  struct Marks {
    bool surely_decimal = false;
    std::uint64_t doubtful_line = 0;
    std::string doubtful;
  };

  /// Moves to the next row that is not empty. False at the end.
  virtual bool advance() = 0;
  virtual std::string_view spelled(std::size_t /*column*/) const { return {}; }
  virtual void note_word(std::string_view /*name*/) {}
  /// Called once, after the last row.
  virtual void report_doubts() const {}

  std::optional<Decimal> with_mark_noted(std::size_t column, const std::optional<Decimal>& number);
  void note_mark(std::size_t column, std::size_t mark);
  void check_marks() const;
  bool meets_conditions();
  void report_conditions() const;
  [[noreturn]] void fail_empty(std::size_t column) const;

  const Source& source_;
  Layout layout_;
  std::vector<Marks> marks_;
  /// Of the weights, with the mark that is usual in the table's dialect.
  Marks usual_marks_;
  bool has_timed_weights_ = false;
  std::uint64_t rows_ = 0;
  std::uint64_t unwanted_rows_ = 0;
  std::vector<bool> is_value_seen_ = std::vector<bool>(layout_.conditions.size());
  std::vector<std::size_t> needed_;
  bool suggests_skipping_ = false;
  Tally incomplete_rows_;
  bool has_finished_ = false;
};

}  // namespace locis::detail

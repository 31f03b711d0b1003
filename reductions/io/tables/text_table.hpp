#pragma once

#include "reductions/io/tables/row_splitter.hpp"
#include "reductions/io/tables/table.hpp"

namespace locis::detail {

/// Reads a text in the given layout. Comments and empty rows are skipped.
class TextTable final : public Table {
 public:
  /// Skips whatever is left of the lines above the first row.
  TextTable(LineReader& lines, Layout layout);

  bool has_rows() override;
  std::vector<Fields> ragged_sample(std::size_t count) const override {
    return sample_rows(lines_, layout(), count);
  }

 private:
  bool advance() override;
  void note_word(std::string_view name) override;
  void report_doubts() const override;

  void split_across_lines(std::string_view first_line);
  void check_width();
  void pass_comment(std::string_view line);
  void check_counts() const;
  void check_missing_names() const;

  LineReader& lines_;
  RowSplitter splitter_;
  std::string joined_lines_;
  Tally comments_like_rows_;
  Tally wide_rows_;
  Tally missing_names_;
  std::string first_missing_name_;
  bool has_worded_names_ = false;
};

}  // namespace locis::detail

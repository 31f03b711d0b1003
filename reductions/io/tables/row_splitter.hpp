#pragma once

#include "reductions/io/bytes/lines.hpp"
#include "reductions/io/tables/layout.hpp"

namespace locis::detail {

/// Splits the lines of a table into the columns of its layout.
class RowSplitter {
 public:
  explicit RowSplitter(const Layout& layout)
      : splitter_(layout.delimiter, layout.joins_dates),
        keys_(layout.has_dicts ? layout.header : Fields()) {}

  /// False for a quote that is still open, or where two ends and a dict are due and not there.
  bool split(std::string_view text, std::size_t most) {
    return keys_.empty() ? splitter_.split(text, most) : split_with_dict(text);
  }
  /// Valid until the next `split`, and as long as its text.
  const std::vector<std::string_view>& fields() const {
    return keys_.empty() ? splitter_.fields() : of_dict_;
  }

 private:
  bool split_with_dict(std::string_view text);

  FieldSplitter splitter_;
  Fields keys_;
  std::vector<std::string_view> of_dict_;
};

/// Whole lines from the start of what is still to be read, past any long run of comments.
std::string_view start_of(LineReader& lines);

/// The first rows that are still to be read, up to `count`, from the layout's first line on.
std::vector<Fields> sample_rows(LineReader& lines, const Layout& layout, std::size_t count);

}  // namespace locis::detail

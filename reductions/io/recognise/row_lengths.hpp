#pragma once

#include <cstdint>
#include <vector>

#include "reductions/io/tables/table.hpp"

namespace locis::detail {

/// In a table with no header, rows of different lengths are lists of names and no edges, unless
/// what the longer ones add is plainly no name.
class LengthCheck {
 public:
  /// Looks at the first rows, before the table's first `next`. Both calls fail for such lists.
  explicit LengthCheck(const Table& table);
  void check_current_row() {
    const auto& fields = table_.fields();
    if (fields.size() != length_ || fields.back().empty())
      check(fields, table_.source().line_number());
  }

 private:
  void check(const std::vector<std::string_view>& fields, std::uint64_t line);

  const Table& table_;
  std::size_t length_ = 0;  // of the longest row so far
  bool ends_with_name_ = false;
};

}  // namespace locis::detail

#include "reductions/io/recognise/row_lengths.hpp"

#include <algorithm>

#include "reductions/io/tables/field_kinds.hpp"

namespace locis::detail {

LengthCheck::LengthCheck(const Table& table) : table_(table) {
  for (const Fields& row : table.ragged_sample(100))
    check(std::vector<std::string_view>(row.begin(), row.end()), 0);
}

void LengthCheck::check(const std::vector<std::string_view>& fields, std::uint64_t line) {
  auto end = std::ranges::find_if(fields.begin() + 1, fields.end(), is_comment);
  while (end - 1 != fields.begin() && (end - 1)->empty()) --end;
  const std::size_t length = end - fields.begin();
  // One field is an edge that lacks an end, and is reported as such.
  if (length < 2 || (length_ != 0 && length <= length_ && !ends_with_name_)) return;
  const std::string_view first = fields[table_.first_column() < length ? table_.first_column() : 0];
  const bool is_name =
      is_counting_number(first) ? is_counting_number(*(end - 1)) : !is_value(*(end - 1));
  if (length_ != 0 && length != length_ && (length > length_ ? is_name : ends_with_name_)) {
    for (const char* format : {"hyperedges", "choices"})
      table_.source().offer({{"--format", format}});
    table_.source().offer({{"--columns", "u=1,v=2"}});
    table_.source().fail_at(
        line,
        "the rows differ in length, so they may be hyperedges or an adjacency list; give "
        "--format hyperedges, --format choices if each is a name with its ranked choices, or "
        "--columns u=1,v=2 if each is one edge");
  }
  if (length <= length_) return;
  length_ = length;
  ends_with_name_ = is_name;
}

}  // namespace locis::detail

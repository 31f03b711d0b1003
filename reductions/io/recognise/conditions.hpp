// --where, which reads only some rows of a table.
#pragma once

#include <string>
#include <vector>

#include "reductions/io/tables/table.hpp"

namespace locis::detail {

/// COLUMN=VALUE or COLUMN!=VALUE, with the column by its name or its number from 1.
struct WrittenCondition {
  /// Throws Error.
  explicit WrittenCondition(const std::string& text);

  std::string column;
  std::string value;
  bool is_equal = true;
};

/// Whether one of them names a column, so that the table must have a header.
bool needs_header(const std::vector<std::string>& where);
/// Fails if the table lacks one of the columns.
std::vector<RowCondition> conditions_on(const Table& table, const std::vector<std::string>& where);

}  // namespace locis::detail

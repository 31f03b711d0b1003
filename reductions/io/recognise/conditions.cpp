#include "reductions/io/recognise/conditions.hpp"

#include <algorithm>

#include "reductions/io/recognise/columns.hpp"

namespace locis::detail {

WrittenCondition::WrittenCondition(const std::string& text) {
  const std::size_t equals = text.find('=');
  if (equals != std::string::npos && equals > 0) {
    is_equal = text[equals - 1] != '!';
    column = trimmed(std::string_view(text).substr(0, is_equal ? equals : equals - 1));
    value = trimmed(std::string_view(text).substr(equals + 1));
  }
  if (column.empty())
    throw Error("--where takes COLUMN=VALUE or COLUMN!=VALUE, and not " + in_quotes(text));
}

bool needs_header(const std::vector<std::string>& where) {
  return std::ranges::any_of(where, [](const std::string& text) {
    return !is_counting_number(WrittenCondition(text).column);
  });
}

std::vector<RowCondition> conditions_on(const Table& table, const std::vector<std::string>& where) {
  std::vector<RowCondition> conditions;
  for (const std::string& text : where) {
    const WrittenCondition written(text);
    conditions.push_back(
        {column_called(written.column, "for --where", table), written.value, written.is_equal});
  }
  return conditions;
}

}  // namespace locis::detail

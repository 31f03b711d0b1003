#include "apps/report/table.hpp"

#include <algorithm>

namespace locis::detail {
namespace {

std::size_t width_of(std::string_view text) {
  return std::ranges::count_if(text, [](char c) { return (c & 0xC0) != 0x80; });
}

}  // namespace

void write_text(const ReportTable& table, TextWriter& out) {
  std::vector<std::vector<std::string>> rows(1);
  for (const ReportTable::Column& column : table.columns) rows[0].push_back(column.name);
  rows.insert(rows.end(), table.rows.begin(), table.rows.end());
  std::vector<std::size_t> widths(table.columns.size(), 0);
  for (std::vector<std::string>& row : rows) {
    for (std::size_t column = 0; column < row.size(); ++column) {
      std::ranges::replace_if(
          row[column], [](unsigned char c) { return c < ' ' || c == 0x7F; }, '?');
      widths[column] = std::max(widths[column], width_of(row[column]));
    }
  }
  for (const std::vector<std::string>& row : rows) {
    std::string line;
    for (std::size_t column = 0; column < row.size(); ++column) {
      const std::string padding(widths[column] - width_of(row[column]), ' ');
      line +=
          (table.columns[column].holds_numbers ? padding + row[column] : row[column] + padding) +
          "  ";
    }
    out << line.substr(0, line.find_last_not_of(' ') + 1) << '\n';
  }
}

}  // namespace locis::detail

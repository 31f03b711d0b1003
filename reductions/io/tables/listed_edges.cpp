#include "reductions/io/tables/listed_edges.hpp"

#include "reductions/io/answers/escape.hpp"
#include "reductions/model/values/words.hpp"

namespace locis::detail {

ListedEdges read_listed_edges(Table& table, const ListedColumns& columns, bool has_ids) {
  ListedEdges listed;
  Solution& solution = listed.edges;
  if (columns.skips_first_row) table.next();
  while (table.next()) {
    for (const std::size_t column : columns.ends) {
      if (has_ids && table.field(column).empty()) continue;
      solution.add_end(without_formula_guard(table.filled(column)));
    }
    std::optional<std::int64_t> time;
    if (columns.time) {
      time = parse_integer<std::int64_t>(table.filled(*columns.time));
      if (!time) table.fail("the time " + in_quotes(table.field(*columns.time)) + " is no label");
    }
    solution.close_edge(
        columns.id ? std::optional(without_formula_guard(table.filled(*columns.id))) : std::nullopt,
        time);
    if (columns.start) solution.add_start(without_formula_guard(table.field(*columns.start)));
    if (columns.table)
      solution.add_table(parse_integer<std::uint32_t>(table.field(*columns.table)).value_or(0));
    listed.lines.push_back(table.source().line_number());
  }
  return listed;
}

}  // namespace locis::detail

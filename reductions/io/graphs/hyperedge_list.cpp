// One hyperedge on each line, as the names of its ends.
#include <algorithm>

#include "reductions/io/graphs/formats.hpp"
#include "reductions/io/recognise/header_search.hpp"
#include "reductions/io/tables/field_kinds.hpp"

namespace locis::detail {
namespace {

/// Its names are words of a header, and none of them is an end of the next rows.
bool starts_with_header(const std::vector<Fields>& rows) {
  const auto recurs = [&](const std::string& name) {
    return std::any_of(rows.begin() + 1, rows.end(), [&](const Fields& row) {
      return std::ranges::any_of(row,
                                 [&](const auto& end) { return stem_of(end) == stem_of(name); });
    });
  };
  return rows.size() > 1 && count_known_names(rows[0], {}) == rows[0].size() &&
         std::ranges::none_of(rows[0], recurs);
}

}  // namespace

void read_hyperedge_list(LineReader& lines, GraphBuilder& graph) {
  if (graph.columns().text_for("u") || graph.columns().text_for("v")) {
    lines.fail_at(0, "in a list of hyperedges, --columns names only the weight");
  }
  graph.begin_hyperedges();
  TableReader table(lines, {.fewest_columns = 1, .takes_all_rows = true});
  std::optional<KeptRows>& kept = graph.begin_rows(table);
  if (!table.has_rows()) return;
  const std::optional<std::size_t> weight = graph.columns().find("weight", table);
  if (graph.wants_weights() && !weight)
    lines.fail_at(0, "say which field is the weight, as in --columns weight=1");
  if (graph.table_settings().header.value_or(starts_with_header(table.ragged_sample(20))) &&
      table.next()) {
    lines.reading().notes.push_back("skipped the header in line " +
                                    std::to_string(lines.line_number()));
    if (kept) kept->layout.header.assign(table.fields().begin(), table.fields().end());
  }
  std::vector<std::string_view> ends;
  while (table.next()) {
    ends.clear();
    for (std::size_t field = 0; field < table.fields().size(); ++field) {
      if (field != weight && !table.field(field).empty()) ends.push_back(table.name(field));
    }
    if (ends.empty()) table.fail("the hyperedge has no end");
    graph.add_hyperedge(ends);
    if (kept) kept->add(table);
    if (weight) graph.add_weight(table.weight(*weight));
  }
}

}  // namespace locis::detail

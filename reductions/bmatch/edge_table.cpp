// A table with an edge in each row: SNAP, KONECT, CSV and the like.
#include <algorithm>

#include "reductions/bmatch/formats.hpp"
#include "reductions/input/text.hpp"

namespace locis::detail {
namespace {

using Column = std::optional<std::size_t>;

std::vector<std::size_t> class_columns(const TableReader& table) {
  std::vector<std::size_t> columns;
  for (const char* word : {"class", "category", "topic", "genre", "group", "type", "label"}) {
    for (std::size_t column = 0; column < table.header().size(); ++column) {
      if (plain_name(table.header()[column]) == word) columns.push_back(column);
    }
  }
  return columns;
}

/// The roles in turn take the column that the user chose, that the header suggests, or that is
/// next.
class ColumnFinder {
 public:
  ColumnFinder(const TableReader& table, const GraphBuilder& graph) : table_(table) {
    const ColumnChoice& choice = graph.columns();
    std::tie(u, v) = end_columns(table, choice);
    weight = choice.find("weight", table);
    group = choice.find("class", table);
    if (!choice.text_for("u") && !choice.text_for("v")) move_ends_off_other_roles(graph);
    if (graph.wants_weights()) suggest(weight, columns_meaning(table, Meaning::weight));
    if (graph.wants_classes()) suggest(group, class_columns(table));
    if (graph.wants_weights() && graph.wants_classes() && !weight && !group) ask_for("class");
    if (graph.wants_weights()) take_next(weight, "weight");
    if (graph.wants_classes()) take_next(group, "class");
    show_columns(table, {{"u", u}, {"v", v}, {"class", group}, {"weight", weight}});
  }

  std::size_t u = 0;
  std::size_t v = 0;
  Column weight;
  Column group;

 private:
  /// The ends are the first two columns only if the header gives those no other role.
  void move_ends_off_other_roles(const GraphBuilder& graph) {
    std::vector<std::size_t> taken =
        graph.wants_classes() ? class_columns(table_) : std::vector<std::size_t>();
    for (const std::size_t column : columns_meaning(table_, Meaning::weight)) {
      if (plain_name(table_.header()[column]) != "w") taken.push_back(column);  // as in "v,w"
    }
    const auto is_taken = [&](std::size_t column) {
      return column == weight || column == group || std::ranges::count(taken, column) > 0;
    };
    std::vector<std::size_t> left;
    for (std::size_t column = table_.first_column(); column < table_.width(); ++column) {
      if (!is_taken(column)) left.push_back(column);
    }
    if ((is_taken(u) || is_taken(v)) && left.size() >= 2)
      std::tie(u, v) = std::tie(left[0], left[1]);
  }

  bool is_free(std::size_t column) const {
    return column != u && column != v && column != weight && column != group;
  }
  void suggest(Column& role, const std::vector<std::size_t>& columns) {
    for (const std::size_t column : columns) {
      if (!role && is_free(column)) role = column;
    }
  }
  void take_next(Column& role, const std::string& name) {
    for (std::size_t column = table_.first_column(); column < table_.width(); ++column) {
      suggest(role, {column});
    }
    if (!role) ask_for(name);
  }
  [[noreturn]] void ask_for(const std::string& role) const {
    table_.lines().fail_at(0, "found no " + role + " column; name one with --columns " + role +
                                  "=; " + list_columns(table_));
  }

  const TableReader& table_;
};

}  // namespace

void read_edge_table(LineReader& lines, GraphBuilder& graph) {
  TableReader table(lines, {2, graph.columns().header_names()});
  if (!table.has_rows()) return;
  const ColumnFinder columns(table, graph);
  while (table.next()) {
    const std::string_view first = table.filled(columns.u);
    graph.add_edge(first, table.filled(columns.v));
    if (columns.weight) graph.add_weight(table.weight(*columns.weight));
    if (columns.group) graph.add_class(table.filled(*columns.group));
  }
}

}  // namespace locis::detail

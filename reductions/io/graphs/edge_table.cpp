// A table with an edge in each row, as in SNAP, KONECT, CSV and NetworkX's edge lists, and a list
// with the ends of a hyperedge on each line.
#include "reductions/io/graphs/formats.hpp"
#include "reductions/io/tables/kept_rows.hpp"
#include "reductions/io/times/times.hpp"

namespace locis::detail {
namespace {

/// Null unless the rows are to be kept.
std::shared_ptr<TableRows> begin_rows(const Schema& schema, GraphBuilder& graph) {
  if (schema.rows_kept == RowsKept::none) return nullptr;
  auto rows = std::make_shared<TableRows>(schema.layout, schema.rows_kept == RowsKept::text);
  graph.so_far().kept_rows = rows;
  return rows;
}

void add_row(Table& table, const EdgeColumns& columns, GraphBuilder& graph) {
  if (columns.ends.size() == 2) {
    const std::string_view first = table.name(columns.ends[0]);
    graph.add_edge(first, table.name(columns.ends[1]));
  } else {
    std::vector<std::string_view> ends;
    for (const std::size_t column : columns.ends) {
      if (ends.size() < 2 || !table.lacks(column)) ends.push_back(table.name(column));
    }
    graph.add_hyperedge(ends);
  }
  if (columns.weight) graph.add_weight(table.weight(*columns.weight));
  if (columns.edge_class) graph.add_class(table.filled(*columns.edge_class));
}

}  // namespace

NetworkData read_edge_table(Table& table, const Schema& schema,
                            const std::function<void()>& look_at_row) {
  GraphBuilder graph(table.source(), schema);
  const std::shared_ptr<TableRows> kept = begin_rows(schema, graph);
  if (!schema.has_rows) return graph.finish();
  table.need(schema.needed_columns, schema.skips_incomplete);
  if (schema.columns.ends.size() > 2) graph.begin_hyperedges();
  std::optional<TimesReader> times;
  if (schema.times) times.emplace(table, *schema.times, schema.time_format, schema.units);
  while (table.next()) {
    if (look_at_row) look_at_row();
    add_row(table, schema.columns, graph);
    if (times) times->read_row();
    if (kept) kept->add(table);
  }
  NetworkData network = graph.finish();
  for (const std::size_t end : schema.columns.ends)
    network.end_headers.emplace_back(table.name_of(end));
  if (schema.columns.weight) network.weight_header = table.name_of(*schema.columns.weight);
  if (times) network.times = times->finish(schema.days_are_alike);
  if (!times) table.source().note("read " + counted(table.row_count(), "row"));
  return network;
}

NetworkData read_hyperedge_list(Table& table, const Schema& schema) {
  GraphBuilder graph(table.source(), schema);
  graph.begin_hyperedges();
  const std::shared_ptr<TableRows> kept = begin_rows(schema, graph);
  const Column weight = schema.columns.weight;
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
  return graph.finish();
}

}  // namespace locis::detail

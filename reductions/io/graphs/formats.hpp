// The readers of the graph formats. io/recognise decides among them.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "reductions/io/bytes/lines.hpp"
#include "reductions/io/graphs/graph_builder.hpp"
#include "reductions/io/tables/table.hpp"
#include "reductions/model/grid.hpp"

namespace locis::detail {

struct GraphFormat {
  /// What --columns selects in this format.
  enum class Selects { columns, attributes, none };

  /// As --format spells it.
  std::string name;
  /// It follows the word "a".
  const char* title;
  std::vector<std::string> extensions;
  Selects selects;
  /// Null for a format with columns, whose reader takes a Table.
  void (*read)(LineReader& lines, GraphBuilder& graph);
};

const std::vector<GraphFormat>& graph_formats();
std::vector<std::string> graph_format_names();
/// By its name or an extension. Throws Error.
const GraphFormat& graph_format_named(const std::string& name);

/// `look_at_row` may be empty. It is called on each row, before the row is read.
NetworkData read_edge_table(Table& table, const Schema& schema,
                            const std::function<void()>& look_at_row);
NetworkData read_hyperedge_list(Table& table, const Schema& schema);
/// It leaves open whether the rows and the columns are the same vertices.
Grid read_grid(Table& table, const Schema& schema);
/// With k columns of choices, a first choice weighs k and a last one 1.
NetworkData read_choices(Table& table, const Schema& schema);
NetworkData read_timed_gexf(LineReader& lines, const Schema& schema);

void read_matrix_market(LineReader& lines, GraphBuilder& graph);
void read_metis(LineReader& lines, GraphBuilder& graph);
void read_hmetis(LineReader& lines, GraphBuilder& graph);
void read_dimacs(LineReader& lines, GraphBuilder& graph);
void read_pace(LineReader& lines, GraphBuilder& graph);
void read_pajek(LineReader& lines, GraphBuilder& graph);
void read_graphml(LineReader& lines, GraphBuilder& graph);
void read_gexf(LineReader& lines, GraphBuilder& graph);
void read_gml(LineReader& lines, GraphBuilder& graph);
void read_dot(LineReader& lines, GraphBuilder& graph);
void read_json_graph(LineReader& lines, GraphBuilder& graph);

}  // namespace locis::detail

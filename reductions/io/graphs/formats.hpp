// The readers of the graph formats. recognise.hpp decides among them.
#pragma once

#include <string>
#include <vector>

#include "reductions/io/graphs/graph_builder.hpp"

namespace locis::detail {

struct GraphFormat {
  /// As --format spells it.
  std::string name;
  std::vector<std::string> extensions;
  void (*read)(LineReader& lines, GraphBuilder& graph);
};

const std::vector<GraphFormat>& graph_formats();
std::vector<std::string> graph_format_names();
/// By its name or an extension. Throws Error.
const GraphFormat& graph_format_named(const std::string& name);

void read_edge_table(LineReader& lines, GraphBuilder& graph);
void read_dense_matrix(LineReader& lines, GraphBuilder& graph);
void read_hyperedge_list(LineReader& lines, GraphBuilder& graph);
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

// The readers of the graph formats, and the choice among them.
#pragma once

#include <string>
#include <vector>

#include "reductions/bmatch/graph_builder.hpp"

namespace locis::detail {

struct GraphFormat {
  /// As --format spells it.
  std::string name;
  std::vector<std::string> extensions;
  void (*read)(LineReader& lines, GraphBuilder& graph);
};

const std::vector<GraphFormat>& graph_formats();
std::vector<std::string> graph_format_names();

/// The format of this name or, if that is empty, the one that the content or else the extension
/// shows. It consumes nothing.
const GraphFormat& choose_format(LineReader& lines, const std::string& name);

void read_edge_table(LineReader& lines, GraphBuilder& graph);
void read_matrix_market(LineReader& lines, GraphBuilder& graph);
void read_metis(LineReader& lines, GraphBuilder& graph);
void read_dimacs(LineReader& lines, GraphBuilder& graph);
void read_graphml(LineReader& lines, GraphBuilder& graph);
void read_hmetis(LineReader& lines, GraphBuilder& graph);

}  // namespace locis::detail

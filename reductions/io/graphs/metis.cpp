// The graph format of METIS 5 and the hypergraph format of hMETIS 1.5, as in their manuals.
// The sizes and weights of vertices are passed over: they are not capacities.
#include "reductions/io/graphs/formats.hpp"
#include "reductions/io/graphs/numbered_lines.hpp"

namespace locis::detail {
namespace {

/// The header's field "fmt", whose digits are flags.
struct Contents {
  bool edge_weights = false;
  bool vertex_weights = false;
  bool vertex_sizes = false;
};

Contents read_contents(NumberedLines& in, std::int64_t most, const Source& source) {
  const std::int64_t code = in.at_end() ? 0 : in.integer("the format code", 0, most);
  if (code % 10 > 1 || code / 10 % 10 > 1) in.fail("the format code may hold only 0 and 1");
  if (code >= 10) source.note("vertex weights are ignored; see --capacities");
  return {code % 10 == 1, code / 10 % 10 == 1, code >= 100};
}

void read_edge_weight(NumberedLines& in, GraphBuilder& graph) {
  const std::string_view weight = in.word();
  if (weight.empty()) in.fail("the weight is missing");
  if (graph.wants_weights()) graph.add_weight(weight);
}

}  // namespace

void read_metis(LineReader& lines, GraphBuilder& graph) {
  NumberedLines in(lines, "%", "METIS");
  in.go_to_header();
  const std::int64_t vertices = in.integer("the number of vertices");
  const std::int64_t edges = in.integer("the number of edges", 0, kMaxTotalWeight);
  const Contents has = read_contents(in, 111, lines);
  const std::int64_t constraints = in.at_end() ? 0 : in.integer("ncon", 0, kMaxTotalWeight);
  in.expect_end();
  if (constraints > 1 && !has.vertex_weights)
    in.fail("ncon needs a format code with vertex weights");
  const std::int64_t leading = (has.vertex_sizes ? 1 : 0) +
                               (has.vertex_weights ? std::max<std::int64_t>(constraints, 1) : 0);
  graph.begin_nodes();
  graph.declare_numbers(vertices, vertices, has.edge_weights);

  std::int64_t vertex = 0;
  std::int64_t neighbours = 0;
  for (; vertex < vertices && in.next_line(); ++vertex) {
    for (std::int64_t i = 0; i < leading; ++i) in.integer("the vertex weight");
    for (; !in.at_end(); ++neighbours) {
      graph.add_edge(static_cast<VertexId>(vertex), in.vertex(vertices));
      if (has.edge_weights) read_edge_weight(in, graph);
    }
  }
  if (in.next_filled_line()) in.expect_count(vertices + 1, vertices, "vertex line");
  // Editors strip the blank lines of the last vertices, which loses nothing.
  if (neighbours == 2 * edges) return;
  in.expect_count(vertex, vertices, "vertex line");
  lines.warn("the header promises " + counted(edges, "edge") +
             ", each listed twice, but there are " + counted(neighbours, "neighbour"));
}

void read_hmetis(LineReader& lines, GraphBuilder& graph) {
  NumberedLines in(lines, "%", "hMETIS");
  in.go_to_header();
  const std::int64_t edges = in.integer("the number of hyperedges", 0, kMaxTotalWeight);
  const std::int64_t vertices = in.integer("the number of vertices");
  const Contents has = read_contents(in, 11, lines);
  in.expect_end();
  graph.begin_hyperedges();
  graph.declare_numbers(vertices, vertices, has.edge_weights);

  const std::int64_t declared = edges + (has.vertex_weights ? vertices : 0);
  std::int64_t found = 0;
  std::vector<VertexId> ends;
  while (in.next_filled_line() && ++found <= declared) {
    if (found > edges) {
      in.integer("the vertex weight");
      in.expect_end();
      continue;
    }
    if (has.edge_weights) read_edge_weight(in, graph);
    ends.assign(1, in.vertex(vertices));
    while (!in.at_end()) ends.push_back(in.vertex(vertices));
    graph.add_hyperedge(ends);
  }
  in.expect_count(found, declared, "data line");
}

}  // namespace locis::detail

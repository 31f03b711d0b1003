// The graphs of the PACE challenges: "p TYPE vertices edges", and then an edge on each line. The
// types hs and htd have hyperedges, and ocr counts its two sides.
#include "reductions/io/graphs/formats.hpp"
#include "reductions/io/graphs/numbered_lines.hpp"

namespace locis::detail {

void read_pace(LineReader& lines, GraphBuilder& graph) {
  NumberedLines in(lines, "c%#", "PACE");
  in.go_to_header();
  if (in.word() != "p") in.fail("the first line must be as in \"p tw 5 7\"");
  const std::string type(in.word());
  std::int64_t vertices = in.integer("the number of vertices", 0, kMaxTotalWeight);
  if (type == "ocr") vertices += in.integer("the number of free vertices", 0, kMaxTotalWeight);
  const std::int64_t declared = in.integer("the number of edges");
  // With a cutwidth in the header, an order of the vertices comes before the edges.
  std::int64_t lines_of_order = type == "ocr" && !in.at_end() ? vertices : 0;
  const bool has_hyperedges = type == "hs" || type == "htd";
  if (has_hyperedges) graph.begin_hyperedges();
  graph.begin_nodes();
  graph.declare_numbers(vertices, vertices, false);

  std::int64_t found = 0;
  std::vector<VertexId> ends;
  while (in.next_filled_line() && (lines_of_order > 0 || ++found <= declared)) {
    if (lines_of_order > 0) {
      --lines_of_order;
      continue;
    }
    if (type == "htd") in.integer("the number of the hyperedge");
    ends.assign(1, in.vertex(vertices));
    if (has_hyperedges) {
      while (!in.at_end()) ends.push_back(in.vertex(vertices));
      graph.add_hyperedge(ends);
    } else {
      graph.add_edge(ends[0], in.vertex(vertices));
      in.expect_end();
    }
  }
  in.expect_count(found, declared, "edge");
}

}  // namespace locis::detail

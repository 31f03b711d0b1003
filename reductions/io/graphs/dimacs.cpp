// The graph formats of the DIMACS challenges: a line "p TYPE vertices edges", then "e u v [weight]"
// or "a u v weight". Lines "n" describe vertices, and are passed over.
#include "reductions/io/graphs/formats.hpp"
#include "reductions/io/graphs/numbered_lines.hpp"

namespace locis::detail {

void read_dimacs(LineReader& lines, GraphBuilder& graph) {
  NumberedLines in(lines, "c%#", "DIMACS");
  in.go_to_header();
  if (in.word() != "p") in.fail("the first line must be as in \"p edge 5 7\"");
  const std::string type(in.word());
  if (type == "cnf" || type == "wcnf") lines.fail("this is a formula; try locis maxsat");
  const std::int64_t vertices = in.integer("the number of vertices");
  const std::int64_t declared = in.integer("the number of edges");
  graph.begin_nodes();
  // An arc of a minimum-cost flow has three numbers, and none of them is plainly its weight.
  graph.declare_numbers(vertices, vertices, type != "min");

  std::int64_t edges = 0;
  while (in.next_filled_line()) {
    const std::string_view kind = in.word();
    if (kind == "n" || kind == "v" || kind == "d" || kind == "x") continue;
    if (kind != "e" && kind != "a")
      in.fail("a line starts with e, a, n or c, not " + in_quotes(kind));
    if (kind == "a") graph.mark_directed();
    const VertexId first = in.vertex(vertices);
    graph.add_edge(first, in.vertex(vertices));
    if (graph.wants_weights()) graph.add_weight(in.word());
    ++edges;
  }
  if (edges != declared) {
    lines.warn("the header promises " + counted(declared, "edge") + ", but there are " +
               std::to_string(edges));
  }
}

}  // namespace locis::detail

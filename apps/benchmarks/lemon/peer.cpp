// LEMON has no b-matching, so above b = 1 it gets Tutte's gadget: b copies of each vertex, and two
// joined nodes for each edge, which add one to the size whether the edge is chosen or not.
#include "apps/benchmarks/lemon/peer.hpp"

#include <memory>

#include <lemon/matching.h>
#include <lemon/smart_graph.h>

namespace locis::benchmark {

std::function<std::int64_t()> prepare_lemon(std::uint32_t vertex_count,
                                            const std::vector<std::uint32_t>& ends, int capacity) {
  const auto graph = std::make_shared<lemon::SmartGraph>();
  const auto copy_of = [&](std::uint32_t vertex, int copy) {
    return lemon::SmartGraph::nodeFromId(static_cast<int>(vertex) * capacity + copy);
  };
  const auto node_beside = [&](std::uint32_t vertex) {
    if (capacity == 1) return copy_of(vertex, 0);
    const lemon::SmartGraph::Node node = graph->addNode();
    for (int copy = 0; copy < capacity; ++copy) graph->addEdge(node, copy_of(vertex, copy));
    return node;
  };
  for (std::size_t node = 0; node < std::size_t{vertex_count} * capacity; ++node) graph->addNode();
  for (std::size_t end = 0; end < ends.size(); end += 2) {
    const lemon::SmartGraph::Node first = node_beside(ends[end]);
    graph->addEdge(first, node_beside(ends[end + 1]));
  }
  const std::int64_t surplus = capacity == 1 ? 0 : static_cast<std::int64_t>(ends.size() / 2);
  return [graph, surplus] {
    lemon::MaxMatching<lemon::SmartGraph> matching(*graph);
    matching.run();
    return matching.matchingSize() - surplus;
  };
}

}  // namespace locis::benchmark

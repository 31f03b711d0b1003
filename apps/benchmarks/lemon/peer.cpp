// LEMON has no b-matching, so above b = 1 it gets Tutte's gadget: b copies of each vertex, and two
// joined nodes for each edge. All links of those have the edge's weight, so they add it once if the
// edge is left out, and twice if it is chosen.
#include "apps/benchmarks/lemon/peer.hpp"

#include <algorithm>
#include <memory>
#include <numeric>

#include <lemon/matching.h>
#include <lemon/smart_graph.h>

namespace locis::benchmark {
namespace {

using lemon::SmartGraph;

struct Gadget {
  SmartGraph graph;
  SmartGraph::EdgeMap<std::int64_t> weights{graph};
  std::int64_t surplus = 0;
};

}  // namespace

std::function<std::int64_t()> prepare_lemon(const std::vector<std::uint32_t>& capacities,
                                            const std::vector<std::uint32_t>& ends,
                                            const std::vector<std::int64_t>& weights) {
  const auto gadget = std::make_shared<Gadget>();
  SmartGraph& graph = gadget->graph;
  std::vector<int> first_copy(capacities.size() + 1, 0);
  std::partial_sum(capacities.begin(), capacities.end(), first_copy.begin() + 1);
  while (graph.nodeNum() < first_copy.back()) graph.addNode();
  const bool is_plain =
      std::all_of(capacities.begin(), capacities.end(), [](auto each) { return each == 1; });
  for (std::size_t edge = 0; 2 * edge < ends.size(); ++edge) {
    const std::int64_t weight = weights.empty() ? 1 : weights[edge];
    const auto node_beside = [&](std::uint32_t vertex) {
      if (is_plain) return SmartGraph::nodeFromId(first_copy[vertex]);
      const SmartGraph::Node node = graph.addNode();
      for (int copy = first_copy[vertex]; copy < first_copy[vertex + 1]; ++copy) {
        gadget->weights.set(graph.addEdge(node, SmartGraph::nodeFromId(copy)), weight);
      }
      return node;
    };
    const SmartGraph::Node first = node_beside(ends[2 * edge]);
    gadget->weights.set(graph.addEdge(first, node_beside(ends[2 * edge + 1])), weight);
    if (!is_plain) gadget->surplus += weight;
  }
  if (weights.empty()) {
    return [gadget] {
      lemon::MaxMatching<SmartGraph> matching(gadget->graph);
      matching.run();
      return matching.matchingSize() - gadget->surplus;
    };
  }
  return [gadget] {
    lemon::MaxWeightedMatching<SmartGraph, decltype(gadget->weights)> matching(gadget->graph,
                                                                               gadget->weights);
    matching.run();
    return matching.matchingWeight() - gadget->surplus;
  };
}

}  // namespace locis::benchmark

#include "core/forms/components.hpp"

#include <algorithm>

#include <gtest/gtest.h>

#include "core/support/lists.hpp"
#include "tests/support/random_systems.hpp"

namespace locis::test {
namespace {

TEST(Components, AgreeWithReachabilityAndWithEveryColouring) {
  for (unsigned seed = 0; seed < 2000; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const Hypergraph graph = random_hypergraph(random, static_cast<Shape>(seed % 5), 7);
    detail::Stop never;
    const detail::Bipartition components(graph, never);
    auto label = detail::all_below(graph.vertex_count());
    for (EdgeId edge = 0; edge < graph.edge_count(); ++edge) {
      for (const VertexId end : graph.ends(edge)) {
        std::ranges::replace(label, +label[end], +label[graph.ends(edge)[0]]);
      }
    }
    for (VertexId a = 0; a < graph.vertex_count(); ++a) {
      if (graph.edges_at(a).empty()) continue;
      for (VertexId b = 0; b < graph.vertex_count(); ++b) {
        EXPECT_EQ(components.of_row[a] == components.of_row[b], label[a] == label[b]);
      }
      const auto splits = [&](const auto& side) {
        return std::ranges::all_of(detail::all_below(graph.edge_count()), [&](EdgeId edge) {
          const auto ends = graph.ends(edge);
          return label[ends[0]] != label[a] || (ends.size() == 2 && side(ends[0]) != side(ends[1]));
        });
      };
      const bool colourable = std::ranges::any_of(detail::all_below(128), [&](unsigned bits) {
        return splits([&](VertexId vertex) { return bits >> vertex & 1U; });
      });
      EXPECT_EQ(components.bipartite[components.of_row[a]], colourable);
      EXPECT_EQ(splits([&](VertexId vertex) { return components.on_right[vertex]; }), colourable);
    }
  }
}

}  // namespace
}  // namespace locis::test

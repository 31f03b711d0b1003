// Which side of a bipartite graph should start the searches for augmenting paths.
#pragma once

#include <cstdint>
#include <vector>

#include "core/forms/components.hpp"

namespace locis::detail {

/// `room` is the most edges that each vertex can take. In a bipartite component it is the side with
/// less room, so that searches soon find some on the other, unless that side has the hubs: a vertex
/// scans all its edges for each one that it gains. In any other component, all vertices search.
/// Throws Stopped.
struct SearchingSide {
  SearchingSide(const Hypergraph& graph, const Bipartition& components,
                const std::vector<std::uint32_t>& room, Stop& stop);

  std::vector<bool> contains;
  /// Those with the least choice come first.
  std::vector<VertexId> vertices;
};

}  // namespace locis::detail

// What a solution means for each vertex.
#pragma once

#include <string>

#include "core/support/lists.hpp"
#include "reductions/model/name_index.hpp"

namespace locis::detail {

/// No picture has more rows.
inline constexpr std::size_t kMostVertexRows = 100;

struct VertexUses {
  VertexUses(const SystemInstance& its_instance, const Solution& solution)
      : instance(its_instance),
        edges(NameIndex(instance).edges(solution)),
        places_at(group<std::uint32_t>(instance.named_vertex_count(), [&](const auto& emit) {
          for (std::uint32_t place = 0; place < edges.size(); ++place) {
            for (const VertexId end : ends(place)) emit(end, place);
          }
        })) {}

  VertexId vertex_count() const { return places_at.size(); }
  std::span<const VertexId> ends(std::uint32_t place) const {
    return instance.named_ends(edges[place]);
  }
  std::string name(VertexId vertex) const {
    return instance.vertex_label(vertex).value_or(instance.vertex_name(vertex));
  }

  const SystemInstance& instance;
  /// In the solution's order.
  std::vector<EdgeId> edges;
  /// Those of each vertex, by their places in the solution.
  Lists<std::uint32_t> places_at;
};

}  // namespace locis::detail

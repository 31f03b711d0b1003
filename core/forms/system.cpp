#include "locis/system.hpp"

#include <string>
#include <utility>

namespace locis {

System::System(Hypergraph graph, LocalSystemPtr everywhere) : graph_(std::move(graph)) {
  if (!everywhere) throw Error("a local system must not be null");
  index_of_system_[everywhere.get()] = 0;
  local_systems_.push_back(std::move(everywhere));
}

void System::set_local_system(VertexId vertex, LocalSystemPtr local) {
  if (!local) throw Error("a local system must not be null");
  if (vertex >= graph_.vertex_count()) throw Error("there is no vertex " + std::to_string(vertex));
  index_of_vertex_.resize(graph_.vertex_count(), 0);
  const auto [entry, is_new] = index_of_system_.try_emplace(local.get(), local_systems_.size());
  if (is_new) local_systems_.push_back(std::move(local));
  index_of_vertex_[vertex] = entry->second;
}

bool System::independent(EdgeSpan edges) const {
  std::vector<bool> chosen(graph_.edge_count());
  for (const EdgeId edge : edges) {
    if (edge >= graph_.edge_count() || chosen[edge]) return false;
    chosen[edge] = true;
  }
  std::vector<EdgeId> here;
  for (VertexId vertex = 0; vertex < graph_.vertex_count(); ++vertex) {
    here.clear();
    for (const EdgeId edge : graph_.edges_at(vertex)) {
      if (chosen[edge]) here.push_back(edge);
    }
    if (!here.empty() && !local_system(vertex).independent(site(vertex), here)) return false;
  }
  return true;
}

}  // namespace locis

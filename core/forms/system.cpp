#include "locis/system.hpp"

#include <string>
#include <utility>

namespace locis {
namespace {

void check_local_system(const LocalSystemPtr& local, const Hypergraph& graph) {
  if (!local) throw Error("a local system must not be null");
  if (!local->applies_to(graph)) throw Error("the local system was made for another graph");
}

}  // namespace

System::System(Hypergraph graph, LocalSystemPtr everywhere) : graph_(std::move(graph)) {
  check_local_system(everywhere, graph_);
  index_of_system_[everywhere.get()] = 0;
  local_systems_.push_back(std::move(everywhere));
}

void System::set_local_system(VertexId vertex, LocalSystemPtr local) {
  check_local_system(local, graph_);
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

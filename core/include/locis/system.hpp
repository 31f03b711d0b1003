#pragma once

#include <cstdint>
#include <unordered_map>
#include <vector>

#include "locis/hypergraph.hpp"
#include "locis/local_system.hpp"

namespace locis {

/// An independence system defined on a hypergraph: a set of edges is independent when, at every
/// vertex, its edges there are independent in that vertex's local system.
class System {
 public:
  /// `everywhere` serves each vertex that is not given a local system of its own. Both functions
  /// throw Error if the local system is null, or was made for another graph.
  System(Hypergraph graph, LocalSystemPtr everywhere);

  void set_local_system(VertexId vertex, LocalSystemPtr local);

  const Hypergraph& graph() const { return graph_; }
  Site site(VertexId vertex) const { return {graph_, vertex}; }
  const LocalSystem& local_system(VertexId vertex) const {
    return *local_systems_[local_system_index(vertex)];
  }

  /// The distinct local systems, and which of them serves a vertex.
  const std::vector<LocalSystemPtr>& local_systems() const { return local_systems_; }
  std::uint32_t local_system_index(VertexId vertex) const {
    return index_of_vertex_.empty() ? 0 : index_of_vertex_[vertex];
  }

  /// False also if `edges` repeats an edge or names one that does not exist.
  bool independent(EdgeSpan edges) const;

 private:
  Hypergraph graph_;
  std::vector<LocalSystemPtr> local_systems_;
  std::vector<std::uint32_t> index_of_vertex_;  // empty while one system serves all
  std::unordered_map<const LocalSystem*, std::uint32_t> index_of_system_;
};

}  // namespace locis

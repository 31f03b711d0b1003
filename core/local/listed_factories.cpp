// The public functions that make the listed systems. Each checks data that is given by edge, and
// hands every vertex its own part of it.
#include <algorithm>
#include <string>
#include <utility>

#include "core/local/explicit.hpp"
#include "core/local/graphic.hpp"
#include "core/local/laminar.hpp"
#include "core/local/linear.hpp"
#include "core/local/transversal.hpp"
#include "core/support/lists.hpp"

namespace locis {
namespace {

using Numbers = std::vector<std::uint32_t>;

/// The classes, sets, nodes or slots of the edges at one vertex, numbered from 0 without gaps.
struct LocalLabels {
  /// `labels[edge]` is one number or a range of them.
  template <class Labels>
  LocalLabels(EdgeSpan edges, const Labels& labels) {
    for (const EdgeId edge : edges) {
      for (const std::uint32_t label : as_range(labels[edge])) given.push_back(label);
    }
    std::ranges::sort(given);
    given.erase(std::unique(given.begin(), given.end()), given.end());
    for (const EdgeId edge : edges) {
      for (const std::uint32_t label : as_range(labels[edge])) {
        of_edges.push(
            static_cast<std::uint32_t>(std::ranges::lower_bound(given, label) - given.begin()));
      }
      of_edges.close();
    }
  }

  /// For each label, the positions of the edges that have it.
  Lists<std::uint32_t> members() const {
    return detail::transpose(of_edges, static_cast<std::uint32_t>(given.size()));
  }

  /// The caller's own number for each label.
  Numbers given;
  Lists<std::uint32_t> of_edges;

 private:
  using Range = std::span<const std::uint32_t>;
  static Range as_range(Range labels) { return labels; }
  static Range as_range(const std::uint32_t& label) { return {&label, 1}; }
};

void require_one_for_each_edge(const Hypergraph& graph, std::size_t count,
                               const std::string& what) {
  if (count != graph.edge_count()) throw Error("there must be one " + what + " for each edge");
}

/// For each edge, the sets that hold it.
Lists<std::uint32_t> sets_of_each_edge(const Hypergraph& graph, const Lists<EdgeId>& sets) {
  Numbers latest_set(graph.edge_count(), detail::kNone);
  for (std::uint32_t set = 0; set < sets.size(); ++set) {
    for (const EdgeId edge : sets[set]) {
      const bool is_known = edge < graph.edge_count();
      if (is_known && std::exchange(latest_set[edge], set) != set) continue;
      throw Error("set " + std::to_string(set) + " has the " + (is_known ? "" : "unknown ") +
                  "edge " + std::to_string(edge) + (is_known ? " twice" : ""));
    }
  }
  return detail::transpose(sets, graph.edge_count());
}

/// Calls `add(local, vertex, edges)` for each vertex of the graph.
template <class Listed, class Add>
LocalSystemPtr at_every_vertex(const Hypergraph& graph, const Add& add) {
  auto local = std::make_shared<Listed>();
  local->tie_to(graph);
  for (VertexId vertex = 0; vertex < graph.vertex_count(); ++vertex) {
    add(*local, vertex, graph.edges_at(vertex));
  }
  return local;
}

}  // namespace

LocalSystemPtr class_system(const Hypergraph& graph, const Numbers& classes,
                            std::uint32_t per_class) {
  return class_system(graph, classes, Numbers(graph.vertex_count(), per_class));
}

LocalSystemPtr class_system(const Hypergraph& graph, const Numbers& classes,
                            const Numbers& per_class) {
  require_one_for_each_edge(graph, classes.size(), "class");
  if (per_class.size() != graph.vertex_count()) {
    throw Error("there must be one limit per class for each vertex");
  }
  return at_every_vertex<detail::LaminarMatroids>(
      graph, [&](auto& local, VertexId vertex, EdgeSpan edges) {
        const Lists<std::uint32_t> sets = LocalLabels(edges, classes).members();
        local.add_vertex(vertex, edges.size(), sets, Numbers(sets.size(), per_class[vertex]));
      });
}

LocalSystemPtr laminar_system(const Hypergraph& graph, const Lists<EdgeId>& sets,
                              const Numbers& capacities) {
  if (capacities.size() != sets.size()) throw Error("there must be one capacity for each set");
  const Lists<std::uint32_t> sets_of_edges = sets_of_each_edge(graph, sets);
  return at_every_vertex<detail::LaminarMatroids>(graph, [&](auto& local, VertexId vertex,
                                                             EdgeSpan edges) {
    const LocalLabels own(edges, sets_of_edges);
    Numbers own_capacities;
    for (const std::uint32_t set : own.given) own_capacities.push_back(capacities[set]);
    if (const auto pair = local.add_vertex(vertex, edges.size(), own.members(), own_capacities)) {
      throw Error("the sets " + std::to_string(own.given[pair->first]) + " and " +
                  std::to_string(own.given[pair->second]) + " cross at vertex " +
                  std::to_string(vertex) + "; they must be disjoint or nested");
    }
  });
}

LocalSystemPtr graphic_system(const Hypergraph& graph,
                              const std::vector<std::array<std::uint32_t, 2>>& links) {
  require_one_for_each_edge(graph, links.size(), "link");
  return at_every_vertex<detail::GraphicMatroids>(
      graph, [&](auto& local, VertexId vertex, EdgeSpan edges) {
        const Lists<std::uint32_t> nodes = LocalLabels(edges, links).of_edges;
        std::vector<detail::GraphicMatroids::Link> own(edges.size());
        for (std::size_t edge = 0; edge < own.size(); ++edge)
          std::ranges::copy(nodes[edge], own[edge].begin());
        local.add_vertex(vertex, own);
      });
}

LocalSystemPtr transversal_system(const Hypergraph& graph, const Lists<std::uint32_t>& slots) {
  require_one_for_each_edge(graph, slots.size(), "list of slots");
  return at_every_vertex<detail::TransversalMatroids>(
      graph, [&](auto& local, VertexId vertex, EdgeSpan edges) {
        local.add_vertex(vertex, LocalLabels(edges, slots).of_edges);
      });
}

LocalSystemPtr linear_system(const Hypergraph& graph, const Lists<std::int64_t>& vectors,
                             std::uint32_t prime) {
  require_one_for_each_edge(graph, vectors.size(), "vector");
  if (!detail::LinearMatroids::is_prime(prime)) {
    throw Error("the modulus " + std::to_string(prime) + " is not a prime");
  }
  const std::size_t dimension = vectors.empty() ? 0 : vectors[0].size();
  for (EdgeId edge = 0; edge < vectors.size(); ++edge) {
    if (vectors[edge].size() == dimension) continue;
    throw Error("the vectors of the edges 0 and " + std::to_string(edge) + " differ in length");
  }
  return at_every_vertex<detail::LinearMatroids>(
      graph, [&](auto& local, VertexId vertex, EdgeSpan edges) {
        Numbers residues;
        for (const EdgeId edge : edges) {
          for (const std::int64_t entry : vectors[edge])
            residues.push_back((entry % prime + prime) % prime);
        }
        local.add_vertex(vertex, prime, dimension, residues);
      });
}

LocalSystemPtr explicit_system(const Hypergraph& graph, const Lists<EdgeId>& maximal) {
  const Lists<std::uint32_t> sets_of_edges = sets_of_each_edge(graph, maximal);
  return at_every_vertex<detail::ExplicitSystems>(
      graph, [&](auto& local, VertexId vertex, EdgeSpan edges) {
        local.add_vertex(vertex, edges.size(), LocalLabels(edges, sets_of_edges).members());
      });
}

}  // namespace locis

// Graphic matroids: each edge is a link between two nodes, and the links must form a forest.
// A step takes near-constant time until an edge is removed, and then the depth of the forest.
#pragma once

#include <array>

#include "core/local/matroid.hpp"

namespace locis::detail {

class GraphicMatroids final : public Matroid {
 public:
  using Link = std::array<std::uint32_t, 2>;

  /// A link for each edge of the vertex. Its nodes are numbered from 0, for this vertex alone.
  void add_vertex(VertexId vertex, std::span<const Link> links);

  bool write_clauses(const Site& site, ClauseSink& sink) const override {
    return write_circuits(site, sink);
  }

 private:
  class Forest;

  std::size_t state_size(std::uint32_t block) const override;
  bool fits(const State& state, Position edge) const override;
  void insert(const State& state, Position edge) const override;
  void erase(const State& state, Position edge) const override;
  void circuit(const State& state, Position edge, std::vector<Position>& out) const override;

  Lists<Link> links_;
  std::vector<std::uint32_t> node_counts_;
};

}  // namespace locis::detail

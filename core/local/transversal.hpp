// Transversal matroids: each edge needs a slot of its own, out of those that it lists. A step is
// one search for an augmenting path among the chosen edges of the vertex.
#pragma once

#include "core/local/matroid.hpp"

namespace locis::detail {

class TransversalMatroids final : public Matroid {
 public:
  /// Distinct slots for each edge of the vertex, numbered from 0 for this vertex alone.
  void add_vertex(VertexId vertex, const Lists<std::uint32_t>& slots);

  bool write_clauses(const Site& site, ClauseSink& sink) const override;

 private:
  class Seating;

  std::size_t state_size(std::uint32_t block) const override;
  bool fits(const State& state, Position edge) const override;
  void insert(const State& state, Position edge) const override;
  void erase(const State& state, Position edge) const override;
  void circuit(const State& state, Position edge, std::vector<Position>& out) const override;

  Lists<std::uint32_t> slots_;  // a list for each edge of each block
  std::vector<std::uint32_t> first_lists_;
  std::vector<std::uint32_t> slot_counts_;
};

}  // namespace locis::detail

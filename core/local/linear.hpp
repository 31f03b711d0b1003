// Linear matroids: each edge is a vector, and the vectors must be independent modulo a prime.
// A step costs the rank times the dimension.
#pragma once

#include "core/local/matroid.hpp"

namespace locis::detail {

class LinearMatroids final : public Matroid {
 public:
  static bool is_prime(std::uint32_t number);

  /// `entries` has `dimension` residues for each edge of the vertex, one edge after the other.
  void add_vertex(VertexId vertex, std::uint32_t prime, std::uint32_t dimension,
                  std::span<const std::uint32_t> entries);

  bool write_clauses(const Site& site, ClauseSink& sink) const override {
    return write_circuits(site, sink);
  }

 private:
  class Basis;
  struct Space {
    std::uint32_t prime;
    std::uint32_t dimension;
    std::uint32_t most_rows;
  };

  std::size_t state_size(std::uint32_t block) const override;
  bool fits(const State& state, Position edge) const override;
  void insert(const State& state, Position edge) const override;
  void erase(const State& state, Position edge) const override;
  void circuit(const State& state, Position edge, std::vector<Position>& out) const override;

  std::vector<Space> spaces_;
  Lists<std::uint32_t> entries_;
};

}  // namespace locis::detail

// Laminar matroids: capacities on sets of edges that are disjoint or nested. Partition matroids
// and the uniform one are special cases. A test costs the depth of the nesting.
#pragma once

#include <optional>
#include <utility>

#include "core/local/matroid.hpp"

namespace locis::detail {

class LaminarMatroids final : public Matroid {
 public:
  using SetPair = std::pair<std::uint32_t, std::uint32_t>;

  /// `sets` holds distinct positions below `degree`. If two sets cross, it returns them and adds
  /// nothing.
  std::optional<SetPair> add_vertex(VertexId vertex, std::uint32_t degree,
                                    const Lists<std::uint32_t>& sets,
                                    std::span<const std::uint32_t> capacities);

  bool write_rows(const Site& site, RowSink& sink) const override;

 private:
  struct Set {
    std::uint32_t parent;
    std::uint32_t capacity;
    /// The places of its edges.
    std::uint32_t first;
    std::uint32_t size;
  };

  Words chosen(const State& state) const;
  std::uint32_t innermost_full_set(const State& state, Position edge) const;
  void change_load(const State& state, Position edge, int change) const;

  std::size_t state_size(std::uint32_t block) const override;
  bool fits(const State& state, Position edge) const override;
  void insert(const State& state, Position edge) const override;
  void erase(const State& state, Position edge) const override;
  void circuit(const State& state, Position edge, std::vector<Position>& out) const override;

  Lists<Set> sets_;
  Lists<std::uint32_t> innermost_;  // the smallest set around each edge, or kNone
  Lists<std::uint32_t> places_;     // of each edge, in an order that keeps each set together
};

}  // namespace locis::detail

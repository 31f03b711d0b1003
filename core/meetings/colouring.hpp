// Gives each of some chosen pairs one of its edges, so that all rows of a packing hold. With plain
// slots, this is an edge colouring in which each pair has its own list of colours.
//
// A pair that finds no free edge takes one from the pairs that block it, and those then look for
// another. A chain of such steps exchanges two colours along an alternating path.
#pragma once

#include <vector>

#include "core/forms/packing.hpp"
#include "core/forms/pair_form.hpp"
#include "core/support/index_sets.hpp"
#include "core/support/random.hpp"

namespace locis::detail {

class Colouring {
 public:
  /// A pair takes only edges that have its weight in `pair_weights`, which is that of its heaviest.
  Colouring(const Packing& packing, const PairForm& form, const std::vector<Weight>& pair_weights,
            std::uint64_t seed, Stop& stop);

  /// These pairs keep to the limits of the form. Each keeps the edge that it has, or else tries
  /// the one that it has in `hint`. All other pairs lose theirs.
  void choose_pairs(const std::vector<std::uint32_t>& pairs, EdgeSpan hint);
  /// Ends sooner if every chosen pair has an edge. Throws Stopped.
  void walk(std::uint64_t steps, Stop& stop);

  bool has_edge(std::uint32_t pair) const { return edge_of_[pair] != kNone; }
  /// The chosen pairs that have no edge.
  const std::vector<std::uint32_t>& waiting() const { return waiting_; }
  /// A solution of the packing: the edges so far, and all that can be added with a gain.
  std::vector<EdgeId> completed(Stop& stop) const;

 private:
  struct Move {
    EdgeId edge = kNone;
    /// The sum of the urgencies of the pairs that must give way.
    std::uint64_t cost = 0;
  };

  Move best_move(std::uint32_t pair, Stop& stop);
  /// Sets `blockers_` to pairs that make room for the edge by giving way. False if none can.
  bool find_blockers(EdgeId edge);
  void take(std::uint32_t pair, EdgeId edge);
  void release(std::uint32_t pair);
  std::span<std::uint32_t> holders_of(Row row) {
    return {holders_.data() + first_holder_[row], loads_[row]};
  }

  const Packing& packing_;
  const PairForm& form_;
  const std::vector<Weight>& pair_weights_;
  Lists<Row> rows_of_;
  Random random_;
  std::vector<EdgeId> edge_of_;
  std::vector<std::uint32_t> waiting_;
  /// It grows while a pair waits, so that the pairs that are hard to place get their way.
  std::vector<std::uint32_t> urgencies_;
  std::vector<std::uint32_t> loads_;
  std::vector<std::uint32_t> first_holder_;
  std::vector<std::uint32_t> holders_;
  std::vector<std::uint32_t> blockers_;
  std::vector<std::uint32_t> best_blockers_;
};

}  // namespace locis::detail

// The proof of a depth-first tree. It assumes a solution that beats the cutoff, so that each leaf
// ends in an absurdity, which takes no room.
#pragma once

#include <vector>

#include "core/packing/lp/inequalities.hpp"

namespace locis::detail {

/// It follows the tree node by node. `room` is what the chosen items leave in the model's rows.
/// The members that take duals throw Stopped.
class TreeProof {
 public:
  /// The inequalities begin with the model's rows, and have derivations.
  TreeProof(const Model& model, const Inequalities& inequalities,
            const std::vector<std::uint32_t>& room, ProofLog& log);

  /// The item is chosen, and later left out.
  void branch_on(Item item);
  /// By these duals, a solution with any of the items has a bound that is `loss` lower, and so does
  /// not beat the cutoff.
  void leave_out(std::vector<Item> items, Wide loss, std::span<const double> duals, Stop& stop);
  /// By these duals, no solution below this node beats the cutoff. After the last leaf, the log has
  /// the cutoff as a bound.
  void close_leaf(std::span<const double> duals, Weight cutoff, Stop& stop);

  bool is_too_large() const;

 private:
  /// A split on whether any of some items is chosen. That case comes first.
  struct Level {
    std::vector<Item> items;
    Split split;
    /// Null until that case is closed.
    Derived if_any = nullptr;
  };

  Combination refutation(std::span<const double> duals, Stop& stop);
  Derived absurdity(Combination from);

  const Model& model_;
  const Inequalities& inequalities_;
  const std::vector<std::uint32_t>& room_;
  ProofLog& log_;
  /// The assumption of a better solution. Its limit is set last, since the cutoff may still rise.
  std::shared_ptr<Derivation> beats_cutoff_;
  std::vector<Level> path_;
  std::size_t multipliers_ = 0;
};

}  // namespace locis::detail

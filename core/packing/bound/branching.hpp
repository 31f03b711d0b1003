// Depth-first branch and bound on the relaxation with its cuts, by the simplex method.
//
// The item to branch on is chosen by pseudo-costs, which strong branching starts off (Achterberg,
// Koch and Martin 2005). A node is closed, and an item fixed, only by a DualBound.
#pragma once

#include <array>
#include <optional>
#include <vector>

#include "core/packing/bound/tree_proof.hpp"
#include "core/packing/lp/relaxation.hpp"
#include "core/packing/lp/simplex.hpp"
#include "core/packing/state/component.hpp"
#include "core/run/engine.hpp"

namespace locis::detail {

class Branching {
 public:
  Branching(const Model& model, const LinearRelaxation& root, SetIncumbent& incumbent,
            ProofLog* proof = nullptr);

  /// Works on one node. After the last, the incumbent is settled. Throws Stopped.
  void step(Stop& stop);

  /// The work that the whole tree is likely to need, if each branch halves it.
  double expected_work() const;
  bool has_too_large_a_proof() const { return proof_ && proof_->is_too_large(); }

 private:
  enum class State : std::uint8_t { open, in, out };
  /// The branch that is still to be explored below a node.
  struct Pending {
    Item item = kNone;
    std::size_t trail_size = 0;
    double objective = 0;
    float value = 0;
    double share_of_tree = 1;
    Simplex::Basis basis;
  };
  struct PseudoCost {
    double total = 0;
    unsigned count = 0;
  };

  void visit(Stop& stop);
  bool fix(Item item, bool chosen);
  void undo_to(std::size_t trail_size);
  bool fix_by_duals(std::span<const double> duals, Stop& stop);
  Item choose_item(const std::vector<float>& point, Stop& stop);
  void probe(Item item, float value, Stop& stop);
  void learn(Item item, bool chosen, float value, double loss);
  void round(const std::vector<float>& point, Stop& stop);
  void backtrack(std::span<const double> duals, Stop& stop);
  double lp_cutoff() const;

  const Model& model_;
  SetIncumbent& incumbent_;
  Inequalities inequalities_;
  Simplex simplex_;
  std::vector<State> state_;
  std::vector<std::uint32_t> room_;
  std::vector<Item> trail_;
  std::vector<Pending> pending_;
  std::vector<std::array<PseudoCost, 2>> pseudo_costs_;
  /// The branching that led to this node, until its effect is learnt.
  Pending latest_;
  std::uint64_t spent_ = 0;
  double explored_ = 0;
  std::optional<TreeProof> proof_;
};

/// For a component that has a `root_to_branch_on`.
std::unique_ptr<Engine> branching(Component& component);

}  // namespace locis::detail

// Presolve rules for the heaviest independent set of the conflict graph: heavy and simplicial
// items, folding and twins (Lamm, Schulz, Strash, Williger and Zhang 2019), and unconfined items,
// which covers domination (Xiao, Huang, Zhou and Ding 2021). Limits on the degrees that a rule
// looks at keep a pass near-linear in the size of the graph.
#pragma once

#include <vector>

#include "core/packing/presolve/shrinking_graph.hpp"

namespace locis::detail {

/// Each rule takes a living item, and returns whether it changed the graph. All throw Stopped.
class ConflictRules {
 public:
  explicit ConflictRules(ShrinkingGraph& graph);

  /// All rules, until a pass changes little.
  void exhaust();

  /// Takes an item that outweighs any independent set of its neighbours.
  bool heavy(Item item);
  /// An item whose neighbours form a clique is chosen unless one of them is.
  bool simplicial(Item item);
  /// Folds an item with its independent neighbours, if only all of them together outweigh it.
  bool foldable(Item item);
  /// Merges two items with the same neighbours.
  bool twin(Item item);
  /// Drops an item if assuming that every optimum holds it leads to an optimum that does not.
  bool unconfined(Item item);

 private:
  enum class Verdict { stuck, grew, unconfined };

  void apply_cheap_rules();
  void mark_neighbours(Item item);
  std::uint32_t marked_neighbours(Item item);
  void confine(Item item);
  Verdict examine_child(Item child);

  ShrinkingGraph& graph_;
  Marks marks_;
  std::vector<Weight> confined_weight_;  // of the confined items next to a marked one
  std::vector<Item> children_;
  std::vector<Item> unplaced_;
};

}  // namespace locis::detail

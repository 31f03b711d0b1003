// Branch and bound on bit sets, with a greedy cover by cliques as the bound at each node (after
// Tomita and Seki 2003, and San Segundo et al. 2011). A node costs microseconds, so it settles
// tiny components at once, and dense ones on which the relaxation is weak.
#pragma once

#include <cstdint>
#include <vector>

#include "core/packing/model/conflicts.hpp"
#include "core/run/engine.hpp"

namespace locis::detail {

class Enumeration final : public Engine {
 public:
  /// Whether the model is a plain conflict graph that is tiny, or dense and not large.
  static bool suits(const Model& model, const Conflicts& conflicts);

  Enumeration(const Model& model, const Conflicts& conflicts, SetIncumbent& incumbent);

  bool take_turn(std::uint64_t work, Stop& stop) override;

 private:
  using Bits = std::vector<std::uint64_t>;
  struct Choice {
    std::uint32_t position;
    Weight reach;  // bounds what this choice and those before it can add
  };
  struct Node {
    Bits candidates;
    std::vector<Choice> choices;
    Weight value = 0;
  };

  std::uint64_t list_choices(Node& node);
  const std::uint64_t* rivals(std::uint32_t position) const { return &rivals_[position * words_]; }

  const Model& model_;
  SetIncumbent& incumbent_;
  std::size_t words_;
  std::vector<Item> item_at_;
  Bits rivals_;
  std::vector<Node> nodes_;  // as deep as it can get; those below `path_` are spare
  std::vector<Item> path_;
  Bits uncovered_;
  Bits clique_;
  std::vector<Weight> unpaid_;
  std::vector<std::uint32_t> members_;
};

}  // namespace locis::detail

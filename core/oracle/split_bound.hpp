// A Lagrangian bound for a matchoid with hyperedges. Each edge splits its weight among its ends,
// and no independent set outweighs the sum of the local optima under those shares, which greedy
// finds. A round moves weight away from the ends that took the edge, and the bound approaches that
// of the linear relaxation. It costs a sort and a tracker call for each end.
#pragma once

#include <vector>

#include "core/forms/components.hpp"
#include "core/forms/selection.hpp"
#include "core/oracle/component_bounds.hpp"
#include "core/run/engine.hpp"
#include "core/support/wide.hpp"

namespace locis::detail {

class SplitBound final : public Engine {
 public:
  SplitBound(const System& matchoid, const Components& components, ComponentBounds& bounds);

  bool take_turn(std::uint64_t work, Stop& stop) override;

 private:
  Wide take_best_at(VertexId vertex, Stop& stop);
  void shift_shares(Stop& stop);

  const Hypergraph& graph_;
  const Components& components_;
  ComponentBounds& bounds_;
  Selection selection_;
  std::vector<std::uint32_t> shares_;  // for each end of each edge
  std::vector<bool> is_taken_;
  std::vector<std::pair<Wide, EdgeId>> offers_;
  std::uint64_t round_ = 0;
};

}  // namespace locis::detail

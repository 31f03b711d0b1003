// A Lagrangian bound for a matchoid with hyperedges. Each edge splits its weight among its ends,
// and no independent set outweighs the sum of the local optima under those shares, which greedy
// finds. A round moves weight away from the ends that took the edge, and the bound approaches that
// of the linear relaxation. It costs a sort and a tracker call for each end.
#pragma once

#include <vector>

#include "core/support/wide.hpp"
#include "core/system/parts.hpp"
#include "core/system/selection.hpp"

namespace locis::detail {

class SplitBound {
 public:
  SplitBound(const System& matchoid, const Parts& parts);

  /// The least bound of each part over so many more rounds. Throws Stopped.
  std::vector<Weight> improve(std::uint64_t rounds, Stop& stop);

 private:
  Wide take_best_at(VertexId vertex, Stop& stop);
  void shift_shares(Stop& stop);

  const Hypergraph& graph_;
  const Parts& parts_;
  Selection selection_;
  std::vector<std::uint32_t> shares_;  // for each end of each edge
  std::vector<bool> is_taken_;
  std::vector<std::pair<Wide, EdgeId>> offers_;
  std::uint64_t round_ = 0;
};

}  // namespace locis::detail

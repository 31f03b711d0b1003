// The sparse core on which blossoms are searched, and the test of all other edges against the duals
// that come of it (Derigs and Metz 1991; Applegate and Cook 1993).
#pragma once

#include <vector>

#include "core/polynomial/weighted/dual_matching.hpp"
#include "core/run/stop.hpp"
#include "core/support/wide.hpp"
#include "locis/certificate.hpp"

namespace locis::detail {

/// An edge outside the core stays as it is in the rounded fractional matching.
class EdgeCore {
 public:
  /// Begins with the `count` matched and unmatched edges of least slack at each vertex. Throws
  /// Stopped.
  EdgeCore(const Hypergraph& graph, const std::vector<std::uint32_t>& capacities,
           const DualMatching& rounded, std::size_t count, Stop& stop);

  /// In ascending order.
  std::vector<EdgeId> edges() const;

  /// By how many halves of a weight the edges outside fail the duals, in all. Those that do so
  /// most join the core.
  Wide price(const OddSetCover& cover, Stop& stop);

 private:
  struct Candidate {
    Weight key;
    EdgeId edge;
  };

  void add_least(std::vector<Candidate>& candidates, std::size_t count);

  const Hypergraph& graph_;
  const DualMatching& rounded_;
  std::vector<std::uint8_t> contains_;
  std::size_t most_added_;  // at a vertex, in one round
};

}  // namespace locis::detail

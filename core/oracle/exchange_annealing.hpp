// Simulated annealing (Kirkpatrick, Gelatt and Vecchi 1983) on any system. A move forces one edge
// in and the lightest edges that block it out, and costs a few tracker calls at each of its ends.
#pragma once

#include <vector>

#include "core/forms/selection.hpp"
#include "core/run/stop.hpp"
#include "core/support/random.hpp"

namespace locis::detail {

class ExchangeAnnealing {
 public:
  ExchangeAnnealing(const Hypergraph& graph, Selection& selection, Random& random)
      : graph_(graph), selection_(selection), random_(random) {}

  /// Sweeps over the edges for `work`, or until the Stop ends, while the temperature falls from
  /// `heat` times the mean chosen weight to 0. Without heat, no move loses weight.
  void cool(EdgeSpan edges, double heat, std::uint64_t work, Stop& stop);

 private:
  double mean_chosen_weight(EdgeSpan edges) const;
  void try_move(EdgeId edge, Weight allowance);
  bool plan(EdgeId edge, Weight allowance);
  EdgeId lightest_blocker(VertexId vertex, EdgeId edge);

  const Hypergraph& graph_;
  Selection& selection_;
  Random& random_;
  std::vector<EdgeId> leaving_;
  std::vector<EdgeId> blockers_;
  std::uint64_t work_ = 0;  // of the present move
};

}  // namespace locis::detail

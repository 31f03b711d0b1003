#pragma once

#include <vector>

#include "core/forms/incidence.hpp"
#include "core/paper/outcome.hpp"

namespace locis::detail {

/// The loop of OrderedApprox. Its two printed forms differ only in how many other ends an edge
/// has, so one loop serves both; line numbers are those of the form for graphs.
///
/// A run costs the size of its own edges, which lets DecomApprox call it for each part. The P and
/// R sets are one `owner` entry for each edge, so lines 19 and 35-37 need no work.
class OrderedSweep {
 public:
  OrderedSweep(PaperInstance& instance, std::vector<VertexId>& owner);

  /// Runs on the given edges, and sets their entries of `owner`. Returns the sum of the oracles'
  /// bounds on the parts.
  Weight run(EdgeSpan edges, Collector& collector);

 private:
  Weight choose(VertexId vertex);
  void give_up_all_upward_but(EdgeId spared);
  EdgeId find_gaining_edge(VertexId vertex);
  Weight ask_with(VertexId vertex, EdgeId edge);
  void release_waiting_ends(VertexId vertex);
  bool is_owned_above(EdgeId edge, VertexId vertex) const;

  PaperInstance& instance_;
  std::vector<VertexId>& owner_;
  Incidence incidence_;
  std::vector<bool> waiting_;  // X
  bool anyone_waits_ = false;
  std::vector<EdgeId> part_;           // P_v
  std::vector<EdgeId> upward_;         // U_v, without edges that are no longer available
  std::vector<EdgeId> answer_;         // A_v(P_v), then I_v
  std::vector<EdgeId> widened_;        // A_v(P_v + e) for the latest e
  std::vector<EdgeId> first_widened_;  // and for the first
};

}  // namespace locis::detail

// Augmenting sequences on a graph: k + 1 edges in and k out, each making room for the next. On a
// matchoid, short sequences already approach the ratio 3/2 (Lee, Sviridenko and Vondrák, "Matroid
// matching: the power of local search", 2010).
//
// The search is breadth-first, for any length. It has no blossoms, so it can miss a sequence, and
// it tests each one that it finds, so it is safe on any system. An edge that a failed search has
// seen stays out of the later ones, which bounds the cost of all failures by one scan of the graph.
#pragma once

#include <vector>

#include "core/forms/selection.hpp"
#include "core/run/stop.hpp"
#include "core/support/index_sets.hpp"

namespace locis::detail {

class AugmentingSearch {
 public:
  AugmentingSearch(const Hypergraph& graph, Selection& selection);

  /// Tries each of the edges as the start of a sequence. When the Stop ends it returns early.
  void pass(EdgeSpan edges, Stop& stop);

 private:
  /// `in` enters, for which `out` of the step before left. It remains to be placed at `far_end`.
  struct Step {
    EdgeId in;
    VertexId far_end;
    EdgeId out;
    std::uint32_t previous;
  };

  void search_from(EdgeId edge, VertexId far_end, Stop& stop);
  bool extend(std::uint32_t step, EdgeId out, Stop& stop);
  bool try_sequence(std::uint32_t last, Stop& stop);

  const Hypergraph& graph_;
  Selection& selection_;
  Marks seen_;
  std::vector<Step> steps_;
  std::vector<EdgeId> left_;
  std::vector<EdgeId> blockers_;
};

}  // namespace locis::detail

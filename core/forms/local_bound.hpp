#pragma once

#include <vector>

#include "core/forms/incidence.hpp"
#include "locis/system.hpp"

namespace locis::detail {

/// Upper bounds on the heaviest independent subset of given edges, from the local oracles' bounds.
/// A call costs two oracle calls for each vertex that the edges touch.
class LocalBound {
 public:
  explicit LocalBound(const System& system)
      : system_(system), incidence_(system.graph()), charged_end_(system.graph().edge_count()) {}

  /// The smaller of two sums over the vertices: with each edge counted at all its ends, and with
  /// each edge charged to its busiest end. Throws Stopped.
  Weight of(EdgeSpan edges, Stop& stop);

 private:
  const System& system_;
  Incidence incidence_;
  std::vector<VertexId> charged_end_;
  std::vector<EdgeId> charged_;
  std::vector<EdgeId> unused_answer_;
};

}  // namespace locis::detail

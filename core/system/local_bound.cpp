#include "core/system/local_bound.hpp"

#include <algorithm>
#include <limits>
#include <utility>

#include "core/support/wide.hpp"

namespace locis::detail {

bool LocalBound::is_charged_to(EdgeId edge, VertexId vertex) const {
  const auto business = [&](VertexId end) {
    return std::pair(incidence_.edges_at(end).size(), end);
  };
  return std::ranges::max(system_.graph().ends(edge), {}, business) == vertex;
}

Weight LocalBound::of(EdgeSpan edges, Stop& stop) {
  if (edges.empty()) return 0;
  incidence_.load(edges, stop);
  std::size_t fewest_ends = std::numeric_limits<std::size_t>::max();
  for (const EdgeId edge : edges) {
    fewest_ends = std::min(fewest_ends, system_.graph().ends(edge).size());
  }
  Wide at_all_ends = 0;
  Wide at_one_end = 0;
  for (const VertexId vertex : incidence_.vertices()) {
    const EdgeSpan here = incidence_.edges_at(vertex);
    stop.check(32 * here.size());
    const auto bound_of = [&](EdgeSpan subset) {
      return system_.local_system(vertex).oracle(system_.site(vertex), subset, unused_answer_);
    };
    charged_.clear();
    for (const EdgeId edge : here) {
      if (is_charged_to(edge, vertex)) charged_.push_back(edge);
    }
    const Weight bound = bound_of(here);
    at_all_ends += bound;
    if (!charged_.empty())
      at_one_end += charged_.size() == here.size() ? bound : bound_of(charged_);
  }
  return static_cast<Weight>(std::min(at_one_end, at_all_ends / static_cast<Wide>(fewest_ends)));
}

}  // namespace locis::detail

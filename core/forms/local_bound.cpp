#include "core/forms/local_bound.hpp"

#include <algorithm>
#include <limits>

#include "core/forms/local_helpers.hpp"
#include "core/support/wide.hpp"

namespace locis::detail {

Weight LocalBound::of(EdgeSpan edges, Stop& stop) {
  if (edges.empty()) return 0;
  incidence_.load(edges, stop);
  std::size_t fewest_ends = std::numeric_limits<std::size_t>::max();
  const auto degree_and_name = [&](VertexId end) {
    return std::uint64_t{incidence_.edges_at(end).size()} << 32 | end;
  };
  for (const EdgeId edge : edges) {
    const auto ends = system_.graph().ends(edge);
    stop.check(2 * ends.size());
    fewest_ends = std::min(fewest_ends, ends.size());
    std::uint64_t busiest = 0;
    for (const VertexId end : ends) busiest = std::max(busiest, degree_and_name(end));
    charged_end_[edge] = static_cast<VertexId>(busiest);
  }
  Wide at_all_ends = 0;
  Wide at_one_end = 0;
  for (const VertexId vertex : incidence_.vertices()) {
    const EdgeSpan here = incidence_.edges_at(vertex);
    stop.check(32 * here.size());
    const auto bound_of = [&](EdgeSpan subset) {
      return ask_oracle(system_, vertex, subset, unused_answer_);
    };
    charged_.clear();
    for (const EdgeId edge : here) {
      if (charged_end_[edge] == vertex) charged_.push_back(edge);
    }
    const Weight bound = bound_of(here);
    at_all_ends += bound;
    if (!charged_.empty())
      at_one_end += charged_.size() == here.size() ? bound : bound_of(charged_);
  }
  return capped_bound(std::min(at_one_end, at_all_ends / static_cast<Wide>(fewest_ends)));
}

}  // namespace locis::detail

#include "core/paper/instance.hpp"

#include <limits>
#include <utility>

#include "core/forms/local_helpers.hpp"
#include "core/forms/selection.hpp"
#include "core/support/index_sets.hpp"

namespace locis::detail {

PaperInstance::PaperInstance(const System& system, const std::vector<VertexId>& order, Stop& stop)
    : system_(system), stop_(&stop), removed_(system.graph().edge_count(), false) {
  order_ = smallest_last_order(graph(), removed_, stop);
  degeneracy_ = order_.width;
  remove_dependent_edges();
  if (!order.empty()) {
    order_ = given_order(graph(), order, removed_, stop);
  } else if (has_removed_edges_) {
    order_ = smallest_last_order(graph(), removed_, stop);
  }
}

void PaperInstance::remove_dependent_edges() {
  Selection nothing(system_);
  for (VertexId vertex = 0; vertex < graph().vertex_count(); ++vertex) {
    for (const EdgeId edge : graph().edges_at(vertex)) {
      stop_->check(2);
      if (!nothing.can_add_at(vertex, edge)) removed_[edge] = has_removed_edges_ = true;
    }
  }
  for (EdgeId edge = 0; edge < graph().edge_count(); ++edge) {
    if (removed_[edge]) continue;
    has_edges_ = true;
    most_ends_ = std::max(most_ends_, graph().ends(edge).size());
    two_ends_each_ = two_ends_each_ && graph().ends(edge).size() == 2;
  }
}

std::vector<EdgeId> PaperInstance::edges() const {
  std::vector<EdgeId> kept;
  kept.reserve(removed_.size());
  for (EdgeId edge = 0; edge < removed_.size(); ++edge) {
    if (!removed_[edge]) kept.push_back(edge);
  }
  return kept;
}

bool PaperInstance::is_simple_graph() {
  if (is_simple_graph_) return *is_simple_graph_;
  bool simple = two_ends_each_;
  std::vector<VertexId> last_seen_from(graph().vertex_count(), kNone);
  for (VertexId vertex = 0; simple && vertex < graph().vertex_count(); ++vertex) {
    stop_->check(1 + 4 * graph().edges_at(vertex).size());
    for (const EdgeId edge : graph().edges_at(vertex)) {
      if (removed_[edge]) continue;
      // A removed edge may have any number of ends, so `other_end` does not apply.
      const auto ends = graph().ends(edge);
      const VertexId other = ends[0] == vertex ? ends[1] : ends[0];
      if (std::exchange(last_seen_from[other], vertex) == vertex) simple = false;
    }
  }
  is_simple_graph_ = simple;
  return simple;
}

double PaperInstance::k(VertexId vertex) const {
  stop_->check(1 + 4 * graph().edges_at(vertex).size());
  if (graph().edges_at(vertex).empty()) return 1;
  const auto known = system_.local_system(vertex).k(system_.site(vertex));
  return known.value_or(std::numeric_limits<double>::infinity());
}

Weight PaperInstance::ask(VertexId vertex, EdgeSpan candidates, std::vector<EdgeId>& chosen) {
  chosen.clear();
  if (candidates.empty()) return 0;
  stop_->check(16 * candidates.size());
  ++oracle_calls_;
  const Weight bound = ask_oracle(system_, vertex, candidates, chosen);
  const Weight value = graph().weight_of(chosen);
  if (bound > value) {
    alpha_ = value == 0 ? std::numeric_limits<double>::infinity()
                        : std::max(alpha_, static_cast<double>(bound) / static_cast<double>(value));
  }
  return bound;
}

}  // namespace locis::detail

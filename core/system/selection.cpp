#include "core/system/selection.hpp"

namespace locis::detail {

Selection::Selection(const System& system)
    : system_(system),
      chosen_(system.graph().all_edges_at().entries().size()),
      count_(system.graph().vertex_count(), 0),
      is_chosen_(system.graph().edge_count(), false) {
  for (const auto& local : system.local_systems())
    trackers_.push_back(local->track(system.graph()));
}

std::vector<EdgeId> Selection::edges() const {
  std::vector<EdgeId> all;
  for (EdgeId edge = 0; edge < is_chosen_.size(); ++edge) {
    if (is_chosen_[edge]) all.push_back(edge);
  }
  return all;
}

bool Selection::can_add(EdgeId edge) {
  for (const VertexId end : system_.graph().ends(edge)) {
    if (!can_add_at(end, edge)) return false;
  }
  return true;
}

void Selection::add(EdgeId edge) {
  const Hypergraph& graph = system_.graph();
  for (const VertexId end : graph.ends(edge)) {
    tracker(end).add(system_.site(end), edge);
    chosen_[graph.all_edges_at().start(end) + count_[end]++] = edge;
  }
  is_chosen_[edge] = true;
  value_ += graph.weight(edge);
}

void Selection::remove(EdgeId edge) {
  const Hypergraph& graph = system_.graph();
  for (const VertexId end : graph.ends(edge)) {
    tracker(end).remove(system_.site(end), edge);
    // From the back, because searches mostly undo their latest steps.
    const std::uint32_t last = graph.all_edges_at().start(end) + --count_[end];
    std::uint32_t position = last;
    while (chosen_[position] != edge) --position;
    chosen_[position] = chosen_[last];
  }
  is_chosen_[edge] = false;
  value_ -= graph.weight(edge);
}

}  // namespace locis::detail

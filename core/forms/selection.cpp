#include "core/forms/selection.hpp"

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
  for (const VertexId end : system_.graph().ends(edge)) add_at(end, edge);
  is_chosen_[edge] = true;
  value_ += system_.graph().weight(edge);
}

void Selection::remove(EdgeId edge) {
  for (const VertexId end : system_.graph().ends(edge)) remove_at(end, edge);
  is_chosen_[edge] = false;
  value_ -= system_.graph().weight(edge);
}

void Selection::add_at(VertexId vertex, EdgeId edge) {
  tracker(vertex).add(system_.site(vertex), edge);
  chosen_[system_.graph().all_edges_at().start(vertex) + count_[vertex]++] = edge;
}

void Selection::remove_at(VertexId vertex, EdgeId edge) {
  tracker(vertex).remove(system_.site(vertex), edge);
  // From the back, because searches mostly undo their latest steps.
  const std::uint32_t last = system_.graph().all_edges_at().start(vertex) + --count_[vertex];
  std::uint32_t position = last;
  while (chosen_[position] != edge) --position;
  chosen_[position] = chosen_[last];
}

}  // namespace locis::detail

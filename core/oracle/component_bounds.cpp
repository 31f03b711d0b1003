#include "core/oracle/component_bounds.hpp"

#include <algorithm>
#include <numeric>

namespace locis::detail {

ComponentBounds::ComponentBounds(const Hypergraph& graph, const Components& components,
                                 SetIncumbent& incumbent)
    : graph_(graph), components_(components), incumbent_(incumbent) {
  for (std::uint32_t component = 0; component < components.count(); ++component) {
    bounds_.push_back(graph.weight_of(components.items[component]));
  }
}

std::vector<Weight> ComponentBounds::bounds() const {
  const std::lock_guard lock(mutex_);
  return bounds_;
}

void ComponentBounds::tighten(const std::vector<Weight>& bounds) {
  const std::lock_guard lock(mutex_);
  for (std::size_t component = 0; component < bounds_.size(); ++component) {
    assert(bounds[component] >= 0);
    bounds_[component] = std::min(bounds_[component], bounds[component]);
  }
  incumbent_.tighten(std::reduce(bounds_.begin(), bounds_.end()));
}

std::vector<Weight> ComponentBounds::values_of(std::span<const EdgeId> solution) const {
  std::vector<Weight> values(components_.count(), 0);
  for (const EdgeId edge : solution) values[component_of(edge)] += graph_.weight(edge);
  return values;
}

std::vector<EdgeId> ComponentBounds::open_edges(std::span<const EdgeId> solution) const {
  const std::vector<Weight> values = values_of(solution);
  const std::vector<Weight> limits = bounds();
  std::vector<EdgeId> open;
  for (EdgeId edge = 0; edge < graph_.edge_count(); ++edge) {
    if (values[component_of(edge)] < limits[component_of(edge)]) open.push_back(edge);
  }
  return open;
}

}  // namespace locis::detail

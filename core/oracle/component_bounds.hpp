#pragma once

#include <mutex>
#include <vector>

#include "core/forms/components.hpp"
#include "core/run/incumbent.hpp"

namespace locis::detail {

/// A bound for each component of a system, whose sum tightens the incumbent of the whole. Local
/// systems know only the whole graph, so the searches take all open components together. Any thread
/// may call it.
class ComponentBounds {
 public:
  ComponentBounds(const Hypergraph& graph, const Components& components, SetIncumbent& incumbent);

  /// One for each component.
  std::vector<Weight> bounds() const;
  void tighten(const std::vector<Weight>& bounds);

  /// The weight of a solution in each component.
  std::vector<Weight> values_of(std::span<const EdgeId> solution) const;
  /// The edges of the components in which a solution is below the bound, in ascending order.
  std::vector<EdgeId> open_edges(std::span<const EdgeId> solution) const;

 private:
  std::uint32_t component_of(EdgeId edge) const { return components_.of_row[graph_.ends(edge)[0]]; }

  const Hypergraph& graph_;
  const Components& components_;
  SetIncumbent& incumbent_;
  mutable std::mutex mutex_;
  std::vector<Weight> bounds_;  // none above its component's weight, so their sum fits
};

}  // namespace locis::detail

// Small steps that several local systems share.
#pragma once

#include <algorithm>
#include <cmath>
#include <vector>

#include "locis/local_system.hpp"

namespace locis::detail {

inline std::vector<EdgeId> heaviest_first(const Hypergraph& graph, EdgeSpan edges) {
  std::vector<EdgeId> sorted(edges.begin(), edges.end());
  if (!graph.has_unit_weights()) {
    std::ranges::stable_sort(sorted,
                             [&](EdgeId a, EdgeId b) { return graph.weight(a) > graph.weight(b); });
  }
  return sorted;
}

/// floor(ratio * value), at most `cap`. It errs upwards, since a ratio such as 4/3 has no exact
/// double.
inline Weight scaled_bound(Weight value, double ratio, Weight cap) {
  if (ratio == 1) return std::min(value, cap);
  const long double product = static_cast<long double>(value) * ratio * (1 + 1e-12L);
  return product >= static_cast<long double>(cap) ? cap : static_cast<Weight>(product);
}

/// The position of an edge in `site.edges()`.
inline std::uint32_t position_at(const Site& site, EdgeId edge) {
  const EdgeSpan edges = site.edges();
  return static_cast<std::uint32_t>(std::ranges::lower_bound(edges, edge) - edges.begin());
}

/// The position of (edge, the site's vertex) in `graph.all_ends().entries()`.
inline std::uint32_t pin_at(const Site& site, EdgeId edge) {
  const auto& ends = site.graph.all_ends();
  std::uint32_t pin = ends.start(edge);
  while (ends.entries()[pin] != site.vertex) ++pin;
  return pin;
}

}  // namespace locis::detail

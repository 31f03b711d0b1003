// Small steps that several local systems share.
#pragma once

#include <algorithm>
#include <cmath>
#include <limits>
#include <vector>

#include "core/support/wide.hpp"
#include "locis/system.hpp"

namespace locis::detail {

inline std::vector<EdgeId> heaviest_first(const Hypergraph& graph, EdgeSpan edges) {
  std::vector<EdgeId> sorted(edges.begin(), edges.end());
  if (!graph.has_unit_weights()) {
    std::ranges::stable_sort(sorted,
                             [&](EdgeId a, EdgeId b) { return graph.weight(a) > graph.weight(b); });
  }
  return sorted;
}

/// floor(ratio * value) in integers, at most `cap`. A ratio such as 4/3 has no exact double, so one
/// that is not whole counts as the next double up.
inline Weight scaled_bound(Weight value, double ratio, Weight cap) {
  constexpr int kDigits = std::numeric_limits<double>::digits;
  if (!(ratio >= 1 && ratio < 0x1p52)) return cap;
  if (ratio != std::floor(ratio)) ratio = std::nextafter(ratio, 0x1p53);
  int exponent = 0;
  const auto mantissa = static_cast<Weight>(std::ldexp(std::frexp(ratio, &exponent), kDigits));
  return std::min(cap, capped_bound(Wide{value} * mantissa >> (kDigits - exponent)));
}

/// A vertex's oracle. Its bound is held to the weight of the candidates, so that the bounds on
/// disjoint sets add up without overflow, whatever a caller's own oracle returns.
inline Weight ask_oracle(const System& system, VertexId vertex, EdgeSpan candidates,
                         std::vector<EdgeId>& chosen) {
  const Weight bound = system.local_system(vertex).oracle(system.site(vertex), candidates, chosen);
  return std::min(bound, system.graph().weight_of(candidates));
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

// The heaviest b-matching of any graph, in integers: the fractional optimum, and from there
// blossoms on a sparse core, until no other edge could do better.
#pragma once

#include <optional>
#include <vector>

#include "core/run/incumbent.hpp"
#include "core/run/run.hpp"
#include "locis/certificate.hpp"

namespace locis::detail {

/// What confirms the bounds that the incumbent was given.
struct MatchingDuals {
  /// With no sets, in halves of a weight.
  std::optional<std::vector<Weight>> of_vertices;
  /// Only where they give a better bound.
  std::optional<OddSetCover> odd_sets;
  /// The better of the two. The incumbent may know a better one still.
  Weight bound = kMaxTotalWeight;
};

/// Settles the incumbent, unless an engine is left out. Throws Stopped; the incumbent and the duals
/// then have what was reached.
void match_heaviest(const Hypergraph& graph, const std::vector<std::uint32_t>& capacities,
                    SetIncumbent& incumbent, MatchingDuals& duals, const Run& run, Stop& stop);

}  // namespace locis::detail

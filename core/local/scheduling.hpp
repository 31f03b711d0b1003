// What the oracles of the timed local systems share: edges as jobs, and interval scheduling.
#pragma once

#include <span>
#include <vector>

#include "core/local/timeline.hpp"

namespace locis::detail {

struct Job {
  EdgeId edge;
  PointRange longest;
  std::span<const PointRange> ranges;
};

/// The candidates that overlap no edge at the site become `unopposed`, and the others `jobs`. True
/// if one of those has several ranges.
bool split_into_jobs(const Timeline& timeline, const Site& site, EdgeSpan candidates,
                     std::vector<EdgeId>& unopposed, std::vector<Job>& jobs);

/// Appends the heaviest jobs whose longest ranges are disjoint, and returns their weight. It sorts
/// the jobs by the ends of those ranges.
Weight schedule(const Hypergraph& graph, std::vector<Job>& jobs, std::vector<EdgeId>& chosen);

/// By the fewest points for the weight.
std::vector<const Job*> cheapest_first(const Hypergraph& graph, const std::vector<Job>& jobs);

}  // namespace locis::detail

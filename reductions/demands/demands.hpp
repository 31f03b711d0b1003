// Any instance whose answer is a set of edges can take demands. rewards.hpp has the reduction.
#pragma once

#include <memory>
#include <vector>

#include "reductions/model/demands.hpp"
#include "reductions/model/values/source.hpp"

namespace locis::detail {

/// An instance with the same rules, which solves and verifies with the aims. It is `base` itself if
/// they ask for nothing.
std::unique_ptr<SystemInstance> with_demands(std::unique_ptr<SystemInstance> base, Aims aims,
                                             const Source& source);

/// What a search on rewarded instances gives, in the terms of the instance without demands.
struct RewardedRun {
  /// It has the statistics, and perhaps a certificate or a proof.
  Result result;
  /// In ascending order. If they are no solution, they are the best attempt.
  std::vector<EdgeId> edges;
  bool is_solution = false;
  bool proves_there_is_none = false;
  Standing standing = {};
  Weight value = 0;
  Weight bound = 0;
};

/// The search starts from what fits of `hint`, whose first edges matter most.
RewardedRun search_with_rewards(const SystemInstance& base, const Demands& demands, EdgeSpan hint,
                                const Options& options, Stop& stop);

/// Throws Violation if the edges miss a minimum or a required pair, or have a forbidden one.
void check_demands(const SystemInstance& base, const Aims& aims, EdgeSpan edges);
Standing standing_of(const SystemInstance& base, const Aims& aims, EdgeSpan edges);
/// The number of these edges at each named vertex.
std::vector<std::uint32_t> loads_of(const SystemInstance& base, EdgeSpan edges);

/// For a run that proves that there is no solution.
Shortfall explain_shortfall(const SystemInstance& base, const Aims& aims, const RewardedRun& run);

}  // namespace locis::detail

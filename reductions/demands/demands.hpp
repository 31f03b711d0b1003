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

/// A search on the rewarded instance, in the terms of the instance without demands.
struct RewardedRun {
  /// It starts from what fits of `hint`, whose first edges matter most.
  RewardedRun(const SystemInstance& base, const Demands& demands, EdgeSpan hint, Options options,
              Stop& stop);

  Result result;
  /// In ascending order.
  std::vector<EdgeId> edges;
  bool is_solution = false;
  bool proves_there_is_none = false;
};

/// Throws Violation if the edges miss a minimum or a required pair, or have a forbidden one.
void check_demands(const SystemInstance& base, const Aims& aims, EdgeSpan edges);
Standing standing_of(const SystemInstance& base, const Aims& aims, EdgeSpan edges);
/// The number of these edges at each named vertex.
std::vector<std::uint32_t> loads_of(const SystemInstance& base, EdgeSpan edges);

/// For a run that proves that there is no solution.
Shortfall explain_shortfall(const SystemInstance& base, const Aims& aims, const RewardedRun& run);

}  // namespace locis::detail

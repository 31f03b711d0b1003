// b-matching with minimums, required and forbidden pairs, or another objective.
#pragma once

#include "reductions/bmatch/bmatch.hpp"
#include "reductions/model/demands.hpp"

namespace locis::detail {

/// Rounds the weights, if they leave no room for the rewards within the core's limit.
void make_room_for_rewards(GraphProblem& problem, const Source& source);
/// With the rewarded instance, whose first edges are the `rows`.
Demands reduce_demands(const GraphProblem& problem, std::vector<std::uint32_t> rows, Stop& stop);

/// `best` meets as many demands as any solution does, but not all.
Shortfall explain_shortfall(const SystemInstance& instance, EdgeSpan best);

class AssignmentInstance final : public GraphInstance {
 public:
  AssignmentInstance(GraphProblem read, const std::vector<std::uint32_t>& rows, Stop& stop)
      : GraphInstance(std::move(read), rows, stop),
        demands_(reduce_demands(problem_, rows, stop)) {}

  const Demands* demands() const override { return &demands_; }
  Answer solve(const Options& options, const Start& start, Stop& stop) const override;

 private:
  /// For a solution: those edges of the rewarded instance that earn all its rewards.
  std::vector<EdgeId> with_spare_edges(std::vector<EdgeId> edges) const;
  /// For edges in ascending order.
  bool meets_demands(EdgeSpan edges) const;

  Demands demands_;
};

}  // namespace locis::detail

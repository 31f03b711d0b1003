// b-matching: the heaviest set of edges in which each vertex v has at most b(v) edges.
//
// Graph   The network's own graph or hypergraph. Of the rows that name one pair, the best row is
//         the edge.
// Rule    The uniform matroid of rank b(v) at each vertex. With classes, see matchoid/matchoid.hpp.
// Ratio   The oracles are exact, and matroids are 1-systems. The paper therefore gives 2 for any
//         maximal set of a graph (Lemma 17), and 1 + (d - 1)(g - 1) for a hypergraph of width g
//         whose edges have at most d ends (Theorem 24). On a graph, the core finds the optimum in
//         polynomial time.
//
// rewards.cpp keeps a graph with demands a b-matching, and grid.hpp solves a dense grid without a
// graph.
#pragma once

#include <memory>
#include <vector>

#include "locis/front_ends.hpp"
#include "reductions/demands/rewards.hpp"
#include "reductions/model/graph_problem.hpp"
#include "reductions/model/network_instance.hpp"

namespace locis::detail {

struct GraphSystem {
  System system;
  /// For each edge; empty without classes.
  std::vector<std::uint32_t> classes;
  /// Of each edge, if any is negative.
  std::vector<Weight> input_weights;
};

/// The row that stands for each pair: the first of its best. Nothing for a hypergraph.
std::vector<std::uint32_t> merge_repeats(const GraphProblem& problem, const Source& source);
/// In a graph, the `rows` become the edges. The system holds the capacities and classes.
GraphSystem reduce(const GraphProblem& problem, const std::vector<std::uint32_t>& rows, Stop& stop);

/// The weight of a solution. Throws Violation.
Weight verify(const GraphProblem& problem, const Solution& solution);

/// How much the demands on a graph ask for.
struct DemandSizes {
  const std::vector<std::uint32_t>& minimums;
  std::uint32_t fair = 0;
  bool wants_most_edges = false;
  std::size_t required = 0;
  std::size_t planned = 0;
};

/// Rounds the weights of a graph, if they leave no room for the rewards within the core's limit.
void make_room_for_rewards(GraphProblem& problem, const DemandSizes& sizes, const Source& source);

class GraphInstance final : public NetworkInstance<GraphProblem>, CapacityGraph {
 public:
  GraphInstance(GraphProblem graph, const std::vector<std::uint32_t>& rows, Stop& stop)
      : NetworkInstance(std::move(graph)), reduced_(reduce(problem_, rows, stop)) {
    if (keeps_rows()) row_of_edge_ = rows;
  }

  std::string problem() const override { return problem_.per_class ? "matchoid" : "bmatch"; }
  const System& system() const override { return reduced_.system; }
  std::span<const Weight> input_weights() const override { return reduced_.input_weights; }
  std::optional<std::string> edge_id(EdgeId edge) const override {
    if (edge < problem_.edge_ids.size()) return std::string(problem_.edge_ids[edge]);
    return problem_.hyperedges ? std::optional(std::to_string(edge + 1)) : std::nullopt;
  }
  Weight verify(const Solution& solution) const override {
    return detail::verify(problem_, solution);
  }
  RankLimit rank_limit() const override;
  std::vector<std::uint32_t> prefix_rank_limits(VertexId vertex, EdgeSpan edges) const override;

  const CapacityGraph* as_capacity_graph() const override {
    return problem_.hyperedges ? nullptr : static_cast<const CapacityGraph*>(this);
  }

 private:
  Reach reach(Stop& stop) const override;
  std::unique_ptr<SystemInstance> with_rewards(const RewardPlan& plan, Stop& stop) const override;
  std::vector<std::uint32_t> rows_of(EdgeSpan edges) const override;

  GraphSystem reduced_;
  std::vector<std::uint32_t> row_of_edge_;  // of a graph whose rows are kept
};

std::unique_ptr<GraphInstance> instance_of(GraphProblem graph, const Source& source);

}  // namespace locis::detail

#pragma once

#include <vector>

#include "core/paper/outcome.hpp"

namespace locis::detail {

/// The candidate set F of FixedOrder and Greedy, and the loop body that they share. All rounds
/// together take linear time, beside the oracle calls.
class CandidateSet {
 public:
  CandidateSet(PaperInstance& instance, PaperOutcome& outcome)
      : instance_(instance),
        outcome_(outcome),
        collector_(instance, instance.is_simple_graph(), outcome.chosen),
        in_f_(instance.graph().edge_count()),
        exhausted_(instance.graph().vertex_count(), false) {
    for (EdgeId edge = 0; edge < in_f_.size(); ++edge) in_f_[edge] = !instance.removed(edge);
  }

  /// Gives the vertex's edges in F to its oracle, and returns the answer's weight.
  Weight evaluate(VertexId vertex) {
    taken_.clear();
    instance_.stop().check(1 + instance_.graph().edges_at(vertex).size());
    for (const EdgeId edge : instance_.graph().edges_at(vertex)) {
      if (in_f_[edge]) taken_.push_back(edge);
    }
    bound_ = instance_.ask(vertex, taken_, answer_);
    return instance_.graph().weight_of(answer_);
  }

  /// For the vertex just evaluated: fixes P_v and R_v, takes both out of F, and returns them.
  EdgeSpan commit(VertexId vertex) {
    const Hypergraph& graph = instance_.graph();
    for (const EdgeId edge : taken_) {
      in_f_[edge] = false;
      outcome_.owner[edge] = vertex;
    }
    exhausted_[vertex] = true;
    outcome_.parts_bound += bound_;
    collector_.take(answer_);
    for (const EdgeId edge : answer_) {
      for (const VertexId neighbour : graph.ends(edge)) {
        if (exhausted_[neighbour]) continue;
        exhausted_[neighbour] = true;
        instance_.stop().check(1 + graph.edges_at(neighbour).size());
        for (const EdgeId lost : graph.edges_at(neighbour)) {
          if (in_f_[lost]) taken_.push_back(lost);
          in_f_[lost] = false;
        }
      }
    }
    return taken_;
  }

  /// Whether it is known that no edge of the vertex is left in F.
  bool exhausted(VertexId vertex) const { return exhausted_[vertex]; }

 private:
  PaperInstance& instance_;
  PaperOutcome& outcome_;
  Collector collector_;
  std::vector<bool> in_f_;
  std::vector<bool> exhausted_;
  std::vector<EdgeId> taken_;
  std::vector<EdgeId> answer_;
  Weight bound_ = 0;
};

}  // namespace locis::detail

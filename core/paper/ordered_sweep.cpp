#include "core/paper/ordered_sweep.hpp"

#include <algorithm>
#include <functional>

#include "core/support/index_sets.hpp"
#include "core/support/sort.hpp"

namespace locis::detail {
namespace {

constexpr std::size_t kTrialsAlwaysMade = 4;

bool holds(const std::vector<EdgeId>& edges, EdgeId edge) {
  return std::ranges::find(edges, edge) != edges.end();
}

}  // namespace

OrderedSweep::OrderedSweep(PaperInstance& instance, std::vector<VertexId>& owner)
    : instance_(instance),
      owner_(owner),
      incidence_(instance.graph()),
      waiting_(instance.graph().vertex_count(), false) {}

Weight OrderedSweep::run(EdgeSpan edges, Collector& collector) {
  Stop& stop = instance_.stop();
  incidence_.load(edges, stop);
  for (const EdgeId edge : edges) {  // line 4
    stop.check(4);
    owner_[edge] = highest_end(instance_.graph(), instance_.order(), edge);
  }
  std::vector<std::uint32_t> ranks;
  for (const VertexId vertex : incidence_.vertices()) {
    ranks.push_back(instance_.order().rank[vertex]);
    waiting_[vertex] = false;
  }
  sort_by_key(ranks, std::identity(), stop);
  Weight parts_bound = 0;
  for (const std::uint32_t rank : ranks) {
    const VertexId vertex = instance_.order().vertices[rank];
    parts_bound += choose(vertex);
    collector.take(answer_);
    if (anyone_waits_) release_waiting_ends(vertex);
  }
  return parts_bound;
}

bool OrderedSweep::is_owned_above(EdgeId edge, VertexId vertex) const {
  const auto& rank = instance_.order().rank;
  return owner_[edge] != Subpartition::kResidual && rank[owner_[edge]] > rank[vertex];
}

// Lines 6-28. Leaves I_v in `answer_`, and returns the oracle's bound on P_v.
Weight OrderedSweep::choose(VertexId vertex) {
  part_.clear();
  upward_.clear();
  instance_.stop().check(8 * incidence_.edges_at(vertex).size());
  for (const EdgeId edge : incidence_.edges_at(vertex)) {
    if (owner_[edge] == vertex) part_.push_back(edge);
    if (is_owned_above(edge, vertex)) upward_.push_back(edge);
  }
  const Weight bound = instance_.ask(vertex, part_, answer_);

  // Case 1, lines 7-9: no upward edge.
  if (upward_.empty()) return bound;

  if (!part_.empty()) {
    const EdgeId first = upward_.front();
    const Weight bound_with_first = ask_with(vertex, first);
    first_widened_ = widened_;
    const EdgeId gaining = find_gaining_edge(vertex);

    // Case 2, lines 10-19: no upward edge gains, and any one joins the part.
    if (gaining == kNone) {
      if (!holds(first_widened_, first)) answer_ = first_widened_;
      give_up_all_upward_but(first);
      owner_[first] = vertex;
      return bound_with_first;
    }

    // Case 3, lines 20-23: the answer leaves room for an edge that gains.
    answer_ = widened_;
    std::erase(answer_, gaining);
    give_up_all_upward_but(gaining);
    return bound;
  }

  // Case 4, lines 24-27: the part is empty, and the vertex waits for an upward edge. With only one,
  // as in all of DecomApprox, there will be nothing to give up.
  waiting_[vertex] = upward_.size() > 1;
  anyone_waits_ = anyone_waits_ || upward_.size() > 1;
  return 0;
}

void OrderedSweep::give_up_all_upward_but(EdgeId spared) {
  for (const EdgeId edge : upward_) {
    if (edge != spared) owner_[edge] = Subpartition::kResidual;
  }
}

Weight OrderedSweep::ask_with(VertexId vertex, EdgeId edge) {
  part_.push_back(edge);
  const Weight bound = instance_.ask(vertex, part_, widened_);
  part_.pop_back();
  return bound;
}

// A member of line 6's B, with its answer in `widened_`, which on entry holds that of the first
// upward edge. The trials cost no more than a few passes over the vertex's edges: the proof of
// case 2 needs only that its own edge is not in B.
EdgeId OrderedSweep::find_gaining_edge(VertexId vertex) {
  const Hypergraph& graph = instance_.graph();
  const std::size_t trials =
      std::min(upward_.size(), kTrialsAlwaysMade * (1 + upward_.size() / part_.size()));
  for (std::size_t trial = 0; trial < trials; ++trial) {
    if (trial > 0) ask_with(vertex, upward_[trial]);
    if (holds(widened_, upward_[trial]) && graph.weight_of(widened_) > graph.weight_of(answer_)) {
      return upward_[trial];
    }
  }
  return kNone;
}

// Lines 29-34: a waiting vertex that has just got an edge gives up those that end higher.
void OrderedSweep::release_waiting_ends(VertexId vertex) {
  for (const EdgeId edge : answer_) {
    for (const VertexId end : instance_.graph().ends(edge)) {
      if (!waiting_[end]) continue;
      waiting_[end] = false;
      instance_.stop().check(4 * incidence_.edges_at(end).size());
      for (const EdgeId other : incidence_.edges_at(end)) {
        if (is_owned_above(other, vertex)) owner_[other] = Subpartition::kResidual;
      }
    }
  }
}

}  // namespace locis::detail

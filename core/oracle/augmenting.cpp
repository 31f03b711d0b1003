#include "core/oracle/augmenting.hpp"

#include <cassert>

#include "core/forms/graph_helpers.hpp"

namespace locis::detail {

AugmentingSearch::AugmentingSearch(const Hypergraph& graph, Selection& selection)
    : graph_(graph), selection_(selection), seen_(graph.edge_count()) {}

void AugmentingSearch::pass(EdgeSpan edges, Stop& stop) {
  seen_.clear();
  for (const EdgeId edge : edges) {
    if (stop.spend(16)) return;
    if (selection_.contains(edge)) continue;
    const auto ends = graph_.ends(edge);
    const bool first_fits = selection_.can_add_at(ends[0], edge);
    const bool second_fits = selection_.can_add_at(ends[1], edge);
    if (first_fits && second_fits) {
      selection_.add(edge);
    } else if ((first_fits || second_fits) && seen_.insert(edge)) {
      search_from(edge, ends[first_fits ? 1 : 0], stop);
    }
  }
}

void AugmentingSearch::search_from(EdgeId edge, VertexId far_end, Stop& stop) {
  steps_.assign(1, {edge, far_end, kNone, kNone});
  left_.clear();
  for (std::uint32_t step = 0; step < steps_.size(); ++step) {
    const Step at = steps_[step];
    if (stop.spend(32 + selection_.chosen_at(at.far_end).size())) return;
    if (selection_.can_add_at(at.far_end, at.in)) continue;
    blockers_.clear();
    selection_.blockers_at(at.far_end, at.in, blockers_);
    for (const EdgeId out : blockers_) {
      if (!seen_.insert(out)) continue;
      left_.push_back(out);
      if (!extend(step, out, stop)) continue;
      for (const Step& tried : steps_) seen_.erase(tried.in);
      for (const EdgeId tried : left_) seen_.erase(tried);
      return;
    }
  }
}

/// Adds a step for each edge that fits where `out` leaves. True if one ended a sequence.
bool AugmentingSearch::extend(std::uint32_t step, EdgeId out, Stop& stop) {
  const VertexId vertex = other_end(graph_, out, steps_[step].far_end);
  if (stop.spend(64 + 8 * graph_.edges_at(vertex).size())) return false;
  const auto first = static_cast<std::uint32_t>(steps_.size());
  selection_.remove_at(vertex, out);
  for (const EdgeId in : graph_.edges_at(vertex)) {
    if (seen_.contains(in) || selection_.contains(in)) continue;
    if (!selection_.can_add_at(vertex, in)) continue;
    seen_.insert(in);
    steps_.push_back({in, other_end(graph_, in, vertex), out, step});
  }
  selection_.add_at(vertex, out);
  for (std::uint32_t last = first; last < steps_.size(); ++last) {
    if (selection_.can_add_at(steps_[last].far_end, steps_[last].in) && try_sequence(last, stop)) {
      return true;
    }
  }
  return false;
}

/// Makes the exchanges if they lose no weight and the result is independent.
bool AugmentingSearch::try_sequence(std::uint32_t last, Stop& stop) {
  const auto for_each_step = [&](std::uint32_t end, const auto& act) {
    for (std::uint32_t step = last; step != end; step = steps_[step].previous) act(steps_[step]);
  };
  Weight gain = graph_.weight(steps_[0].in);
  bool stopped = false;
  for_each_step(0, [&](const Step& step) {
    gain += graph_.weight(step.in) - graph_.weight(step.out);
    stopped = stop.spend(100);
  });
  if (gain < 0 || stopped) return false;
  [[maybe_unused]] const Weight before = selection_.value();
  for_each_step(0, [&](const Step& step) { selection_.remove(step.out); });
  std::uint32_t misfit = last;
  for (; misfit != kNone && selection_.can_add(steps_[misfit].in);
       misfit = steps_[misfit].previous) {
    selection_.add(steps_[misfit].in);
  }
  if (misfit == kNone) {
    assert(selection_.value() == before + gain);
    return true;
  }
  for_each_step(misfit, [&](const Step& step) { selection_.remove(step.in); });
  for_each_step(0, [&](const Step& step) { selection_.add(step.out); });
  return false;
}

}  // namespace locis::detail

#include "core/exchange/standings.hpp"

#include <algorithm>
#include <numeric>

#include <boost/pending/disjoint_sets.hpp>

#include "core/support/lists.hpp"

namespace locis::detail {

Standings::Standings(const Hypergraph& graph, const Parts& parts, Best& best, const Run& run)
    : graph_(graph),
      parts_(parts),
      best_(best),
      run_(run),
      is_chosen_(graph.edge_count(), false),
      values_(parts.count(), 0) {
  edges_ = group<EdgeId>(parts.count(), [&](const auto& emit) {
    for (EdgeId edge = 0; edge < graph.edge_count(); ++edge) {
      run.stop.check();
      emit(part_of(edge), edge);
    }
  });
  for (std::uint32_t part = 0; part < parts.count(); ++part) {
    bounds_.push_back(graph.weight_of(edges_[part]));
  }
  for (const EdgeId edge : best.chosen) toggle(edge);
}

bool Standings::proved() const {
  const std::lock_guard lock(mutex_);
  return best_.proved();
}

std::vector<std::uint32_t> Standings::open_parts() const {
  const std::lock_guard lock(mutex_);
  auto open = all_below(parts_.count());
  std::erase_if(open, [&](std::uint32_t part) { return values_[part] >= bounds_[part]; });
  return open;
}

Best Standings::best_of(std::uint32_t part) const {
  const std::lock_guard lock(mutex_);
  Best best{{}, values_[part], bounds_[part], std::nullopt};
  for (const EdgeId edge : edges_[part]) {
    if (is_chosen_[edge]) best.chosen.push_back(edge);
  }
  return best;
}

Weight Standings::load(Selection& selection, Stop& stop) const {
  const std::lock_guard lock(mutex_);
  for (const bool adding : {false, true}) {
    for (EdgeId edge = 0; edge < graph_.edge_count(); ++edge) {
      if (is_chosen_[edge] != adding || selection.contains(edge) == adding) continue;
      stop.check(30);
      adding ? selection.add(edge) : selection.remove(edge);
    }
  }
  return best_.bound;
}

// The pieces are the components of the edges in which the sets differ. Each vertex lies in one
// piece, so they can be taken separately: the partition crossover of Whitley, Hains and Howe
// (2009).
void Standings::merge(EdgeSpan other) {
  {
    const std::lock_guard lock(mutex_);
    std::vector<bool> differs = is_chosen_;
    for (const EdgeId edge : other) differs[edge].flip();
    std::vector<EdgeId> difference;
    boost::disjoint_sets_with_storage<> pieces(graph_.vertex_count());
    for (EdgeId edge = 0; edge < graph_.edge_count(); ++edge) {
      if (!differs[edge]) continue;
      difference.push_back(edge);
      for (const VertexId end : graph_.ends(edge)) pieces.union_set(end, graph_.ends(edge)[0]);
    }
    std::vector<Weight> gains(graph_.vertex_count(), 0);
    const auto gain_around = [&](EdgeId edge) -> Weight& {
      return gains[pieces.find_set(graph_.ends(edge)[0])];
    };
    for (const EdgeId edge : difference) {
      gain_around(edge) += (is_chosen_[edge] ? -1 : 1) * graph_.weight(edge);
    }
    for (const EdgeId edge : difference) {
      if (gain_around(edge) >= 0) toggle(edge);
    }
  }
  publish();
}

void Standings::tighten(const std::vector<Weight>& bounds) {
  {
    const std::lock_guard lock(mutex_);
    for (std::uint32_t part = 0; part < parts_.count(); ++part) {
      bounds_[part] = std::min(bounds_[part], bounds[part]);
    }
  }
  publish();
}

void Standings::note(std::uint32_t part, const Best& result) {
  const std::lock_guard lock(mutex_);
  bounds_[part] = std::min(bounds_[part], result.bound);
  if (result.value <= values_[part]) return;
  for (const EdgeId edge : edges_[part]) {
    if (is_chosen_[edge]) toggle(edge);
  }
  for (const EdgeId edge : result.chosen) toggle(edge);
}

void Standings::publish() {
  const std::lock_guard lock(mutex_);
  if (const Weight value = std::reduce(values_.begin(), values_.end()); value > best_.value) {
    std::vector<EdgeId> chosen;
    for (EdgeId edge = 0; edge < graph_.edge_count(); ++edge) {
      if (is_chosen_[edge]) chosen.push_back(edge);
    }
    best_.chosen = std::move(chosen);
    best_.value = value;
  }
  best_.bound = std::min(best_.bound, std::reduce(bounds_.begin(), bounds_.end()));
  run_.report(best_.value, best_.bound);
}

void Standings::toggle(EdgeId edge) {
  is_chosen_[edge].flip();
  values_[part_of(edge)] += (is_chosen_[edge] ? 1 : -1) * graph_.weight(edge);
}

}  // namespace locis::detail

#include "core/local/matroid.hpp"

#include "core/forms/local_helpers.hpp"

namespace locis::detail {

/// The state of one vertex, for the length of a call.
class Matroid::LoneState {
 public:
  LoneState(const Matroid& matroid, const Site& site)
      : matroid_(matroid),
        words_(matroid.state_size(matroid.block_of(site)), 0),
        state_{matroid.block_of(site), words_, scratch_} {}

  bool try_insert(Position edge) {
    if (!matroid_.fits(state_, edge)) return false;
    matroid_.insert(state_, edge);
    return true;
  }
  const State& state() const { return state_; }

 private:
  const Matroid& matroid_;
  std::vector<std::uint32_t> words_;
  std::vector<std::uint32_t> scratch_;
  State state_;
};

class Matroid::Tracker final : public LocalTracker {
 public:
  explicit Tracker(const Matroid& matroid) : matroid_(matroid), starts_{0} {
    for (std::uint32_t block = 0; block < matroid.block_count(); ++block) {
      starts_.push_back(starts_.back() + matroid.state_size(block));
    }
    words_.assign(starts_.back(), 0);
  }

  bool can_add(const Site& site, EdgeSpan /*chosen*/, EdgeId edge) override {
    return matroid_.fits(state_at(site), position_at(site, edge));
  }
  void add(const Site& site, EdgeId edge) override {
    matroid_.insert(state_at(site), position_at(site, edge));
  }
  void remove(const Site& site, EdgeId edge) override {
    matroid_.erase(state_at(site), position_at(site, edge));
  }
  void blockers(const Site& site, EdgeSpan /*chosen*/, EdgeId edge,
                std::vector<EdgeId>& out) override {
    const std::size_t first = out.size();
    matroid_.circuit(state_at(site), position_at(site, edge), out);
    for (EdgeId& blocker : std::span(out).subspan(first)) blocker = site.edges()[blocker];
  }

 private:
  State state_at(const Site& site) {
    const std::uint32_t block = matroid_.block_of(site);
    return {block, {words_.data() + starts_[block], words_.data() + starts_[block + 1]}, scratch_};
  }

  const Matroid& matroid_;
  std::vector<std::size_t> starts_;
  std::vector<std::uint32_t> words_;
  std::vector<std::uint32_t> scratch_;
};

bool Matroid::independent(const Site& site, EdgeSpan edges) const {
  LoneState lone(*this, site);
  return std::ranges::all_of(edges,
                             [&](EdgeId edge) { return lone.try_insert(position_at(site, edge)); });
}

Weight Matroid::oracle(const Site& site, EdgeSpan candidates, std::vector<EdgeId>& chosen) const {
  chosen.clear();
  if (candidates.empty()) return 0;
  LoneState lone(*this, site);
  for (const EdgeId edge : heaviest_first(site.graph, candidates)) {
    if (lone.try_insert(position_at(site, edge))) chosen.push_back(edge);
  }
  return site.graph.weight_of(chosen);
}

std::unique_ptr<LocalTracker> Matroid::track(const Hypergraph& /*graph*/) const {
  return std::make_unique<Tracker>(*this);
}

// Walks through the independent sets in ascending order. Each circuit shows once as such a set
// with one later edge.
bool Matroid::write_circuits(const Site& site, ClauseSink& sink) const {
  constexpr std::size_t kMostEdges = 64;
  constexpr std::size_t kMostTests = 20'000;
  const EdgeSpan edges = site.edges();
  if (edges.size() > kMostEdges) return false;
  LoneState lone(*this, site);
  Lists<Position> circuits;
  std::vector<Position> set;
  std::vector<Position> found;
  std::size_t tests = 0;
  for (Position next = 0; next < edges.size() || !set.empty(); ++next) {
    if (next == edges.size()) {
      next = set.back();
      set.pop_back();
      erase(lone.state(), next);
    } else if (++tests > kMostTests) {
      return false;
    } else if (lone.try_insert(next)) {
      set.push_back(next);
    } else {
      found.assign(1, next);
      circuit(lone.state(), next, found);
      if (found.size() == set.size() + 1) circuits.add(found);
    }
  }
  std::vector<int> clause;
  for (std::uint32_t i = 0; i < circuits.size(); ++i) {
    clause.clear();
    for (const Position edge : circuits[i]) clause.push_back(-sink.variable_of(edges[edge]));
    sink.add_clause(clause);
  }
  return true;
}

}  // namespace locis::detail

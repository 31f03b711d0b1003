// The local system of a variable in the reduction of MAX-SAT: the chosen edges are all occurrences
// of the variable, or all of its negation. Its oracle is exact, and takes linear time.
#include <algorithm>
#include <array>
#include <utility>

#include "locis/local_system.hpp"

namespace locis {
namespace {

class PolarityTracker final : public LocalTracker {
 public:
  explicit PolarityTracker(const std::vector<bool>& positive) : positive_(positive) {}

  bool can_add(const Site& /*site*/, EdgeSpan chosen, EdgeId edge) override {
    return chosen.empty() || positive_[chosen.front()] == positive_[edge];
  }
  void blockers(const Site& /*site*/, EdgeSpan chosen, EdgeId /*edge*/,
                std::vector<EdgeId>& out) override {
    out.push_back(chosen.back());
  }

 private:
  const std::vector<bool>& positive_;
};

class PolaritySystem final : public LocalSystem {
 public:
  PolaritySystem(const Hypergraph& graph, std::vector<bool> positive)
      : positive_(std::move(positive)), graph_fingerprint_(graph.fingerprint()) {}

  bool applies_to(const Hypergraph& graph) const override {
    return graph.fingerprint() == graph_fingerprint_;
  }

  bool independent(const Site& /*site*/, EdgeSpan edges) const override {
    return std::ranges::all_of(
        edges, [&](EdgeId edge) { return positive_[edge] == positive_[edges.front()]; });
  }

  Weight oracle(const Site& site, EdgeSpan candidates, std::vector<EdgeId>& chosen) const override {
    Weight lead = 0;
    for (const EdgeId edge : candidates)
      lead += (positive_[edge] ? 1 : -1) * site.graph.weight(edge);
    chosen.clear();
    for (const EdgeId edge : candidates) {
      if (positive_[edge] == (lead > 0)) chosen.push_back(edge);
    }
    return site.graph.weight_of(chosen);
  }

  /// One edge of a sign shuts out all of the other.
  std::optional<double> k(const Site& site) const override {
    std::array<std::size_t, 2> count{};
    for (const EdgeId edge : site.edges()) ++count[positive_[edge] ? 1 : 0];
    const auto [fewer, more] = std::minmax(count[0], count[1]);
    return fewer == 0 ? 1 : static_cast<double>(more);
  }

  std::unique_ptr<LocalTracker> track(const Hypergraph& /*graph*/) const override {
    return std::make_unique<PolarityTracker>(positive_);
  }

  bool write_clauses(const Site& site, ClauseSink& sink) const override {
    const int value = sink.new_variable();
    for (const EdgeId edge : site.edges()) {
      sink.add_clause(std::array{-sink.variable_of(edge), positive_[edge] ? value : -value});
    }
    return true;
  }

 private:
  std::vector<bool> positive_;
  std::uint64_t graph_fingerprint_;
};

}  // namespace

LocalSystemPtr polarity_system(const Hypergraph& graph, std::vector<bool> positive) {
  if (positive.size() != graph.edge_count()) throw Error("there must be one sign for each edge");
  return std::make_shared<PolaritySystem>(graph, std::move(positive));
}

}  // namespace locis

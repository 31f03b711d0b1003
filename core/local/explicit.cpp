#include "core/local/explicit.hpp"

#include <algorithm>

#include "core/forms/local_helpers.hpp"
#include "core/local/at_most_one.hpp"
#include "core/support/lists.hpp"

namespace locis::detail {

/// Counts the chosen edges within each maximal set.
class ExplicitSystems::Tracker final : public LocalTracker {
 public:
  explicit Tracker(const ExplicitSystems& local) : local_(local), loads_(local.set_count_, 0) {}

  bool can_add(const Site& site, EdgeSpan chosen, EdgeId edge) override {
    return std::ranges::any_of(local_.sets_around(site, edge),
                               [&](std::uint32_t set) { return load(site, set) == chosen.size(); });
  }
  void add(const Site& site, EdgeId edge) override {
    for (const std::uint32_t set : local_.sets_around(site, edge)) ++load(site, set);
  }
  void remove(const Site& site, EdgeId edge) override {
    for (const std::uint32_t set : local_.sets_around(site, edge)) --load(site, set);
  }

  /// Takes chosen edges until no set holds them all. The last one taken is needed, and the search
  /// starts again among those before it.
  void blockers(const Site& site, EdgeSpan chosen, EdgeId edge, std::vector<EdgeId>& out) override {
    const auto keep_sets_around = [&](std::vector<std::uint32_t>& sets, EdgeId other) {
      const auto around = local_.sets_around(site, other);
      std::erase_if(sets,
                    [&](std::uint32_t set) { return !std::ranges::binary_search(around, set); });
    };
    const auto own = local_.sets_around(site, edge);
    for (open_.assign(own.begin(), own.end()); !open_.empty();
         keep_sets_around(open_, out.back())) {
      std::size_t taken = 0;
      for (trial_ = open_; !trial_.empty(); ++taken) keep_sets_around(trial_, chosen[taken]);
      out.push_back(chosen[taken - 1]);
    }
  }

 private:
  std::uint32_t& load(const Site& site, std::uint32_t set) {
    return loads_[local_.families_[local_.block_of(site)].first_set + set];
  }

  const ExplicitSystems& local_;
  std::vector<std::uint32_t> loads_;
  std::vector<std::uint32_t> open_;
  std::vector<std::uint32_t> trial_;
};

std::unique_ptr<LocalTracker> ExplicitSystems::track(const Hypergraph& /*graph*/) const {
  return std::make_unique<Tracker>(*this);
}

void ExplicitSystems::add_vertex(VertexId vertex, std::uint32_t degree,
                                 const Lists<std::uint32_t>& maximal) {
  std::size_t largest = 1;
  for (std::uint32_t set = 0; set < maximal.size(); ++set) {
    largest = std::max(largest, maximal[set].size());
  }
  add_block(vertex);
  families_.push_back(
      {sets_around_.size(), set_count_, maximal.size(), static_cast<std::uint32_t>(largest)});
  set_count_ += maximal.size();
  const auto around = transpose(maximal, degree);
  for (std::uint32_t edge = 0; edge < degree; ++edge) sets_around_.add(around[edge]);
}

std::span<const std::uint32_t> ExplicitSystems::sets_around(const Site& site, EdgeId edge) const {
  return sets_around_[families_[block_of(site)].first_list + position_at(site, edge)];
}

bool ExplicitSystems::independent(const Site& site, EdgeSpan edges) const {
  if (edges.empty()) return true;
  return std::ranges::any_of(sets_around(site, edges.back()), [&](std::uint32_t set) {
    return std::ranges::all_of(edges, [&](EdgeId edge) {
      return std::ranges::binary_search(sets_around(site, edge), set);
    });
  });
}

Weight ExplicitSystems::oracle(const Site& site, EdgeSpan candidates,
                               std::vector<EdgeId>& chosen) const {
  chosen.clear();
  if (candidates.empty() || families_[block_of(site)].set_count == 0) return 0;
  std::vector<Weight> weights(families_[block_of(site)].set_count, 0);
  for (const EdgeId edge : candidates) {
    for (const std::uint32_t set : sets_around(site, edge)) weights[set] += site.graph.weight(edge);
  }
  const std::size_t heaviest = std::ranges::max_element(weights) - weights.begin();
  for (const EdgeId edge : candidates) {
    if (std::ranges::binary_search(sets_around(site, edge), heaviest)) chosen.push_back(edge);
  }
  return weights[heaviest];
}

std::optional<double> ExplicitSystems::k(const Site& site) const {
  return families_[block_of(site)].largest;
}

// A variable for each maximal set says that it is the one that holds the chosen edges.
bool ExplicitSystems::write_clauses(const Site& site, ClauseSink& sink) const {
  AtMostOne group;
  std::vector<int> holds(families_[block_of(site)].set_count);
  for (int& variable : holds) variable = group.new_member(sink);
  std::vector<int> clause;
  for (const EdgeId edge : site.edges()) {
    clause.assign(1, -sink.variable_of(edge));
    for (const std::uint32_t set : sets_around(site, edge)) clause.push_back(holds[set]);
    sink.add_clause(clause);
  }
  return true;
}

}  // namespace locis::detail

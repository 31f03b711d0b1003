#include "core/local/explicit.hpp"

#include <algorithm>

#include "core/local/at_most_one.hpp"
#include "core/support/lists.hpp"
#include "core/system/local_helpers.hpp"

namespace locis::detail {

void ExplicitSystems::add_vertex(VertexId vertex, std::uint32_t degree,
                                 const Lists<std::uint32_t>& maximal) {
  std::size_t largest = 1;
  for (std::uint32_t set = 0; set < maximal.size(); ++set) {
    largest = std::max(largest, maximal[set].size());
  }
  add_block(vertex);
  families_.push_back({sets_around_.size(), maximal.size(), static_cast<std::uint32_t>(largest)});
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

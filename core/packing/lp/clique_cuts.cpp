#include "core/packing/lp/clique_cuts.hpp"

#include <algorithm>
#include <array>
#include <bit>

#include "core/run/tuning/packing.hpp"

namespace locis::detail {
namespace {

/// The heaviest clique in a graph of at most 64 vertices that are sorted by falling weight.
struct SmallCliqueSearch {
  using Set = std::uint64_t;
  static constexpr std::size_t kMostVertices = 64;

  void extend(Set clique, float weight, Set candidates) {
    if (weight > best_weight) {
      best_weight = weight;
      best = clique;
    }
    float reach = weight;
    for (Set left = candidates; left != 0; left &= left - 1)
      reach += weights[std::countr_zero(left)];
    for (; candidates != 0 && reach > best_weight && steps < tuning::kCliqueStepsPerItem; ++steps) {
      const int next = std::countr_zero(candidates);
      candidates &= candidates - 1;
      extend(clique | Set{1} << next, weight + weights[next], candidates & adjacent[next]);
      reach -= weights[next];
    }
  }

  std::array<Set, kMostVertices> adjacent{};
  std::array<float, kMostVertices> weights{};
  Set best = 0;
  float best_weight = 0;
  unsigned steps = 0;
};

/// For each fractional item its fractional neighbours.
Lists<Item> fractional_graph(const Conflicts& conflicts, std::span<const float> point, Stop& stop) {
  const auto is_fractional = [&](Item item) {
    return point[item] > tuning::kCliqueNegligible && point[item] < 1 - tuning::kCliqueNegligible;
  };
  Lists<Item> graph;
  std::vector<Item> around;
  for (Item item = 0; item < point.size(); ++item) {
    around.clear();
    if (is_fractional(item)) {
      std::ranges::copy_if(conflicts.neighbours(item), std::back_inserter(around), is_fractional);
      stop.check(conflicts.neighbours(item).size());
    }
    graph.add(around);
  }
  return graph;
}

}  // namespace

void find_clique_cuts(const Model& model, const Conflicts& conflicts, std::span<const float> point,
                      const DualBound& dual_bound, Random& random, Inequalities& cuts, Stop& stop) {
  const Lists<Item> graph = fractional_graph(conflicts, point, stop);
  std::vector<float> priority(point.size());
  for (Item item = 0; item < point.size(); ++item) {
    priority[item] =
        static_cast<float>(point[item] > 0 ? point[item] : dual_bound.reduced_cost(item));
  }
  CliqueGrower grower(model, conflicts);
  std::vector<SmallCliqueSearch::Set> bit_of(point.size(), 0);
  std::vector<bool> covered(point.size(), false);
  std::vector<Item> around;
  std::vector<Item> clique;
  for (Item item = 0; item < point.size(); ++item) {
    if (graph[item].size() < 2 || covered[item]) continue;
    if (!random.chance(tuning::kSeedsInAClique * point[item])) continue;
    stop.check(8 * graph[item].size());
    around.assign(graph[item].begin(), graph[item].end());
    std::ranges::sort(around, [&](Item a, Item b) { return point[a] > point[b]; });
    around.resize(std::min(around.size(), SmallCliqueSearch::kMostVertices));
    SmallCliqueSearch search;
    SmallCliqueSearch::Set all = 0;
    for (std::size_t i = 0; i < around.size(); ++i)
      all |= bit_of[around[i]] = std::uint64_t{1} << i;
    for (std::size_t i = 0; i < around.size(); ++i) {
      stop.check(2 + graph[around[i]].size() / 4);
      search.weights[i] = point[around[i]];
      for (const Item other : graph[around[i]]) search.adjacent[i] |= bit_of[other];
    }
    for (const Item other : around) bit_of[other] = 0;
    search.best_weight = 1 + tuning::kLeastCliqueViolation;
    search.extend(0, point[item], all);
    stop.check(4 * search.steps);
    if (search.best == 0) continue;
    clique.assign(1, item);
    for (auto left = search.best; left != 0; left &= left - 1) {
      clique.push_back(around[std::countr_zero(left)]);
      covered[clique.back()] = true;
    }
    grower.grow(clique, priority, stop);
    cuts.add_row(clique, 1);
  }
}

}  // namespace locis::detail

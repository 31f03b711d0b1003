#include "tests/support/random_systems.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <numeric>
#include <set>
#include <utility>

#include "core/forms/local_helpers.hpp"
#include "core/support/lists.hpp"

namespace locis::test {
namespace {

using Mask = std::uint32_t;

std::vector<std::uint32_t> sample(Random& random, std::uint32_t from, std::uint32_t count) {
  auto all = detail::all_below(from);
  random.shuffle(all);
  all.resize(std::min(from, count));
  return all;
}

std::vector<Weight> random_weights(Random& random, std::size_t count, Weight heaviest) {
  const auto most = static_cast<std::uint64_t>(heaviest == kNearTheLimit ? 1000 : heaviest);
  std::vector<Weight> weights(count);
  for (Weight& weight : weights) weight = 1 + static_cast<Weight>(random.next() % most);
  if (heaviest != kNearTheLimit || count == 0) return weights;
  // The last digits differ too, which a double would lose.
  const Weight factor = kMaxTotalWeight / std::reduce(weights.begin(), weights.end());
  for (Weight& weight : weights) weight = weight * factor - random.below(4);
  return weights;
}

/// The subsets of a few random sets, as bit masks over the edges at one vertex.
class ArbitraryLocal final : public LocalSystem {
 public:
  ArbitraryLocal(Random& random, std::size_t degree, double alpha)
      : all_((Mask{1} << degree) - 1), alpha_(alpha), seed_(random.next()) {
    for (unsigned count = 1 + random.below(4); count > 0; --count) {
      maximal_.push_back(random.below(all_ + 1) | (random.chance(0.3) ? random.below(all_) : 0));
    }
    for (std::size_t bit = 0; bit < degree; ++bit) {
      if (random.chance(0.9)) maximal_.push_back(Mask{1} << bit);
    }
  }

  bool independent(const Site& site, EdgeSpan edges) const override {
    return allows(mask_of(site, edges));
  }

  Weight oracle(const Site& site, EdgeSpan candidates, std::vector<EdgeId>& chosen) const override {
    const Mask offered = mask_of(site, candidates);
    Weight best = 0;
    for (const Mask set : maximal_) {
      best = std::max(best, site.graph.weight_of(edges_of(site, set & offered)));
    }
    std::vector<Mask> answers;
    for (Mask set = 0; set <= offered; ++set) {
      if ((set & ~offered) != 0 || !allows(set)) continue;
      const auto weight = static_cast<double>(site.graph.weight_of(edges_of(site, set)));
      if (alpha_ * weight >= static_cast<double>(best)) answers.push_back(set);
    }
    chosen = edges_of(site, answers[Random(seed_ + offered).below(answers.size())]);
    return best;
  }

  std::optional<double> k(const Site& /*site*/) const override {
    double worst = 1;
    for (Mask within = 1; within <= all_; ++within) {
      int smallest = 32;
      int largest = 0;
      for (const Mask outer : maximal_) {
        const Mask set = outer & within;
        const bool grows = std::ranges::any_of(
            maximal_, [&](Mask other) { return (set & ~other) == 0 && (other & within) != set; });
        if (!grows) smallest = std::min(smallest, std::popcount(set));
        largest = std::max(largest, std::popcount(set));
      }
      if (largest > 0) worst = std::max(worst, static_cast<double>(largest) / smallest);
    }
    return worst;
  }

 private:
  bool allows(Mask set) const {
    return std::ranges::any_of(maximal_, [&](Mask outer) { return (set & ~outer) == 0; });
  }
  static Mask mask_of(const Site& site, EdgeSpan edges) {
    Mask mask = 0;
    for (const EdgeId edge : edges) mask |= Mask{1} << detail::position_at(site, edge);
    return mask;
  }
  static std::vector<EdgeId> edges_of(const Site& site, Mask mask) {
    std::vector<EdgeId> edges;
    for (; mask != 0; mask &= mask - 1) edges.push_back(site.edges()[std::countr_zero(mask)]);
    return edges;
  }

  Mask all_;
  double alpha_;
  std::uint64_t seed_;
  std::vector<Mask> maximal_;
};

}  // namespace

Hypergraph random_hypergraph(Random& random, Shape shape, unsigned most_edges, Weight heaviest) {
  const VertexId vertices = 2 + random.below(kMostVertices - 1);
  const bool repeats = shape == Shape::multigraph || shape == Shape::hypergraph;
  const auto name = sample(random, vertices, vertices);
  std::set<std::vector<VertexId>> seen;
  Lists<VertexId> ends;
  const unsigned tries = random.below(most_edges + 1);
  for (unsigned i = 0; i < tries; ++i) {
    auto edge = sample(random, vertices, shape == Shape::hypergraph ? 1 + random.below(4) : 2);
    if (shape == Shape::forest) edge = {i + 1, random.below(i + 1)};
    if (shape == Shape::bipartite && edge[0] % 2 == edge[1] % 2) edge[0] ^= 1U;
    std::ranges::sort(edge);
    if (edge.back() >= vertices || (!seen.insert(edge).second && !repeats)) continue;
    for (VertexId& end : edge) end = name[end];
    ends.add(edge);
  }
  std::vector<Weight> weights = random_weights(random, ends.size(), heaviest);
  return {vertices, std::move(ends), std::move(weights)};
}

Hypergraph varied_hypergraph(Random& random, unsigned most_edges) {
  const auto shape = static_cast<Shape>(random.below(5));
  const Weight heaviest =
      std::array<Weight, 5>{1, 1, 9, kNearTheLimit, kNearTheLimit}[random.below(5)];
  const Hypergraph graph = random_hypergraph(random, shape, most_edges, heaviest);
  return random.chance(0.2) ? widened(random, graph) : graph;
}

Hypergraph widened(Random& random, const Hypergraph& graph) {
  VertexId vertices = graph.vertex_count();
  Lists<VertexId> ends;
  std::vector<Weight> weights;
  for (EdgeId edge = 0; edge < graph.edge_count(); ++edge) {
    for (unsigned more = random.chance(0.8) ? random.below(147) : 0; more > 0; --more) {
      ends.push(vertices++);
    }
    ends.add(graph.ends(edge));
    weights.push_back(graph.weight(edge));
  }
  return {vertices, std::move(ends), std::move(weights)};
}

System arbitrary_system(Random& random, Hypergraph graph, double alpha) {
  System system(std::move(graph), uniform_system(0));
  for (VertexId vertex = 0; vertex < system.graph().vertex_count(); ++vertex) {
    const std::size_t degree = system.graph().edges_at(vertex).size();
    system.set_local_system(vertex, is_own_end(system.graph(), vertex)
                                        ? uniform_system(1)
                                        : std::make_shared<ArbitraryLocal>(random, degree, alpha));
  }
  return system;
}

detail::Packing random_packing(Random& random, unsigned items, unsigned rows, unsigned widest,
                               unsigned most_capacity, Weight heaviest) {
  detail::Packing packing;
  packing.weights = random_weights(random, items, heaviest);
  for (unsigned i = 0; i < rows; ++i) {
    const auto row = sample(random, items, 2 + random.below(widest - 1));
    packing.add_row(row, 1 + random.below(most_capacity));
  }
  return packing;
}

}  // namespace locis::test

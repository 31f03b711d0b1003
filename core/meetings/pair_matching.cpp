#include "core/meetings/pair_matching.hpp"

#include <algorithm>
#include <numeric>

#include "core/polynomial/as_matching.hpp"
#include "core/support/wide.hpp"

namespace locis::detail {
namespace {

/// Its first edges are the pairs.
class PairGraph {
 public:
  PairGraph(const PairForm& form, const PairWeights& weights)
      : pair_count_(form.pair_count()),
        capacities_(form.most_meetings),
        weights_(weights.of_pairs) {
    for (const auto& pair : form.pairs) ends_.add(pair);
  }

  VertexId add_vertex(std::uint32_t capacity) {
    capacities_.push_back(capacity);
    return static_cast<VertexId>(capacities_.size() - 1);
  }
  void add_edge(VertexId one, VertexId other, Weight weight) {
    ends_.add({one, other});
    weights_.push_back(weight);
  }

  std::optional<PairMatching> solve(const Run& run, Stop& stop) && {
    if (std::accumulate(weights_.begin(), weights_.end(), Wide{0}) > kMaxTotalWeight)
      return std::nullopt;
    Hypergraph graph(static_cast<VertexId>(capacities_.size()), std::move(ends_),
                     std::move(weights_));
    const System system(std::move(graph), uniform_system(std::move(capacities_)));
    SetIncumbent best;
    solve_as_matching(system, best, run.nested(run.seed), stop);
    if (!best.settled()) return std::nullopt;
    PairMatching matching{best.solution(), best.value()};
    std::erase_if(matching.pairs, [&](EdgeId edge) { return edge >= pair_count_; });
    return matching;
  }

 private:
  std::uint32_t pair_count_;
  std::vector<std::uint32_t> capacities_;
  std::vector<Weight> weights_;
  Lists<VertexId> ends_;
};

std::span<const Weight> spare_weights(const PairForm& form, const PairWeights& weights,
                                      VertexId person) {
  const std::size_t count = form.spare_edges_of(person).size();
  return std::span(weights.of_spare_edges)
      .subspan(count == 0 ? 0 : form.spare_edges.start(person), count);
}

std::optional<PairMatching> with_any_number(const PairForm& form, const PairWeights& weights,
                                            const Run& run, Stop& stop) {
  PairGraph graph(form, weights);
  for (VertexId person = 0; person < form.person_count(); ++person) {
    for (const Weight weight : spare_weights(form, weights, person))
      graph.add_edge(person, graph.add_vertex(1), weight);
  }
  return std::move(graph).solve(run, stop);
}

/// The best weight is concave in the number of pairs, since two b-matchings differ by alternating
/// trails that each change that number by at most one. So if the best set has too many pairs, the
/// best within the limit has exactly `most_pairs`. That leaves a known number of the people's
/// places idle, and one further vertex takes just so many, for a bonus that outweighs any pair.
std::optional<PairMatching> with_most_pairs(const PairForm& form, const PairWeights& weights,
                                            const Run& run, Stop& stop) {
  const std::uint64_t idle_places =
      std::accumulate(form.most_meetings.begin(), form.most_meetings.end(), std::uint64_t{0}) -
      2 * form.most_pairs;
  const Weight bonus = std::ranges::max(weights.of_pairs) + 1;
  PairGraph graph(form, weights);
  const VertexId idle = graph.add_vertex(static_cast<std::uint32_t>(idle_places));
  for (VertexId person = 0; person < form.person_count(); ++person) {
    const std::span<const Weight> spare = spare_weights(form, weights, person);
    for (std::uint32_t place = 0; place < form.most_meetings[person]; ++place)
      graph.add_edge(person, idle, bonus + (place < spare.size() ? spare[place] : 0));
  }
  std::optional<PairMatching> matching = std::move(graph).solve(run, stop);
  if (matching) matching->weight -= bonus * static_cast<Weight>(idle_places);
  return matching;
}

}  // namespace

std::optional<PairMatching> heaviest_pairs(const PairForm& form, const PairWeights& weights,
                                           const Run& run, Stop& stop) {
  std::optional<PairMatching> matching = with_any_number(form, weights, run, stop);
  if (!matching || matching->pairs.size() <= form.most_pairs) return matching;
  return with_most_pairs(form, weights, run, stop);
}

}  // namespace locis::detail

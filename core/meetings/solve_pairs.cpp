#include "core/meetings/solve_pairs.hpp"

#include <algorithm>
#include <numeric>

#include "core/meetings/colouring.hpp"
#include "core/meetings/pair_matching.hpp"
#include "core/run/tuning/meetings.hpp"

namespace locis::detail {
namespace {

PairWeights weights_of(const Packing& packing, const PairForm& form, Stop& stop) {
  PairWeights weights;
  for (std::uint32_t pair = 0; pair < form.pair_count(); ++pair) {
    stop.check(form.edges_of(pair).size());
    Weight heaviest = 0;
    for (const EdgeId edge : form.edges_of(pair))
      heaviest = std::max(heaviest, packing.weights[edge]);
    weights.of_pairs.push_back(heaviest);
  }
  for (const EdgeId edge : form.spare_edges.entries())
    weights.of_spare_edges.push_back(packing.weights[edge]);
  return weights;
}

/// Weights that lead away from the pairs that found no slot. Nothing if they would be too large.
std::optional<PairWeights> steered(PairWeights weights, const Colouring& colouring,
                                   const std::vector<Weight>& failures) {
  for (std::vector<Weight>* part : {&weights.of_pairs, &weights.of_spare_edges}) {
    for (Weight& weight : *part) {
      if (weight >= kMaxTotalWeight / tuning::kPartsOfAWeight) return std::nullopt;
      weight *= tuning::kPartsOfAWeight;
    }
  }
  for (std::uint32_t pair = 0; pair < failures.size(); ++pair) {
    Weight& weight = weights.of_pairs[pair];
    weight += (colouring.has_edge(pair) ? 1 : 0) - tuning::kPartsPerFailure * failures[pair];
    weight = std::max<Weight>(weight, 0);
  }
  return weights;
}

void colour(const Packing& packing, const PairForm& form, const PairWeights& weights,
            PairMatching matching, SetIncumbent& incumbent, const Run& run, Stop& stop) {
  Colouring colouring(packing, form, weights.of_pairs, run.seed, stop);
  std::vector<Weight> failures(form.pair_count(), 0);
  for (unsigned round = 0; round < tuning::kColouringRounds; ++round) {
    colouring.choose_pairs(matching.pairs, incumbent.solution());
    colouring.walk(tuning::kColouringStepsPerPair * matching.pairs.size(), stop);
    std::vector<EdgeId> edges = colouring.completed(stop);
    const Weight value = packing.weight_of(edges);
    incumbent.offer(std::move(edges), value);
    const std::vector<std::uint32_t>& waiting = colouring.waiting();
    if (waiting.empty() || incumbent.settled() ||
        static_cast<double>(waiting.size()) >
            1 + tuning::kMostShareWithoutSlot * static_cast<double>(matching.pairs.size()))
      return;
    for (const std::uint32_t pair : waiting) ++failures[pair];
    const std::optional<PairWeights> next_weights = steered(weights, colouring, failures);
    auto next = next_weights ? heaviest_pairs(form, *next_weights, run, stop) : std::nullopt;
    if (next) matching = std::move(*next);
  }
}

}  // namespace

void match_and_colour(const Packing& packing, const PairForm& form, SetIncumbent& incumbent,
                      const Run& run, Stop& stop) {
  const PairWeights weights = weights_of(packing, form, stop);
  std::optional<PairMatching> matching;
  run.once(EngineId::pair_matching, incumbent, stop, [&] {
    matching = heaviest_pairs(form, weights, run, stop);
    if (matching && run.proof == nullptr) incumbent.tighten(matching->weight);
  });
  if (!matching || incumbent.settled()) return;
  run.once(EngineId::colouring, incumbent, stop,
           [&] { colour(packing, form, weights, std::move(*matching), incumbent, run, stop); });
}

}  // namespace locis::detail

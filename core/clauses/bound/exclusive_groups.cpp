#include "core/clauses/bound/exclusive_groups.hpp"

#include <algorithm>
#include <tuple>
#include <utility>

#include "core/clauses/state/propagator.hpp"
#include "core/run/tuning/clauses.hpp"
#include "core/support/index_sets.hpp"
#include "core/support/lists.hpp"

namespace locis::detail {
namespace {

/// For each soft clause, those that it excludes. A list may repeat one.
Lists<std::uint32_t> conflicts_of(const Wcnf& formula, Stop& stop) {
  std::vector<std::uint32_t> clause_of(formula.slot_count(), kNone);
  for (std::uint32_t clause = 0; clause < formula.soft.size(); ++clause) {
    if (formula.soft[clause].size() == 1) clause_of[slot_of(formula.soft[clause][0])] = clause;
  }
  const ClauseTable table(formula, stop);
  Propagator propagator(table, stop);
  const std::size_t root = propagator.trail().size();
  const std::uint64_t end = stop.spent() + tuning::kMostGroupWork;
  std::vector<std::pair<std::uint32_t, std::uint32_t>> pairs;
  for (const std::uint32_t clause : clause_of) {
    if (stop.spent() > end || pairs.size() > tuning::kMostExclusions) break;
    if (clause == kNone || !propagator.is_free(formula.soft[clause][0])) continue;
    propagator.assign(formula.soft[clause][0]);
    for (const Literal implied : std::span(propagator.trail()).subspan(root)) {
      const std::uint32_t other = clause_of[slot_of(-implied)];
      if (other != kNone) pairs.emplace_back(clause, other);
    }
    propagator.undo_to(root);
  }
  return group<std::uint32_t>(formula.soft.size(), [&](const auto& emit) {
    for (const auto& [first, second] : pairs) {
      emit(first, second);
      emit(second, first);
    }
  });
}

}  // namespace

Lists<std::uint32_t> find_exclusive_groups(const Wcnf& formula, Stop& stop) {
  if (formula.hard.empty()) return {};
  const Lists<std::uint32_t> conflicts = conflicts_of(formula, stop);
  std::vector<Cost> left = formula.weights;
  // The heaviest first, so that little weight is split off; then those with few choices.
  const auto before = [&](std::uint32_t a, std::uint32_t b) {
    return std::tuple(left[b], conflicts[a].size(), a) <
           std::tuple(left[a], conflicts[b].size(), b);
  };
  std::vector<std::uint32_t> seeds = all_below(formula.soft.size());
  std::erase_if(seeds, [&](std::uint32_t clause) { return conflicts[clause].empty(); });
  std::ranges::sort(seeds, [&](std::uint32_t a, std::uint32_t b) {
    stop.check();
    return before(a, b);
  });

  Lists<std::uint32_t> groups;
  Marks adjacent(formula.soft.size());
  std::vector<std::uint32_t> members;
  std::vector<std::uint32_t> candidates;
  const std::uint64_t end = stop.spent() + tuning::kMostGroupWork;
  for (const std::uint32_t seed : seeds) {
    while (left[seed] > 0 && stop.spent() < end) {
      stop.check(2 * conflicts[seed].size());
      candidates.assign(conflicts[seed].begin(), conflicts[seed].end());
      std::erase_if(candidates, [&](std::uint32_t other) { return left[other] == 0; });
      if (candidates.empty()) break;
      members.assign(1, seed);
      Cost weight = left[seed];
      while (!candidates.empty()) {
        const std::uint32_t next = *std::ranges::min_element(candidates, before);
        stop.check(conflicts[next].size() + 2 * candidates.size());
        members.push_back(next);
        weight = std::min(weight, left[next]);
        adjacent.clear();
        for (const std::uint32_t other : conflicts[next]) adjacent.insert(other);
        std::erase_if(candidates, [&](std::uint32_t other) { return !adjacent.contains(other); });
      }
      for (const std::uint32_t member : members) left[member] -= weight;
      groups.add(members);
    }
  }
  return groups;
}

}  // namespace locis::detail

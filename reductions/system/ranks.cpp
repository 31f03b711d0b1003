// Ranks straight from the definitions in the file. This is the check of the local systems in
// core/, so it shares nothing with them.
#include <algorithm>
#include <map>
#include <unordered_map>

#include <boost/pending/disjoint_sets.hpp>

#include "core/support/index_sets.hpp"
#include "reductions/answer/overlap.hpp"
#include "reductions/system/system.hpp"

namespace locis::detail {
namespace {

/// What the rule says about each of the edges.
using Facts = std::vector<std::span<const std::int64_t>>;
using Counts = std::unordered_map<std::int64_t, std::uint32_t>;

std::uint32_t laminar_rank(const Facts& sets_of_edges, const std::uint32_t* capacities) {
  Counts load;
  std::uint32_t rank = 0;
  for (const auto sets : sets_of_edges) {
    if (std::ranges::any_of(sets, [&](std::int64_t set) { return load[set] == capacities[set]; }))
      continue;
    for (const std::int64_t set : sets) ++load[set];
    ++rank;
  }
  return rank;
}

std::uint32_t graphic_rank(const Facts& links) {
  Counts number;
  boost::disjoint_sets_with_storage<> trees(2 * links.size());
  const auto tree_of = [&](std::int64_t node) {
    return trees.find_set(number.try_emplace(node, number.size()).first->second);
  };
  std::uint32_t rank = 0;
  for (const auto link : links) {
    const auto one = tree_of(link[0]);
    const auto other = tree_of(link[1]);
    if (one == other) continue;
    trees.link(one, other);
    ++rank;
  }
  return rank;
}

/// Kuhn's algorithm. What a failed search has seen stays closed.
std::uint32_t transversal_rank(const Facts& slots) {
  struct Visit {
    std::uint32_t edge;
    std::uint32_t before;
    std::int64_t held_slot;
  };
  Counts holder;
  std::vector<bool> seen(slots.size(), false);
  std::vector<Visit> visits;
  const auto seat = [&](std::uint32_t newcomer) {
    visits.assign(1, {newcomer, kNone, 0});
    for (std::uint32_t at = 0; at < visits.size(); ++at) {
      for (std::int64_t slot : slots[visits[at].edge]) {
        if (const auto held = holder.find(slot); held != holder.end()) {
          if (!seen[held->second]) visits.push_back({held->second, at, slot});
          seen[held->second] = true;
          continue;
        }
        for (; at != kNone; slot = visits[at].held_slot, at = visits[at].before)
          holder[slot] = visits[at].edge;
        for (const Visit& visit : visits) seen[visit.edge] = false;
        return;
      }
    }
  };
  for (std::uint32_t edge = 0; edge < slots.size(); ++edge) seat(edge);
  return static_cast<std::uint32_t>(holder.size());
}

/// Elimination without division.
std::uint32_t linear_rank(const Facts& vectors, std::uint64_t prime) {
  std::map<std::size_t, std::vector<std::uint64_t>> row_with_lead;
  for (const auto vector : vectors) {
    std::vector<std::uint64_t> rest(vector.begin(), vector.end());
    for (std::size_t lead = 0; lead < rest.size() && row_with_lead.size() < rest.size(); ++lead) {
      if (rest[lead] == 0) continue;
      const auto [entry, is_new] = row_with_lead.try_emplace(lead, rest);
      if (is_new) break;
      const std::vector<std::uint64_t>& row = entry->second;
      const std::uint64_t minus = prime - rest[lead];
      for (std::size_t i = lead; i < rest.size(); ++i) {
        rest[i] = (rest[i] * row[lead] % prime + row[i] * minus) % prime;
      }
    }
  }
  return static_cast<std::uint32_t>(row_with_lead.size());
}

Lists<Interval> intervals_of(const Facts& times) {
  Lists<Interval> intervals;
  for (const auto own : times) {
    for (std::size_t i = 0; i < own.size(); i += 2) intervals.push({own[i], own[i + 1]});
    intervals.close();
  }
  return intervals;
}

std::uint32_t explicit_rank(const Facts& sets_of_edges) {
  Counts within;
  std::uint32_t rank = 0;
  for (const auto sets : sets_of_edges) {
    for (const std::int64_t set : sets) rank = std::max(rank, ++within[set]);
  }
  return rank;
}

}  // namespace

std::uint32_t rank_limit(const SystemFile& file, VertexId vertex, EdgeSpan edges) {
  const Rule& rule = file.rule_at(vertex);
  const auto count = static_cast<std::uint32_t>(edges.size());
  if (rule.type == RuleType::uniform) return std::min(count, rule.number);
  Facts facts;
  for (const EdgeId edge : edges) facts.push_back(file.facts_at(vertex, edge));
  switch (rule.type) {
    case RuleType::graphic:
      return graphic_rank(facts);
    case RuleType::transversal:
      return transversal_rank(facts);
    case RuleType::linear:
      return linear_rank(facts, rule.number);
    case RuleType::timed:
      return most_disjoint(intervals_of(facts));
    case RuleType::listed:
      return explicit_rank(facts);
    default:
      return laminar_rank(facts, file.set_capacities.data() + rule.first_set);
  }
}

}  // namespace locis::detail

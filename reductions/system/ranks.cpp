// Ranks straight from the definitions in the file. This is the check of the local systems in
// core/, so it shares nothing with them.
#include <algorithm>
#include <limits>
#include <map>
#include <unordered_map>

#include <boost/pending/disjoint_sets.hpp>

#include "core/support/index_sets.hpp"
#include "reductions/model/overlap.hpp"
#include "reductions/system/system.hpp"

namespace locis::detail {
namespace {

/// What the rule says about each of the edges.
using Facts = std::vector<std::span<const std::int64_t>>;
using Counts = std::unordered_map<std::int64_t, std::uint32_t>;

/// The rank of the first 1, 2, ... of the edges.
using Ranks = std::vector<std::uint32_t>;

/// For a matroid: `gains` takes each edge in turn, and says whether it raises the rank.
template <class Gains>
Ranks greedy_ranks(std::size_t count, const Gains& gains) {
  Ranks ranks;
  std::uint32_t rank = 0;
  for (std::uint32_t edge = 0; edge < count; ++edge) ranks.push_back(rank += gains(edge) ? 1 : 0);
  return ranks;
}

Ranks laminar_ranks(const Facts& sets_of_edges, const std::uint32_t* capacities) {
  Counts load;
  return greedy_ranks(sets_of_edges.size(), [&](std::uint32_t edge) {
    const auto is_full = [&](std::int64_t set) { return load[set] == capacities[set]; };
    if (std::ranges::any_of(sets_of_edges[edge], is_full)) return false;
    for (const std::int64_t set : sets_of_edges[edge]) ++load[set];
    return true;
  });
}

Ranks graphic_ranks(const Facts& links) {
  Counts number;
  boost::disjoint_sets_with_storage<> trees(2 * links.size());
  const auto tree_of = [&](std::int64_t node) {
    return trees.find_set(number.try_emplace(node, number.size()).first->second);
  };
  return greedy_ranks(links.size(), [&](std::uint32_t edge) {
    const auto one = tree_of(links[edge][0]);
    const auto other = tree_of(links[edge][1]);
    if (one != other) trees.link(one, other);
    return one != other;
  });
}

/// Kuhn's algorithm. What a failed search has seen stays closed.
Ranks transversal_ranks(const Facts& slots) {
  struct Visit {
    std::uint32_t edge;
    std::uint32_t before;
    std::int64_t held_slot;
  };
  Counts holder;
  std::vector<bool> seen(slots.size(), false);
  std::vector<Visit> visits;
  return greedy_ranks(slots.size(), [&](std::uint32_t newcomer) {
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
        return true;
      }
    }
    return false;
  });
}

std::uint64_t inverse_modulo(std::uint64_t prime, std::uint64_t number) {
  return number == 1 ? 1 : (prime - prime / number) * inverse_modulo(prime, prime % number) % prime;
}

/// Gaussian elimination. A sum is divided only when it might overflow, which with most primes is
/// never, so the inner loop is a plain multiplication and addition.
Ranks linear_ranks(const Facts& vectors, std::uint64_t prime) {
  const std::uint64_t most_terms = std::numeric_limits<std::uint64_t>::max() / (prime * prime);
  std::map<std::size_t, std::vector<std::uint32_t>> row_with_lead;
  return greedy_ranks(vectors.size(), [&](std::uint32_t edge) {
    std::vector<std::uint64_t> rest(vectors[edge].begin(), vectors[edge].end());
    const std::size_t size = rest.size();
    if (row_with_lead.size() == size) return false;
    std::uint64_t terms = 0;
    for (std::size_t lead = 0; lead < size; ++lead) {
      const std::uint64_t entry = rest[lead] % prime;
      if (entry == 0) continue;
      const auto [found, is_new] = row_with_lead.try_emplace(lead, size);
      std::uint32_t* const row = found->second.data();
      if (is_new) {
        const std::uint64_t factor = inverse_modulo(prime, entry);
        for (std::size_t i = lead; i < size; ++i) row[i] = rest[i] % prime * factor % prime;
        return true;
      }
      const auto minus = static_cast<std::uint32_t>(prime - entry);
      for (std::size_t i = lead; i < size; ++i) rest[i] += std::uint64_t{minus} * row[i];
      if (++terms % most_terms != 0) continue;
      for (std::size_t i = lead; i < size; ++i) rest[i] %= prime;
    }
    return false;
  });
}

Lists<Interval> intervals_of(const Facts& times) {
  Lists<Interval> intervals;
  for (const auto own : times) {
    for (std::size_t i = 0; i < own.size(); i += 2) intervals.push({own[i], own[i + 1]});
    intervals.close();
  }
  return intervals;
}

Ranks explicit_ranks(const Facts& sets_of_edges) {
  Counts within;
  Ranks ranks;
  std::uint32_t rank = 0;
  for (const auto sets : sets_of_edges) {
    for (const std::int64_t set : sets) rank = std::max(rank, ++within[set]);
    ranks.push_back(rank);
  }
  return ranks;
}

Facts facts_of(const SystemFile& file, VertexId vertex, EdgeSpan edges) {
  Facts facts;
  for (const EdgeId edge : edges) facts.push_back(file.facts_at(vertex, edge));
  return facts;
}

}  // namespace

std::vector<std::uint32_t> prefix_ranks(const SystemFile& file, VertexId vertex, EdgeSpan edges) {
  const Rule& rule = file.rule_at(vertex);
  switch (rule.type) {
    case RuleType::uniform:
      return greedy_ranks(edges.size(), [&](std::uint32_t place) { return place < rule.number; });
    case RuleType::graphic:
      return graphic_ranks(facts_of(file, vertex, edges));
    case RuleType::transversal:
      return transversal_ranks(facts_of(file, vertex, edges));
    case RuleType::linear:
      return linear_ranks(facts_of(file, vertex, edges), rule.number);
    case RuleType::timed:
      return {};
    case RuleType::listed:
      return explicit_ranks(facts_of(file, vertex, edges));
    default:
      return laminar_ranks(facts_of(file, vertex, edges),
                           file.set_capacities.data() + rule.first_set);
  }
}

std::uint32_t rank_limit(const SystemFile& file, VertexId vertex, EdgeSpan edges) {
  if (edges.empty()) return 0;
  if (file.rule_at(vertex).type != RuleType::timed) return prefix_ranks(file, vertex, edges).back();
  return most_within_capacity(intervals_of(facts_of(file, vertex, edges)),
                              file.rule_at(vertex).number);
}

double seconds_to_check_vectors(const SystemFile& file) {
  // For one multiplication and addition, without a division and with one.
  constexpr double kSecondsPerStep = 0.5e-9;
  constexpr double kSecondsPerDividedStep = 4e-9;
  constexpr std::uint32_t kPrimeThatNeedsDivision = 1U << 30U;
  double seconds = 0;
  for (VertexId vertex = 0; vertex < file.graph.vertex_count(); ++vertex) {
    const Rule& rule = file.rule_at(vertex);
    const EdgeSpan edges = file.graph.edges_at(vertex);
    if (rule.type != RuleType::linear || edges.empty()) continue;
    const auto dimension = static_cast<double>(file.facts_at(vertex, edges[0]).size());
    const double rank = std::min(dimension, static_cast<double>(edges.size()));
    seconds += rank * rank * (dimension / 2 - rank / 6) *
               (rule.number < kPrimeThatNeedsDivision ? kSecondsPerStep : kSecondsPerDividedStep);
  }
  return seconds;
}

}  // namespace locis::detail

// Random local systems from the public functions, each beside its definition in plain code.
#pragma once

#include <algorithm>
#include <functional>
#include <map>
#include <set>
#include <vector>

#include "core/support/random.hpp"
#include "locis/local_system.hpp"
#include "tests/core/local/subsets.hpp"

namespace locis::test {

struct DefinedRule {
  LocalSystemPtr local;
  IndependenceTest definition;
  bool has_rows = false;
  /// Rows count as clauses.
  bool has_clauses = true;
};

/// For a graph of at most 8 edges.
class RuleMaker {
 public:
  static constexpr unsigned kKinds = 10;

  RuleMaker(detail::Random& random, const Hypergraph& graph) : random_(random), graph_(graph) {}

  DefinedRule of_kind(unsigned kind) {
    constexpr std::array<DefinedRule (RuleMaker::*)(), kKinds> kMakers{
        &RuleMaker::uniform,     &RuleMaker::classes, &RuleMaker::laminar, &RuleMaker::graphic,
        &RuleMaker::transversal, &RuleMaker::linear,  &RuleMaker::listed,  &RuleMaker::polarity,
        &RuleMaker::timed,       &RuleMaker::knapsack};
    return std::invoke(kMakers.at(kind), this);
  }

  /// Two to four parts, of which some may be nested.
  DefinedRule intersection() {
    DefinedRule all = any();
    for (unsigned more = 1 + random_.below(3); more > 0; --more) {
      const DefinedRule next = any();
      all = {
          random_.chance(0.5) ? all_of({all.local, next.local}) : all_of({next.local, all.local}),
          [a = all.definition, b = next.definition](VertexId vertex, EdgeSpan edges) {
            return a(vertex, edges) && b(vertex, edges);
          },
          all.has_rows && next.has_rows, all.has_clauses && next.has_clauses};
    }
    return all;
  }

 private:
  using Numbers = std::vector<std::uint32_t>;
  /// Labels are spread out, because the functions must take any numbers.
  static constexpr std::uint32_t kSpread = 0x3333'3333;

  DefinedRule any() { return of_kind(random_.chance(0.2) ? 0 : random_.below(kKinds)); }

  Numbers numbers(std::size_t count, std::uint32_t below, std::uint32_t factor = 1) {
    Numbers drawn(count);
    for (std::uint32_t& number : drawn) number = random_.below(below) * factor;
    return drawn;
  }
  Numbers capacities(std::size_t count, std::uint32_t most) {
    Numbers drawn(count);
    for (std::uint32_t& each : drawn) each = random_.chance(0.05) ? 0 : 1 + random_.below(most);
    return drawn;
  }
  static std::uint32_t count_among(EdgeSpan edges, EdgeSpan set) {
    return std::ranges::count_if(edges,
                                 [&](EdgeId edge) { return std::ranges::count(set, edge) > 0; });
  }
  /// Whether `holds` is true of each subset that is not empty.
  static bool every_subset(EdgeSpan edges, const std::function<bool(EdgeSpan)>& holds) {
    for (unsigned mask = 1; mask < 1U << edges.size(); ++mask) {
      std::vector<EdgeId> subset = edges_in(mask);
      for (EdgeId& member : subset) member = edges[member];
      if (!holds(subset)) return false;
    }
    return true;
  }

  DefinedRule uniform() {
    const Numbers most = capacities(graph_.vertex_count(), 4);
    return {uniform_system(most),
            [=](VertexId vertex, EdgeSpan edges) { return edges.size() <= most[vertex]; }, true};
  }

  DefinedRule classes() {
    const Numbers of_edge = numbers(graph_.edge_count(), 6, kSpread);
    const Numbers most = capacities(graph_.vertex_count(), 2);
    const auto definition = [=](VertexId vertex, EdgeSpan edges) {
      std::map<std::uint32_t, std::uint32_t> loads;
      return std::ranges::all_of(
          edges, [&](EdgeId edge) { return ++loads[of_edge[edge]] <= most[vertex]; });
    };
    return {class_system(graph_, of_edge, most), definition, true};
  }

  /// A set holds the edges whose codes begin with the same bits, so no two sets cross.
  DefinedRule laminar() {
    const Numbers codes = numbers(graph_.edge_count(), 8);
    Lists<EdgeId> sets;
    for (unsigned count = random_.below(6); count > 0; --count) {
      const unsigned shift = random_.below(4);
      const unsigned code = random_.below(8);
      for (EdgeId edge = graph_.edge_count(); edge-- > 0;) {
        if (codes[edge] >> shift == code >> shift) sets.push(edge);
      }
      sets.close();
    }
    const Numbers most = capacities(sets.size(), 3);
    const auto definition = [=](VertexId, EdgeSpan edges) {
      for (std::uint32_t set = 0; set < sets.size(); ++set) {
        if (count_among(edges, sets[set]) > most[set]) return false;
      }
      return true;
    };
    return {laminar_system(graph_, sets, most), definition, true};
  }

  DefinedRule graphic() {
    std::vector<std::array<std::uint32_t, 2>> links(graph_.edge_count());
    for (auto& link : links) std::ranges::copy(numbers(2, 6, kSpread), link.begin());
    const auto has_more_nodes = [=](EdgeSpan edges) {
      std::set<std::uint32_t> nodes;
      for (const EdgeId edge : edges) nodes.insert(links[edge].begin(), links[edge].end());
      return nodes.size() > edges.size();
    };
    return {graphic_system(graph_, links),
            [=](VertexId, EdgeSpan edges) { return every_subset(edges, has_more_nodes); }};
  }

  /// The definition is Hall's condition. A slot may be listed twice.
  DefinedRule transversal() {
    Lists<std::uint32_t> slots;
    for (const std::uint32_t count : capacities(graph_.edge_count(), 3))
      slots.add(numbers(count, 4, kSpread));
    const auto has_enough_slots = [=](EdgeSpan edges) {
      std::set<std::uint32_t> all;
      for (const EdgeId edge : edges) all.insert(slots[edge].begin(), slots[edge].end());
      return all.size() >= edges.size();
    };
    return {transversal_system(graph_, slots),
            [=](VertexId, EdgeSpan edges) { return every_subset(edges, has_enough_slots); }};
  }

  /// Independent vectors span as many vectors as they have combinations.
  DefinedRule linear() {
    const std::int64_t prime = 2 + random_.below(2);
    const unsigned dimension = random_.chance(0.05) ? 0 : 3;
    Lists<std::int64_t> vectors;
    for (EdgeId edge = 0; edge < graph_.edge_count(); ++edge) {
      for (const std::int64_t entry : numbers(dimension, 9)) vectors.push(entry - 4);
      vectors.close();
    }
    const auto definition = [=](VertexId, EdgeSpan edges) {
      std::set<std::array<std::int64_t, 3>> span{{0, 0, 0}};
      for (const EdgeId edge : edges) {
        const auto before = span;
        for (auto sum : before) {
          for (int times = 1; times < prime; ++times) {
            for (unsigned i = 0; i < dimension; ++i)
              sum[i] = (sum[i] + vectors[edge][i] + 6) % prime;
            span.insert(sum);
          }
        }
        if (span.size() == before.size()) return false;
      }
      return true;
    };
    return {linear_system(graph_, vectors, prime), definition};
  }

  DefinedRule listed() {
    const unsigned all = 1U << graph_.edge_count();
    Lists<EdgeId> maximal;
    for (const std::uint32_t mask : numbers(random_.below(5), all))
      maximal.add(edges_in(mask | random_.below(all)));
    const auto definition = [=](VertexId, EdgeSpan edges) {
      for (std::uint32_t set = 0; set < maximal.size(); ++set) {
        if (count_among(edges, maximal[set]) == edges.size()) return true;
      }
      return edges.empty();
    };
    return {explicit_system(graph_, maximal), definition};
  }

  DefinedRule polarity() {
    const std::vector<EdgeId> positive = edges_in(random_.below(1U << graph_.edge_count()));
    std::vector<bool> signs(graph_.edge_count());
    for (const EdgeId edge : positive) signs[edge] = true;
    return {polarity_system(graph_, signs), [=](VertexId, EdgeSpan edges) {
              return count_among(edges, positive) == 0 ||
                     count_among(edges, positive) == edges.size();
            }};
  }

  DefinedRule timed() {
    constexpr unsigned kMoments = 8;
    std::vector<std::vector<EdgeId>> present(kMoments);
    Lists<Interval> intervals;
    for (EdgeId edge = 0; edge < graph_.edge_count(); ++edge) {
      for (const std::int64_t moment : numbers(random_.below(4), kMoments)) {
        intervals.push({moment, moment + 1});
        present[moment].push_back(edge);
      }
      intervals.close();
    }
    const Numbers most = random_.chance(0.5) ? Numbers(graph_.vertex_count(), 1)
                                             : capacities(graph_.vertex_count(), 2);
    const auto definition = [=](VertexId vertex, EdgeSpan edges) {
      return (most[vertex] > 0 || edges.empty()) && std::ranges::all_of(present, [&](EdgeSpan now) {
               return count_among(edges, now) <= most[vertex];
             });
    };
    return {timed_capacity_system(graph_, intervals, most), definition, true};
  }

  /// It has no form, and no k.
  DefinedRule knapsack() {
    const Numbers sizes = numbers(graph_.edge_count(), 6);
    const auto definition = [=](VertexId, EdgeSpan edges) {
      std::uint32_t total = 0;
      for (const EdgeId edge : edges) total += sizes[edge];
      return total <= 7;
    };
    return {custom_system(definition), definition, false, false};
  }

  detail::Random& random_;
  const Hypergraph& graph_;
};

}  // namespace locis::test

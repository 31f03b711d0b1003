// A system file as it was read, with its names turned into numbers.
#pragma once

#include <array>
#include <cstdint>
#include <string_view>
#include <vector>

#include "core/forms/local_helpers.hpp"
#include "reductions/model/network_data.hpp"
#include "reductions/model/values/names.hpp"

namespace locis::detail {

/// The matroids come first.
enum class RuleType { uniform, partition, laminar, graphic, transversal, linear, timed, listed };

inline constexpr std::array<std::string_view, 8> kRuleTypeNames = {
    "uniform", "partition", "laminar", "graphic", "transversal", "linear", "timed", "explicit"};

/// An entry of "vertices", or "default".
struct Rule {
  RuleType type = RuleType::uniform;
  /// The capacity of a uniform or timed rule, or the prime of a linear one.
  std::uint32_t number = 0;
  /// Where the capacities of its sets begin in `set_capacities`.
  std::uint32_t first_set = 0;
  std::uint64_t line = 0;
};

struct SystemFile {
  /// The edges of a network, with no rule yet.
  SystemFile(NetworkData network, const Source& source);

  NameTable edge_ids;
  NameTable vertex_names;
  Hypergraph graph;
  /// Of each edge, if any is negative; in the graph those weigh 0.
  std::vector<Weight> input_weights;
  WeightScale weight_scale;

  std::vector<Rule> rules;
  std::vector<std::uint32_t> rule_of_vertex;
  std::vector<std::uint32_t> set_capacities;
  /// What a vertex's rule says about one of its edges: the sets that hold it, its two nodes, its
  /// slots, its vector of residues, or the start and end of each interval. Sets, nodes and slots
  /// are numbered within the rule. List 0 is empty.
  Lists<std::int64_t> facts;
  /// The list in `facts` for each entry of graph.all_ends().
  std::vector<std::uint32_t> facts_of_end;

  /// Gives every vertex the rule that it has at most this many edges.
  void set_capacity(std::uint32_t capacity);

  const Rule& rule_at(VertexId vertex) const { return rules[rule_of_vertex[vertex]]; }
  std::span<const std::int64_t> facts_at(VertexId vertex, EdgeId edge) const {
    return facts[facts_of_end[pin_at({graph, vertex}, edge)]];
  }
};

}  // namespace locis::detail

#include "reductions/io/read_demands.hpp"

#include <algorithm>
#include <functional>
#include <map>

#include "reductions/io/tables/capacities.hpp"
#include "reductions/io/tables/listed_edges.hpp"
#include "reductions/model/edge_names.hpp"
#include "reductions/model/values/text.hpp"

namespace locis::detail {
namespace {

/// The pairs of --require or --forbid, among the edges of the graph.
class PairList {
 public:
  PairList(const Input& input, Reading& reading, const GraphFile& graph)
      : lines_(input, reading),
        listed_(read_listed_edges(lines_, graph.end_headers, false, false)) {
    pairs_ = edges_named(graph, false);
    const auto lacking = count_lacking(pairs_);
    if (graph.names.two_sided && count_lacking(edges_named(graph, true)) < lacking) {
      lines_.fail_at(0,
                     "the columns seem to be in the other order than those of the input; swap "
                     "them, or give them the input's header");
    }
  }

  EndPairs required() const {
    if (const auto place = first_lacking()) {
      lines_.fail_at(
          listed_.lines[*place],
          "the required pair " + describe_edge(listed_.edges, *place) + " is no edge of the input");
    }
    return found("required");
  }

  EndPairs forbidden(const EndPairs& required) const {
    for (std::size_t place = 0; place < pairs_.size(); ++place) {
      if (!pairs_[place] || !std::ranges::binary_search(required, *pairs_[place])) continue;
      lines_.fail_at(listed_.lines[place],
                     "the pair " + describe_edge(listed_.edges, place) + " is also required");
    }
    if (const auto place = first_lacking()) {
      lines_.warn("the input has no edge for " + counted(count_lacking(pairs_), "pair") +
                  ", first " + describe_edge(listed_.edges, *place) + " in line " +
                  std::to_string(listed_.lines[*place]));
    }
    return found("forbidden");
  }

 private:
  using Pair = std::array<VertexId, 2>;
  using MaybePairs = std::vector<std::optional<Pair>>;

  static std::size_t count_lacking(const MaybePairs& pairs) {
    return std::ranges::count_if(pairs, std::logical_not());
  }

  MaybePairs edges_named(const GraphFile& graph, bool swapped) const {
    MaybePairs pairs;
    std::map<Pair, bool> is_edge;
    for (std::size_t place = 0; place < listed_.edges.size(); ++place) {
      lines_.reading().stop.check(100);
      if (listed_.edges.end_count(place) != 2)
        lines_.fail_at(listed_.lines[place], "a pair has two ends");
      const auto first = graph.names.find(listed_.edges.end(place, swapped ? 1 : 0), false);
      const auto second = graph.names.find(listed_.edges.end(place, swapped ? 0 : 1), true);
      pairs.push_back(first && second ? std::optional(ascending({*first, *second})) : std::nullopt);
      if (pairs.back()) is_edge[*pairs.back()] = false;
    }
    for (const Pair& pair : graph.pairs) {
      lines_.reading().stop.check(20);
      if (const auto named = is_edge.find(ascending(pair)); named != is_edge.end())
        named->second = true;
    }
    for (std::optional<Pair>& pair : pairs) {
      if (pair && !is_edge[*pair]) pair.reset();
    }
    return pairs;
  }

  std::optional<std::size_t> first_lacking() const {
    const auto lacking = std::ranges::find_if(pairs_, std::logical_not());
    return lacking == pairs_.end() ? std::nullopt
                                   : std::optional<std::size_t>(lacking - pairs_.begin());
  }

  EndPairs found(const std::string& how) const {
    EndPairs distinct;
    for (const std::optional<Pair>& pair : pairs_) {
      if (pair) distinct.push_back(*pair);
    }
    std::ranges::sort(distinct);
    distinct.erase(std::unique(distinct.begin(), distinct.end()), distinct.end());
    lines_.reading().notes.push_back(how + ": " + counted(distinct.size(), "edge"));
    return distinct;
  }

  LineReader lines_;
  ListedEdges listed_;
  MaybePairs pairs_;  // nothing where the input has no such edge
};

DefaultLoads default_loads(const GraphSettings& settings) {
  const AssignmentSettings& assignment = settings.assignment;
  const std::uint32_t capacity = settings.capacity.value_or(1);
  if (assignment.perfect && (assignment.minimum > 0 || assignment.second_minimum)) {
    throw Error("--perfect sets each minimum to its capacity, so --minimum does not apply");
  }
  return {{{{assignment.minimum, capacity},
            {assignment.second_minimum.value_or(assignment.minimum),
             assignment.second_capacity.value_or(capacity)}}},
          assignment.perfect};
}

void check_loads_fit(const GraphFile& graph) {
  for (VertexId vertex = 0; vertex < graph.minimums.size(); ++vertex) {
    if (graph.minimums[vertex] <= graph.capacities[vertex]) continue;
    throw Error("the minimum of " + in_quotes(graph.names[vertex]) + ", " +
                std::to_string(graph.minimums[vertex]) + ", is above its capacity of " +
                std::to_string(graph.capacities[vertex]) + "; see --capacity and --minimum");
  }
}

}  // namespace

void read_demands(const GraphSettings& settings, const LineReader& source, GraphFile& graph) {
  const AssignmentSettings& assignment = settings.assignment;
  if (const auto flag = first_flag_of(assignment); flag && graph.hyperedges) {
    source.fail_at(0, *flag + " is for graphs, and this is a hypergraph");
  }
  if ((assignment.second_capacity || assignment.second_minimum) && !graph.names.two_sided) {
    source.fail_at(0, "a capacity or a minimum for each column needs --bipartite");
  }
  read_capacities(
      settings.capacities, default_loads(settings), source.reading(),
      {graph.names, graph.pairs, graph.end_headers, graph.capacities, graph.minimums,
       graph.hyperedges ? "minimums are for graphs, and the input is a hypergraph" : ""});
  if (assignment.perfect) graph.minimums = graph.capacities;
  check_loads_fit(graph);
  if (std::ranges::all_of(graph.minimums, std::logical_not())) graph.minimums = {};
  if (assignment.require) {
    graph.required = PairList(*assignment.require, source.reading(), graph).required();
  }
  if (assignment.forbid) {
    graph.forbidden =
        PairList(*assignment.forbid, source.reading(), graph).forbidden(graph.required);
  }
  graph.minimizes = assignment.minimize;
  graph.wants_most_edges = assignment.most_edges;
  if (graph.minimizes && graph.minimums.empty() && graph.required.empty() &&
      !graph.wants_most_edges) {
    source.reading().notes.emplace_back(
        "--minimize chooses only edges of negative weight, unless --minimum, --perfect or "
        "--most-edges asks for more");
  }
}

std::optional<std::string> first_flag_of(const AssignmentSettings& settings) {
  if (settings.minimum > 0 || settings.second_minimum) return "--minimum";
  if (settings.perfect) return "--perfect";
  if (settings.minimize) return "--minimize";
  if (settings.most_edges) return "--most-edges";
  if (settings.require) return "--require";
  if (settings.forbid) return "--forbid";
  return std::nullopt;
}

}  // namespace locis::detail

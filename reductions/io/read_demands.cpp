#include "reductions/io/read_demands.hpp"

#include <algorithm>
#include <functional>
#include <map>

#include "reductions/io/recognise/find_layout.hpp"
#include "reductions/io/recognise/lookalikes.hpp"
#include "reductions/io/recognise/side_tables.hpp"
#include "reductions/io/tables/capacities.hpp"
#include "reductions/io/tables/listed_edges.hpp"
#include "reductions/model/edge_names.hpp"
#include "reductions/model/values/text.hpp"

namespace locis::detail {
namespace {

/// The pairs of --require or --forbid, among the edges of the graph.
class PairList {
 public:
  PairList(const Input& input, const char* flag, Reading& reading, const GraphProblem& graph)
      : input_(input, reading) {
    listed_ = read_edge_list(input_, graph.end_headers, false, false,
                             [&](const Table& table, const ListedColumns& columns) {
                               account_for_other_columns(table, columns, graph.names,
                                                         std::string("columns of ") + flag);
                             });
    pairs_ = edges_named(graph, false);
    const auto lacking = count_lacking(pairs_);
    if (graph.names.two_sided && count_lacking(edges_named(graph, true)) < lacking) {
      input_.source().fail_at(
          0,
          "the columns seem to be in the other order than those of the input; swap "
          "them, or give them the input's header");
    }
  }

  EndPairs required() const {
    if (const auto place = first_lacking()) {
      input_.source().fail_at(
          listed_.lines[*place],
          "the required pair " + describe_edge(listed_.edges, *place) + " is no edge of the input");
    }
    return found("required");
  }

  EndPairs forbidden(const EndPairs& required) const {
    for (std::size_t place = 0; place < pairs_.size(); ++place) {
      if (!pairs_[place] || !std::ranges::binary_search(required, *pairs_[place])) continue;
      input_.source().fail_at(
          listed_.lines[place],
          "the pair " + describe_edge(listed_.edges, place) + " is also required");
    }
    if (const auto place = first_lacking()) {
      input_.source().warn(
          "the input has no edge for " + counted(count_lacking(pairs_), "pair") + ", first " +
          describe_edge(listed_.edges, *place) + " in line " +
          std::to_string(listed_.lines[*place]) +
          (names_listed_in(listed_.edges.end(*place, 1)).empty()
               ? ""
               : "; if a cell lists several names, give each pair a row of its own"));
    }
    return found("forbidden");
  }

 private:
  using Pair = std::array<VertexId, 2>;
  using MaybePairs = std::vector<std::optional<Pair>>;

  static std::size_t count_lacking(const MaybePairs& pairs) {
    return std::ranges::count_if(pairs, std::logical_not());
  }

  MaybePairs edges_named(const GraphProblem& graph, bool swapped) const {
    MaybePairs pairs;
    std::map<Pair, bool> is_edge;
    for (std::size_t place = 0; place < listed_.edges.size(); ++place) {
      input_.source().reading().stop.check(100);
      if (listed_.edges.end_count(place) != 2)
        input_.source().fail_at(listed_.lines[place], "a pair has two ends");
      const auto first = graph.names.find(listed_.edges.end(place, swapped ? 1 : 0), false);
      const auto second = graph.names.find(listed_.edges.end(place, swapped ? 0 : 1), true);
      pairs.push_back(first && second ? std::optional(ascending({*first, *second})) : std::nullopt);
      if (pairs.back()) is_edge[*pairs.back()] = false;
    }
    for (const Pair& pair : graph.pairs) {
      input_.source().reading().stop.check(20);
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
    input_.source().note(how + ": " + counted(distinct.size(), "edge"));
    return distinct;
  }

  OpenInput input_;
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

/// Gives each vertex its capacity, and returns the minimums.
std::vector<std::uint32_t> read_loads(const std::optional<Input>& table,
                                      const DefaultLoads& defaults, Reading& reading,
                                      NetworkProblem& network) {
  std::vector<std::uint32_t> minimums;
  for (VertexId vertex = 0; vertex < network.names.count(); ++vertex) {
    const LoadRange& range = defaults.of_side[network.names.is_on_second_side(vertex) ? 1 : 0];
    minimums.push_back(range.minimum);
    network.capacities.push_back(range.capacity);
  }
  if (!table) return minimums;
  OpenInput input(*table, reading);
  const auto rows = open_table(input, {2, {"capacity", "minimum", "side"}});
  read_capacities(*rows, find_capacity_columns(*rows, network.names, network.end_headers), defaults,
                  network, minimums);
  return minimums;
}

ListedEdges edges_of(const Network& network) {
  ListedEdges listed;
  for (std::size_t number = 0; number < network.edge_count(); ++number) {
    const Network::Edge edge = network.edge(number);
    for (const std::string& end : edge.ends) listed.edges.add_end(end);
    listed.edges.close_edge(edge.id);
    listed.lines.push_back(number + 1);
  }
  return listed;
}

void check_loads_fit(const GraphProblem& graph) {
  for (VertexId vertex = 0; vertex < graph.minimums.size(); ++vertex) {
    if (graph.minimums[vertex] <= graph.capacities[vertex]) continue;
    throw Error("the minimum of " + in_quotes(graph.names[vertex]) + ", " +
                std::to_string(graph.minimums[vertex]) + ", is above its capacity of " +
                std::to_string(graph.capacities[vertex]) + "; see --capacity and --minimum");
  }
}

}  // namespace

void read_demands(const GraphSettings& settings, const Source& source, GraphProblem& graph) {
  const AssignmentSettings& assignment = settings.assignment;
  if (const auto flag = first_flag_of(assignment); flag && graph.hyperedges) {
    source.fail_at(0, *flag + " is for graphs, and this is a hypergraph");
  }
  if ((assignment.second_capacity || assignment.second_minimum) && !graph.names.two_sided) {
    source.fail_at(0, "a capacity or a minimum for each column needs --bipartite");
  }
  DefaultLoads defaults = default_loads(settings);
  if (graph.hyperedges)
    defaults.refusal_of_minimums = "minimums are for graphs, and the input is a hypergraph";
  graph.minimums = read_loads(settings.capacities, defaults, source.reading(), graph);
  if (assignment.perfect) graph.minimums = graph.capacities;
  check_loads_fit(graph);
  if (std::ranges::all_of(graph.minimums, std::logical_not())) graph.minimums = {};
  if (assignment.require) {
    graph.required = PairList(*assignment.require, "--require", source.reading(), graph).required();
  }
  if (assignment.forbid) {
    graph.forbidden =
        PairList(*assignment.forbid, "--forbid", source.reading(), graph).forbidden(graph.required);
  }
}

void read_demands(const TimedSettings& settings, const Source& source, TimedProblem& network) {
  if (settings.second_capacity && !network.names.two_sided)
    throw Error("a capacity for each column needs --bipartite");
  const DefaultLoads defaults{
      .of_side = {{{0, settings.capacity},
                   {0, settings.second_capacity.value_or(settings.capacity)}}},
      .refusal_of_minimums = "timed matching has no minimums"};
  read_loads(settings.capacities, defaults, source.reading(), network);
}

ListedEdges read_edge_list(OpenInput& input, const std::vector<std::string>& end_headers,
                           bool has_ids, bool has_times, const TableCheck& check) {
  if (const auto* const network = value_in<Network>(input.input())) return edges_of(*network);
  TableHints hints{has_ids ? 1U : 2U, end_headers};
  std::erase(hints.header_names, "");
  hints.header_names.insert(hints.header_names.end(), {"id", "u", "v"});
  const auto table = open_table(input, hints);
  if (table->width() == 0 && table->header().empty())
    input.source().fail_at(0, "the file lists no edges");
  const ListedColumns columns = find_listed_columns(*table, end_headers, has_ids, has_times);
  if (check) check(*table, columns);
  return read_listed_edges(*table, columns, has_ids);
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

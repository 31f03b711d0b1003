// The DOT language of Graphviz. Boost.Graph's reader names no line, cannot be stopped and recurses
// without limit, so this follows the grammar itself.
#include <map>
#include <set>

#include "reductions/io/bytes/entities.hpp"
#include "reductions/io/graphs/dot_tokens.hpp"
#include "reductions/io/graphs/formats.hpp"

namespace locis::detail {
namespace {

class DotReader {
 public:
  DotReader(LineReader& lines, GraphBuilder& graph) : lines_(lines), in_(lines), graph_(graph) {}

  void read() {
    is_strict_ = in_.take("strict");
    is_directed_ = in_.take("digraph");
    is_directed_ ? graph_.mark_directed() : in_.expect("graph");
    if (in_.at_id()) in_.take_id();
    Subgraph whole;
    read_body({}, whole, 0);
    in_.take(";");
    if (!in_.at_end()) in_.fail_expecting("one graph in the file");
    for (const Edge& edge : repeatable_edges_) add_to_graph(edge);
  }

 private:
  using Nodes = std::set<std::uint32_t>;

  struct Defaults {
    std::map<std::string, std::string> of_edges;
    /// The attribute "bipartite" of new nodes.
    std::string side;
  };
  /// What its own statements have said. That still holds when it is opened again.
  struct Subgraph {
    Defaults own;
    Nodes nodes;
  };
  /// What holds within a pair of braces.
  struct Scope {
    Defaults defaults;
    Nodes& nodes;
  };
  struct Edge {
    std::uint32_t tail;
    std::uint32_t head;
    Attributes attributes;
    std::uint64_t line;
  };

  void read_body(const Defaults& outer, Subgraph& subgraph, std::uint64_t depth) {
    lines_.check_limit(depth, lines_.reading().limits.nesting, "levels of nesting");
    lines_.reading().stop.check(outer.of_edges.size() + subgraph.own.of_edges.size());
    Scope scope{subgraph.own, subgraph.nodes};
    scope.defaults.of_edges.insert(outer.of_edges.begin(), outer.of_edges.end());
    if (scope.defaults.side.empty()) scope.defaults.side = outer.side;
    in_.expect("{");
    while (!in_.take("}")) {
      if (in_.take(";")) continue;
      if (in_.take("edge")) {
        for (const auto& [name, value] : read_attributes())
          subgraph.own.of_edges[name] = scope.defaults.of_edges[name] = value;
      } else if (in_.take("node")) {
        const std::string side(value_among(read_attributes(), "bipartite"));
        if (!side.empty()) subgraph.own.side = scope.defaults.side = side;
      } else if (in_.take("graph")) {
        read_attributes();
      } else {
        read_nodes_and_edges(scope, depth);
      }
    }
  }

  /// Such as "a -- b -- {c d} [weight=2]", or "rankdir=LR".
  void read_nodes_and_edges(Scope& scope, std::uint64_t depth) {
    const std::uint64_t line = in_.line();
    std::vector<Nodes> chain;
    const bool starts_with_subgraph = in_.at("subgraph") || in_.at("{");
    do {
      chain.push_back(read_ends(scope, depth));
      lines_.reading().stop.check(chain.back().size());
      if (depth > 0) scope.nodes.insert(chain.back().begin(), chain.back().end());
    } while (in_.take("--") || in_.take("->"));
    Attributes own = read_attributes();
    if (chain.size() == 1 && !starts_with_subgraph) {
      for (Attribute& each : own)
        each.value = each.value == "\\N" ? "" : without_entities(each.value);
      for (const std::uint32_t node : chain[0]) graph_.add_node(names_[node], own);
    }
    for (std::size_t link = 1; link < chain.size(); ++link) {
      for (const std::uint32_t tail : chain[link - 1]) {
        for (const std::uint32_t head : chain[link])
          add_edge({tail, head, own, line}, scope.defaults);
      }
    }
  }

  /// An edge of a strict graph, or one with a key, may come again with further attributes.
  void add_edge(Edge edge, const Defaults& defaults) {
    lines_.reading().stop.check(16 + edge.attributes.size() + defaults.of_edges.size());
    const std::string key(is_strict_ ? "" : value_among(edge.attributes, "key"));
    const bool may_repeat = is_strict_ || !key.empty();
    if (may_repeat) {
      std::array<VertexId, 2> ends{edge.tail, edge.head};
      if (!is_directed_) ends = ascending(ends);
      const auto [known, is_new] =
          place_of_edge_.emplace(std::pair(ends, key), repeatable_edges_.size());
      if (!is_new) {
        Attributes& earlier = repeatable_edges_[known->second].attributes;
        earlier.insert(earlier.end(), edge.attributes.begin(), edge.attributes.end());
        return;
      }
      lines_.check_limit(place_of_edge_.size(), lines_.reading().limits.edges, "edges");
    }
    Attributes all;
    for (const auto& [name, value] : defaults.of_edges) all.push_back({name, value});
    edge.attributes.insert(edge.attributes.begin(), all.begin(), all.end());
    may_repeat ? repeatable_edges_.push_back(std::move(edge)) : add_to_graph(edge);
  }

  void add_to_graph(const Edge& edge) {
    graph_.add_edge(names_[edge.tail], names_[edge.head]);
    graph_.add_attributes(edge.attributes, edge.line);
  }

  /// A subgraph stands for all its nodes, also those of an earlier one of its name.
  Nodes read_ends(const Scope& scope, std::uint64_t depth) {
    if (in_.take("subgraph") && in_.at_id()) {
      Subgraph& named = subgraphs_[in_.take_id()];
      if (in_.at("{")) read_body(scope.defaults, named, depth + 1);
      return named.nodes;
    }
    if (in_.at("{")) {
      Subgraph unnamed;
      read_body(scope.defaults, unnamed, depth + 1);
      return std::move(unnamed.nodes);
    }
    Nodes nodes;
    do {
      const std::string name = in_.take_id();
      if (in_.take("=")) {
        in_.take_id();
        return {};
      }
      while (in_.take(":")) in_.take_id();  // a port
      if (!names_.find(name)) graph_.add_node(name, {{"bipartite", scope.defaults.side}});
      nodes.insert(names_.add(name));
    } while (in_.take(","));
    return nodes;
  }

  Attributes read_attributes() {
    Attributes attributes;
    while (in_.take("[")) {
      while (!in_.take("]")) {
        if (in_.take(",") || in_.take(";")) continue;
        std::string name = in_.take_id();
        attributes.push_back({std::move(name), in_.take("=") ? in_.take_id() : "true"});
      }
    }
    return attributes;
  }

  LineReader& lines_;
  DotTokens in_;
  GraphBuilder& graph_;
  NameTable names_;
  bool is_strict_ = false;
  bool is_directed_ = false;
  std::map<std::string, Subgraph> subgraphs_;
  std::vector<Edge> repeatable_edges_;
  /// By its ends and its key.
  std::map<std::pair<std::array<VertexId, 2>, std::string>, std::size_t> place_of_edge_;
};

}  // namespace

void read_dot(LineReader& lines, GraphBuilder& graph) {
  graph.begin_nodes();
  graph.use_attributes(GraphBuilder::Unweighted::weighs_one);
  DotReader(lines, graph).read();
}

}  // namespace locis::detail

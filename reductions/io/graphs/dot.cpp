// The DOT language of Graphviz. Boost.Graph's reader names no line, cannot be stopped and recurses
// without limit, so this follows the grammar itself.
#include <map>
#include <set>

#include "reductions/io/graphs/dot_tokens.hpp"
#include "reductions/io/graphs/formats.hpp"

namespace locis::detail {
namespace {

class DotReader {
 public:
  DotReader(LineReader& lines, GraphBuilder& graph) : lines_(lines), in_(lines), graph_(graph) {}

  void read() {
    in_.take("strict");
    if (!in_.take("digraph")) in_.expect("graph");
    if (in_.at_id()) in_.take_id();
    read_body({}, 0);
    in_.take(";");
    if (!in_.at_end()) in_.fail_expecting("one graph in the file");
  }

 private:
  using Nodes = std::set<std::uint32_t>;

  /// What holds within a pair of braces.
  struct Scope {
    std::map<std::string, std::string> edge_defaults;
    Nodes nodes;
  };

  Nodes read_body(const Scope& outer, std::uint64_t depth) {
    lines_.check_limit(depth, lines_.reading().limits.nesting, "levels of nesting");
    lines_.reading().stop.check(outer.edge_defaults.size());
    Scope scope{outer.edge_defaults, {}};
    in_.expect("{");
    while (!in_.take("}")) {
      if (in_.take(";")) continue;
      if (in_.take("edge")) {
        for (Attribute& each : read_attributes())
          scope.edge_defaults[each.name] = std::move(each.value);
      } else if (in_.take("node") || in_.take("graph")) {
        read_attributes();
      } else {
        read_nodes_and_edges(scope, depth);
      }
    }
    return std::move(scope.nodes);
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
    const Attributes own = read_attributes();
    if (chain.size() == 1 && !starts_with_subgraph && label_among(own) != "\\N") {
      for (const std::uint32_t node : chain[0]) graph_.add_label(names_[node], label_among(own));
    }
    Attributes all;
    for (const auto& [name, value] : scope.edge_defaults) all.push_back({name, value});
    all.insert(all.end(), own.begin(), own.end());
    for (std::size_t link = 1; link < chain.size(); ++link)
      add_edges(chain[link - 1], chain[link], all, line);
  }

  void add_edges(const Nodes& tails, const Nodes& heads, const Attributes& attributes,
                 std::uint64_t line) {
    for (const std::uint32_t tail : tails) {
      for (const std::uint32_t head : heads) {
        lines_.reading().stop.check(16 + attributes.size());
        graph_.add_edge(names_[tail], names_[head]);
        graph_.add_attributes(attributes, line);
      }
    }
  }

  /// A subgraph stands for all its nodes, also those of an earlier one of its name.
  Nodes read_ends(const Scope& scope, std::uint64_t depth) {
    if (in_.take("subgraph") && in_.at_id()) {
      const std::string name = in_.take_id();
      if (in_.at("{")) subgraphs_[name].merge(read_body(scope, depth + 1));
      return subgraphs_[name];
    }
    if (in_.at("{")) return read_body(scope, depth + 1);
    Nodes nodes;
    do {
      const std::string name = in_.take_id();
      if (in_.take("=")) {
        in_.take_id();
        return {};
      }
      while (in_.take(":")) in_.take_id();  // a port
      graph_.add_vertex(name);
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
  std::map<std::string, Nodes> subgraphs_;
};

}  // namespace

void read_dot(LineReader& lines, GraphBuilder& graph) {
  graph.use_attributes(GraphBuilder::Unweighted::weighs_one);
  DotReader(lines, graph).read();
}

}  // namespace locis::detail

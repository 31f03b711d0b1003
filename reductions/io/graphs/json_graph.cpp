// Graphs in JSON: the node-link form of NetworkX and D3, and the Hypergraph Interchange Format
// (HIF).

#include "reductions/io/bytes/json.hpp"
#include "reductions/io/graphs/formats.hpp"
#include "reductions/model/values/words.hpp"

namespace locis::detail {
namespace {

using JsonKind = JsonValue::Kind;

/// NetworkX writes a tuple as an array, which gets the name "(1, 2)".
std::string name_of_node(JsonValue node) {
  if (node.kind() != JsonKind::array) return std::string(node.name("a node"));
  std::vector<std::string> parts;
  for (const JsonValue part : node.elements("")) parts.push_back(name_of_node(part));
  return std::string("(").append(joined(parts)).append(")");
}

/// HIF keeps all but the weight in "attrs".
Attributes attributes_of(JsonValue object) {
  const auto inner = object.find("attrs");
  Attributes attributes = inner ? attributes_of(*inner) : Attributes();
  for (const JsonValue member : object.members("an entry")) {
    if (member.kind() != JsonKind::string && member.kind() != JsonKind::number) continue;
    attributes.push_back({std::string(member.key()), std::string(member.name(""))});
  }
  return attributes;
}

template <class Take>
void for_each_in(JsonValue root, const char* key, const Take& take) {
  const auto list = root.find(key);
  if (!list) return;
  for (const JsonValue entry : list->elements(in_quotes(key))) take(entry);
}

void read_node_link(JsonValue root, GraphBuilder& graph) {
  const char* const edges = root.find("links") ? "links" : "edges";
  if (!root.find(edges))
    root.fail(R"(a graph in JSON has "edges" or "links", or in HIF "incidences")");
  graph.use_attributes(GraphBuilder::Unweighted::is_doubtful);
  NameTable nodes;
  for_each_in(root, "nodes", [&](JsonValue node) {
    const std::uint32_t place = nodes.size();
    const bool is_object = node.kind() == JsonKind::object;
    const std::optional<JsonValue> id = is_object ? node.find("id") : node;
    const std::string name = id ? name_of_node(*id) : std::to_string(place);
    if (nodes.add(name) != place) node.fail("a second node is called " + in_quotes(name));
    if (is_object) graph.add_label(name, label_among(attributes_of(node)));
  });
  // NetworkX 1 and D3 give the ends by their places in "nodes".
  bool names_nodes = true;
  bool gives_places = true;
  for_each_in(root, edges, [&](JsonValue edge) {
    for (const JsonValue end : {edge.at("source"), edge.at("target")}) {
      const std::string name = name_of_node(end);
      names_nodes = names_nodes && nodes.find(name);
      gives_places = gives_places && end.kind() == JsonKind::number &&
                     parse_integer<std::uint32_t>(name).value_or(nodes.size()) < nodes.size();
    }
  });
  for (std::uint32_t node = 0; node < nodes.size(); ++node) graph.add_vertex(nodes[node]);
  for_each_in(root, edges, [&](JsonValue edge) {
    const auto end = [&](const char* key) {
      const std::string name = name_of_node(edge.at(key));
      return gives_places && !names_nodes ? std::string(nodes[*parse_integer<std::uint32_t>(name)])
                                          : name;
    };
    graph.add_edge(end("source"), end("target"));
    graph.add_attributes(attributes_of(edge), edge.line());
  });
}

/// The direction and the weight of an incidence are passed over, as is an edge with none.
void read_hif(JsonValue root, GraphBuilder& graph, Stop& stop) {
  graph.use_attributes(GraphBuilder::Unweighted::weighs_one);
  graph.begin_hyperedges();
  for_each_in(root, "nodes", [&](JsonValue node) {
    graph.add_vertex(node.at("node").name("a node"));
    graph.add_label(node.at("node").name("a node"), label_among(attributes_of(node)));
  });
  NameTable& ids = graph.so_far().edge_ids;
  std::vector<std::vector<std::string_view>> ends;
  for_each_in(root, "incidences", [&](JsonValue incidence) {
    stop.check(50);
    const std::uint32_t edge = ids.add(incidence.at("edge").name("an edge"));
    ends.resize(ids.size());
    ends[edge].push_back(incidence.at("node").name("a node"));
  });
  std::vector<std::optional<JsonValue>> entries(ids.size());
  for_each_in(root, "edges", [&](JsonValue entry) {
    if (const auto edge = ids.find(entry.at("edge").name("an edge"))) entries[*edge] = entry;
  });
  for (std::uint32_t edge = 0; edge < ids.size(); ++edge) {
    stop.check(16 * ends[edge].size());
    graph.add_hyperedge(ends[edge]);
    const std::optional<JsonValue>& entry = entries[edge];
    graph.add_attributes(entry ? attributes_of(*entry) : Attributes(), entry ? entry->line() : 0);
  }
}

}  // namespace

void read_json_graph(LineReader& lines, GraphBuilder& graph) {
  const JsonDocument json(lines);
  json.root().find("incidences") ? read_hif(json.root(), graph, lines.reading().stop)
                                 : read_node_link(json.root(), graph);
}

}  // namespace locis::detail

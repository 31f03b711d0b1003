// Graphs in JSON: the node-link form of NetworkX and D3 with its dialects in Cytoscape, Graphology,
// vis.js and the JSON Graph Format; and the Hypergraph Interchange Format (HIF).

#include "reductions/io/bytes/json.hpp"
#include "reductions/io/bytes/loose_json.hpp"
#include "reductions/io/graphs/formats.hpp"
#include "reductions/model/values/words.hpp"

namespace locis::detail {
namespace {

using JsonKind = JsonValue::Kind;
using JsonValues = std::vector<JsonValue>;

bool is_object(JsonValue value) { return value.kind() == JsonKind::object; }

std::string name_of_node(JsonValue node) { return node.plain_text("a node"); }

void add_scalars(JsonValue object, Attributes& attributes) {
  for (const JsonValue member : object.members("an entry")) {
    if (is_object(member) || member.kind() == JsonKind::array || member.kind() == JsonKind::null)
      continue;
    attributes.push_back({std::string(member.key()), member.plain_text("")});
  }
}

/// Most dialects keep the attributes in an object of their own. Its content is free in form.
Attributes attributes_of(JsonValue entry) {
  Attributes attributes;
  for (const char* key : {"attrs", "attributes", "data", "metadata"}) {
    if (const auto inner = entry.find(key); inner && is_object(*inner))
      add_scalars(*inner, attributes);
  }
  add_scalars(entry, attributes);
  return attributes;
}

/// The first of these members that the entry has. Cytoscape keeps all of them in "data".
std::optional<JsonValue> first_member(JsonValue entry, std::initializer_list<const char*> keys) {
  const auto data = entry.find("data");
  for (const char* key : keys) {
    if (const auto own = entry.find(key)) return own;
    if (const auto inner = data && is_object(*data) ? data->find(key) : std::nullopt) return inner;
  }
  return std::nullopt;
}

JsonValues entries_of(JsonValue root, const char* key) {
  JsonValues entries;
  const auto list = root.find(key);
  if (!list) return entries;
  // The JSON Graph Format lists its nodes under their ids.
  for (const JsonValue entry : is_object(*list) && std::string_view(key) == "nodes"
                                   ? list->members("")
                                   : list->elements(in_quotes(key))) {
    entries.push_back(entry);
  }
  return entries;
}

class NodeLinkReader {
 public:
  explicit NodeLinkReader(GraphBuilder& graph) : graph_(graph) {}

  void read(JsonValue root) {
    graph_.begin_nodes();
    graph_.use_attributes(GraphBuilder::Unweighted::is_doubtful);
    find_entries(root);
    for (const JsonValue edge : edges_) ends_.push_back(ends_of(edge));
    name_nodes();
    for (std::size_t edge = 0; edge < edges_.size(); ++edge) {
      graph_.add_edge(name_of_end(ends_[edge][0]), name_of_end(ends_[edge][1]));
      graph_.add_attributes(attributes_of_edge(edges_[edge]), edges_[edge].line());
    }
  }

 private:
  using Ends = std::array<JsonValue, 2>;

  void find_entries(JsonValue root) {
    if (!is_object(root)) {
      for (const JsonValue element : root.elements("the graph"))
        (first_member(element, {"source"}) ? edges_ : nodes_).push_back(element);
      return;
    }
    const auto options = root.find("options");
    const Attributes own = attributes_of(options && is_object(*options) ? *options : root);
    if (value_among(own, "directed") == "true" || value_among(own, "type") == "directed")
      graph_.mark_directed();
    const char* const key = root.find("links") ? "links" : "edges";
    if (root.find(key)) {
      nodes_ = entries_of(root, "nodes");
      edges_ = entries_of(root, key);
    } else if (const auto inner = first_member(root, {"elements", "graph"});
               inner && !root.find("nodes")) {
      find_entries(*inner);
    } else {
      root.fail(R"(a graph in JSON has "edges" or "links", or in HIF "incidences")");
    }
  }

  static Ends ends_of(JsonValue edge) {
    if (!is_object(edge)) {
      const JsonValues parts = parts_of(edge);
      return {parts[0], parts[1]};
    }
    const auto source = first_member(edge, {"source", "from"});
    const auto target = first_member(edge, {"target", "to"});
    if (!source || !target) edge.fail(R"(an edge needs a "source" and a "target")");
    // D3 replaces the ends by the nodes themselves.
    const auto bare = [](JsonValue end) { return is_object(end) ? end.at("id") : end; };
    return {bare(*source), bare(*target)};
  }

  /// Of an edge that is a list: its two ends, and perhaps its weight or its attributes.
  static JsonValues parts_of(JsonValue edge) {
    JsonValues parts;
    for (const JsonValue part : edge.elements("an edge")) parts.push_back(part);
    if (parts.size() < 2 || parts.size() > 3 ||
        (parts.size() == 3 && parts[2].kind() == JsonKind::string))
      edge.fail("an edge that is a list has two ends, and perhaps a weight");
    return parts;
  }

  static Attributes attributes_of_edge(JsonValue edge) {
    if (is_object(edge)) return attributes_of(edge);
    const JsonValues parts = parts_of(edge);
    if (parts.size() == 2) return {};
    return is_object(parts[2]) ? attributes_of(parts[2])
                               : Attributes{{"weight", parts[2].plain_text("a weight")}};
  }

  template <class Test>
  bool all_ends(const Test& test) const {
    return std::ranges::all_of(ends_,
                               [&](const Ends& ends) { return test(ends[0]) && test(ends[1]); });
  }

  /// NetworkX 1 and D3 give the ends by their places in "nodes", and the nodes then need no id.
  void name_nodes() {
    const bool are_places = all_ends([&](JsonValue end) {
      return end.kind() == JsonKind::number &&
             parse_integer<std::uint32_t>(name_of_node(end)).value_or(nodes_.size()) <
                 nodes_.size();
    });
    std::optional<JsonValue> repeated;
    for (const JsonValue node : nodes_) {
      const std::uint32_t place = names_.size();
      auto id = is_object(node) ? first_member(node, {"id", "key"}) : node;
      if (!id && !are_places) id = first_member(node, {"name", "label"});
      const std::string name = !node.key().empty() ? std::string(node.key())
                               : id                ? name_of_node(*id)
                                                   : std::to_string(place);
      if (names_.add(name) != place && !repeated) repeated = node;
      graph_.add_node(name, is_object(node) ? attributes_of(node) : Attributes());
    }
    ends_are_places_ = are_places && !all_ends([&](JsonValue end) {
                         return names_.find(name_of_node(end)).has_value();
                       });
    if (repeated && ends_are_places_) repeated->fail("an earlier node has the same id");
  }

  std::string name_of_end(JsonValue end) const {
    std::string name = name_of_node(end);
    return ends_are_places_ ? std::string(names_[*parse_integer<std::uint32_t>(name)])
                            : std::move(name);
  }

  GraphBuilder& graph_;
  JsonValues nodes_;
  JsonValues edges_;
  std::vector<Ends> ends_;
  NameTable names_;
  bool ends_are_places_ = false;
};

/// The direction and the weight of an incidence are passed over, as is an edge with none. Several
/// entries for one edge add up to one, in which the later attributes count.
void read_hif(JsonValue root, GraphBuilder& graph, Stop& stop) {
  graph.use_attributes(GraphBuilder::Unweighted::weighs_one);
  graph.begin_hyperedges();
  for (const JsonValue node : entries_of(root, "nodes"))
    graph.add_node(name_of_node(node.at("node")), attributes_of(node));
  NameTable& ids = graph.so_far().edge_ids;
  std::vector<std::vector<std::string>> ends;
  for (const JsonValue incidence : entries_of(root, "incidences")) {
    stop.check(50);
    const std::uint32_t edge = ids.add(incidence.at("edge").plain_text("an edge"));
    ends.resize(ids.size());
    ends[edge].push_back(name_of_node(incidence.at("node")));
  }
  std::vector<JsonValues> entries(ids.size());
  for (const JsonValue entry : entries_of(root, "edges")) {
    if (const auto edge = ids.find(entry.at("edge").plain_text("an edge")))
      entries[*edge].push_back(entry);
  }
  for (std::uint32_t edge = 0; edge < ids.size(); ++edge) {
    stop.check(16 * ends[edge].size());
    graph.add_hyperedge(std::vector<std::string_view>(ends[edge].begin(), ends[edge].end()));
    Attributes attributes;
    for (const JsonValue entry : entries[edge])
      std::ranges::move(attributes_of(entry), std::back_inserter(attributes));
    graph.add_attributes(attributes, entries[edge].empty() ? 0 : entries[edge].back().line());
  }
}

}  // namespace

void read_json_graph(LineReader& lines, GraphBuilder& graph) {
  const JsonDocument json(read_as_strict_json(lines), lines);
  const JsonValue root = json.root();
  is_object(root) && root.find("incidences") ? read_hif(root, graph, lines.reading().stop)
                                             : NodeLinkReader(graph).read(root);
}

}  // namespace locis::detail

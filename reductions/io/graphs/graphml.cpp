// GraphML. Nested graphs are flattened, and ports are passed over.
#include <map>

#include "reductions/io/bytes/xml.hpp"
#include "reductions/io/graphs/formats.hpp"
#include "reductions/model/values/text.hpp"

namespace locis::detail {
namespace {

class GraphmlReader final : public XmlReader {
 public:
  GraphmlReader(LineReader& lines, GraphBuilder& graph) : XmlReader(lines), graph_(graph) {}

  bool has_graph() const { return graphs_ > 0; }

 private:
  /// A node or an edge that is open.
  struct Owner {
    std::uint64_t depth;
    bool is_edge;
    std::string id;
    Attributes attributes;
  };

  void open(std::string_view name) override {
    if (data_depth_ != 0) return;
    if (depth() == 1 && name != "graphml") fail("this XML is neither GraphML nor GEXF");
    if (name == "graph" && depth() == 2 && ++graphs_ > 1)
      fail("a second graph; keep one in a file");
    if (name == "graph" && depth() == 2) is_directed_ = attribute("edgedefault") == "directed";
    if (name == "hyperedge") fail("hyperedges need the hMETIS format, HIF or a system file");
    if (name == "key") open_key();
    if (name == "node") open_node();
    if (name == "edge") open_edge();
    if (name == "data") open_data();
    if (name == "default") open_default();
  }

  void open_key() {
    const std::string id(required("id"));
    const std::string_view domain = attribute("for").value_or("all");
    key_name_ = attribute("attr.name").value_or(id);
    key_domain_ = domain;
    // Cytoscape declares some keys only for nodes, and uses them on edges too.
    for (const bool of_edges : {false, true}) {
      const bool is_declared = domain == "all" || (domain == "edge") == of_edges;
      if (is_declared || !key_names_.contains({of_edges, id}))
        key_names_[{of_edges, id}] = key_name_;
    }
  }

  void open_node() {
    graph_.add_node(required("id"));
    owners_.push_back({depth(), false, std::string(required("id")), node_defaults_});
  }

  void open_edge() {
    if (!owners_.empty() && owners_.back().is_edge) fail("a graph within an edge is not supported");
    const std::string_view source = required("source");
    graph_.add_edge(source, required("target"));
    const auto directed = attribute("directed");
    if (directed ? directed == "true" || directed == "1" : is_directed_) graph_.mark_directed();
    owners_.push_back({depth(), true, "", edge_defaults_});
  }

  void open_data() {
    data_depth_ = depth();
    if (owners_.empty() || owners_.back().depth + 1 != depth()) return;
    Owner& owner = owners_.back();
    const std::string key(attribute("key").value_or(""));
    const auto declared = key_names_.find({owner.is_edge, key});
    owner.attributes.push_back({declared == key_names_.end() ? key : declared->second, ""});
    collect_text(owner.attributes.back().value);
  }

  void open_default() {
    data_depth_ = depth();
    // Of a node's attributes, only the side makes sense as a default.
    const bool is_side = key_name_ == "bipartite" && key_domain_ != "edge";
    if (is_side || key_domain_ == "edge" || key_domain_ == "all")
      collect_text(
          (is_side ? node_defaults_ : edge_defaults_).emplace_back(Attribute{key_name_, ""}).value);
  }

  /// yEd keeps the label of a node in an element of its own.
  void open_foreign(std::string_view name) override {
    if (name != "NodeLabel" || data_depth_ == 0 || owners_.empty() || owners_.back().is_edge)
      return;
    collect_text(owners_.back().attributes.emplace_back(Attribute{"label", ""}).value);
  }

  void close(std::string_view /*name*/) override {
    if (depth() == data_depth_) data_depth_ = 0;
    if (owners_.empty() || owners_.back().depth != depth()) return;
    Owner& owner = owners_.back();
    for (Attribute& each : owner.attributes) each.value = std::string(without_space(each.value));
    if (owner.is_edge) {
      graph_.add_attributes(owner.attributes, line());
    } else {
      graph_.add_node(owner.id, owner.attributes);
    }
    owners_.pop_back();
  }

  GraphBuilder& graph_;
  /// By whether an edge uses it, and its id.
  std::map<std::pair<bool, std::string>, std::string> key_names_;
  std::string key_name_;
  std::string key_domain_;
  bool is_directed_ = false;
  Attributes node_defaults_;
  Attributes edge_defaults_;
  std::vector<Owner> owners_;
  std::uint64_t graphs_ = 0;
  std::uint64_t data_depth_ = 0;  // 0 outside data, whose content may be any XML
};

}  // namespace

void read_graphml(LineReader& lines, GraphBuilder& graph) {
  graph.begin_nodes();
  graph.use_attributes(GraphBuilder::Unweighted::is_doubtful);
  GraphmlReader reader(lines, graph);
  reader.read();
  if (!reader.has_graph()) lines.fail_at(0, "there is no <graph>");
}

}  // namespace locis::detail

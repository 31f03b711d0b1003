#include "reductions/io/graphs/graph_builder.hpp"

#include <algorithm>
#include <string>

#include "reductions/model/values/text.hpp"

namespace locis::detail {

GraphBuilder::GraphBuilder(const Source& source, const Schema& schema)
    : source_(source), schema_(schema), limits_(source.reading().limits) {
  graph_.names.two_sided = schema.two_sided;
}

void GraphBuilder::begin_nodes() {
  if (std::exchange(graph_.names.two_sided, false)) sides_.emplace();
}

void GraphBuilder::add_node(std::string_view name, const Attributes& attributes) {
  graph_.names.first.add(name);
  source_.check_limit(graph_.names.count(), limits_.vertices, "vertices");
  add_label(name, label_among(attributes));
  declare_side(name, value_among(attributes, "bipartite"));
}

void GraphBuilder::add_edge(std::string_view first, std::string_view second) {
  if (named_.push(first, second)) number_named_edges();
}

void GraphBuilder::number_named_edges() {
  named_.flush(graph_.names, graph_.pairs);
  source_.check_limit(graph_.pairs.size(), limits_.edges, "edges");
  source_.check_limit(graph_.names.count(), limits_.vertices, "vertices");
}

void GraphBuilder::add_hyperedge(const std::vector<std::string_view>& names) {
  std::vector<VertexId> ends;
  for (const std::string_view name : names) ends.push_back(graph_.names.first.add(name));
  source_.check_limit(graph_.names.count(), limits_.vertices, "vertices");
  add_hyperedge(ends);
}

void GraphBuilder::declare_numbers(std::uint64_t first_count, std::uint64_t second_count,
                                   bool has_weights) {
  if (wants_weights() && !has_weights) source_.fail("--weighted, but the file has no edge weights");
  source_.check_limit(first_count + (is_two_sided() ? second_count : 0), limits_.vertices,
                      "vertices");
  declared_ = {static_cast<VertexId>(first_count), static_cast<VertexId>(second_count)};
}

void GraphBuilder::add_edge(VertexId first, VertexId second) {
  graph_.pairs.push_back({first, second});
  source_.check_limit(graph_.pairs.size(), limits_.edges, "edges");
}

void GraphBuilder::begin_hyperedges() {
  if (schema_.two_sided) source_.fail_at(0, "--bipartite is for graphs, and this is a hypergraph");
  if (schema_.has_classes) source_.fail_at(0, "classes are for graphs; see also locis bmatch");
  graph_.hyperedges.emplace();
}

void GraphBuilder::add_hyperedge(std::vector<VertexId>& ends) {
  graph_.add_hyperedge(ends);
  source_.check_limit(graph_.hyperedges->size(), limits_.edges, "edges");
}

Decimal GraphBuilder::parse_weight(std::string_view text, std::uint64_t line) const {
  if (text.empty()) source_.fail_at(line, "the weight is missing");
  const bool has_comma = text.find(',') != std::string_view::npos;
  const std::optional<Decimal> weight = has_comma ? std::nullopt : parse_real(text);
  if (!weight) source_.fail_at(line, "the weight " + in_quotes(text) + " is not a number");
  return *weight;
}

void GraphBuilder::use_attributes(Unweighted unweighted) {
  unweighted_ = schema_.names_weight ? Unweighted::is_doubtful : unweighted;
  if (schema_.has_weights) weight_attribute_.emplace("weight", schema_.weight_attributes);
  if (schema_.has_classes) class_attribute_.emplace("class", schema_.class_attributes);
}

void GraphBuilder::add_attributes(const Attributes& attributes, std::uint64_t line) {
  if (weight_attribute_) weight_attribute_->add_edge(attributes, line, source_);
  if (class_attribute_) class_attribute_->add_edge(attributes, line, source_);
}

void GraphBuilder::take_attributes() {
  std::vector<std::string>& notes = source_.reading().notes;
  if (const auto& classes = class_attribute_; classes && classes->size() > 0) {
    for (std::size_t edge = 0; edge < classes->size(); ++edge) {
      if (classes->value(edge).empty())
        source_.fail_at(classes->line(edge), "the edge " + classes->lack());
      add_class(classes->value(edge));
    }
    notes.push_back("the class is the attribute " + in_quotes(classes->name()));
  }
  const auto& weights = weight_attribute_;
  if (!weights || weights->size() == 0) return;
  const bool is_doubtful = unweighted_ == Unweighted::is_doubtful;
  if (weights->name().empty() && is_doubtful)
    source_.fail_at(weights->line(0), "the edge " + weights->lack());
  std::uint64_t unweighted = 0;
  for (std::size_t edge = 0; edge < weights->size(); ++edge) {
    source_.reading().stop.check(20);
    const bool has_weight = !weights->value(edge).empty();
    add_weight(has_weight ? parse_weight(weights->value(edge), weights->line(edge))
                          : Decimal{1, 0});
    unweighted += has_weight ? 0 : 1;
  }
  graph_.weight_header = weights->name();
  if (!weights->name().empty())
    notes.push_back("the weight is the attribute " + in_quotes(weights->name()));
  if (unweighted > 0 && (is_doubtful || weights->name().empty())) {
    source_.warn("gave the weight 1 to " + counted(unweighted, "edge") + ", each of which " +
                 weights->lack());
  }
}

NetworkData& GraphBuilder::so_far() {
  number_named_edges();
  return graph_;
}

NetworkData GraphBuilder::finish() {
  number_named_edges();
  take_attributes();
  if (declared_) name_numbered_vertices();
  if (sides_) place_nodes_on_sides(*sides_, graph_, source_);
  return std::move(graph_);
}

/// Where the header claims far more vertices than the edges could touch, only those in use exist.
void GraphBuilder::name_numbered_vertices() {
  constexpr std::size_t kSpareVertices = 1'000'000;
  Stop& stop = source_.reading().stop;
  VertexNames& names = graph_.names;
  const auto name = [&](NameTable& side, VertexId vertex) {
    stop.check(16);
    const std::string number = std::to_string(vertex + 1);
    if (first_side_count_ > 0) declare_side(number, vertex < first_side_count_ ? "0" : "1");
    return side.add(number);
  };
  const std::size_t ends =
      graph_.hyperedges ? graph_.hyperedges->entries().size() : 2 * graph_.pairs.size();
  const auto [first_count, second_count] = *declared_;
  if (std::max(first_count, second_count) <= ends + kSpareVertices) {
    for (VertexId vertex = 0; vertex < first_count; ++vertex) name(names.first, vertex);
    for (VertexId vertex = 0; names.two_sided && vertex < second_count; ++vertex) {
      name(names.second, vertex);
    }
    return;
  }
  graph_.omits_vertices = true;
  source_.note("vertices without an edge are left out");
  for (auto& [first, second] : graph_.pairs) {
    first = name(names.first, first);
    second = name(names.of_second_column(), second);
  }
  if (!graph_.hyperedges) return;
  Lists<VertexId> renumbered;
  for (EdgeId edge = 0; edge < graph_.hyperedges->size(); ++edge) {
    for (const VertexId end : (*graph_.hyperedges)[edge]) renumbered.push(name(names.first, end));
    renumbered.close();
  }
  graph_.hyperedges = std::move(renumbered);
}

}  // namespace locis::detail

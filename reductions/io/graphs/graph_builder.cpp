#include "reductions/io/graphs/graph_builder.hpp"

#include <algorithm>
#include <string>

#include "reductions/io/recognise/edge_columns.hpp"
#include "reductions/io/recognise/lookalikes.hpp"
#include "reductions/model/values/text.hpp"
#include "reductions/model/values/weights.hpp"

namespace locis::detail {
namespace {

std::vector<std::string> roles(bool with_classes) {
  std::vector<std::string> names = {"u", "v", "weight"};
  names.push_back(with_classes ? "class" : role_of_end(3));
  return names;
}

}  // namespace

GraphBuilder::GraphBuilder(const LineReader& source, const GraphSettings& settings,
                           bool with_classes)
    : source_(source),
      settings_(settings),
      limits_(source.reading().limits),
      columns_(settings.columns, roles(with_classes)),
      wants_weights_(settings.weighted || columns_.text_for("weight")),
      wants_classes_(with_classes) {
  graph_.names.two_sided = settings.bipartite;
}

void GraphBuilder::add_vertex(std::string_view name) {
  (is_two_sided() ? without_side_ : graph_.names.first).add(name);
  source_.check_limit(without_side_.size(), limits_.vertices, "vertices");
  source_.check_limit(graph_.names.count(), limits_.vertices, "vertices");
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

void GraphBuilder::refuse_columns_and_classes() const {
  if (wants_classes_) source_.fail_at(0, "this format has no classes; see also locis bmatch");
  if (!settings_.columns.empty()) source_.fail_at(0, "--columns is for tables; see --format");
}

void GraphBuilder::declare_numbers(std::uint64_t first_count, std::uint64_t second_count,
                                   bool has_weights) {
  refuse_columns_and_classes();
  if (wants_weights_ && !has_weights) source_.fail("--weighted, but the file has no edge weights");
  source_.check_limit(first_count + (is_two_sided() ? second_count : 0), limits_.vertices,
                      "vertices");
  declared_ = {static_cast<VertexId>(first_count), static_cast<VertexId>(second_count)};
}

void GraphBuilder::add_edge(VertexId first, VertexId second) {
  graph_.pairs.push_back({first, second});
  source_.check_limit(graph_.pairs.size(), limits_.edges, "edges");
}

void GraphBuilder::begin_hyperedges() {
  if (is_two_sided()) source_.fail_at(0, "--bipartite is for graphs, and this is a hypergraph");
  if (wants_classes_) source_.fail_at(0, "classes are for graphs; see also locis bmatch");
  graph_.hyperedges.emplace();
}

void GraphBuilder::add_hyperedge(std::vector<VertexId>& ends) {
  std::ranges::sort(ends);
  ends.erase(std::unique(ends.begin(), ends.end()), ends.end());
  graph_.hyperedges->add(ends);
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
  if (columns_.text_for("u") || columns_.text_for("v") || columns_.text_for(role_of_end(3))) {
    source_.fail_at(0, "in this format, --columns names only attributes of the edges");
  }
  const auto names = [&](const char* role, const std::vector<std::string>& usual) {
    return columns_.text_for(role) ? std::vector{*columns_.text_for(role)} : usual;
  };
  unweighted_ = columns_.text_for("weight") ? Unweighted::is_doubtful : unweighted;
  if (wants_weights_) weight_attribute_.emplace("weight", names("weight", {"weight", "value"}));
  if (wants_classes_) class_attribute_.emplace("class", names("class", class_names()));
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
  if (!weights->name().empty())
    notes.push_back("the weight is the attribute " + in_quotes(weights->name()));
  if (unweighted > 0 && (is_doubtful || weights->name().empty())) {
    source_.warn("gave the weight 1 to " + counted(unweighted, "edge") + ", each of which " +
                 weights->lack());
  }
}

GraphFile& GraphBuilder::so_far() {
  number_named_edges();
  return graph_;
}

GraphFile GraphBuilder::finish() {
  number_named_edges();
  take_attributes();
  warn_of_lookalikes(graph_.names.first, source_);
  warn_of_lookalikes(graph_.names.second, source_);
  warn_of_lookalikes(graph_.class_names, source_, "classes");
  if (declared_) name_numbered_vertices();
  keep_vertices_without_side();
  graph_.names.number_second_side(graph_.pairs);
  const EdgesOfRows heaviest = [&] {
    return heaviest_of_pairs(graph_.pairs, graph_.names.count(), weights_, source_.reading().stop);
  };
  ScaledWeights weights =
      scale_weights(weights_, source_, settings_.assignment.minimize ? nullptr : heaviest);
  graph_.weights = std::move(weights.units);
  graph_.weight_places = weights.places;
  drop_loops();
  return std::move(graph_);
}

int GraphBuilder::sides_with_minimums() const {
  const AssignmentSettings& assignment = settings_.assignment;
  if (assignment.perfect) return 2;
  return (assignment.minimum > 0 ? 1 : 0) +
         (assignment.second_minimum.value_or(assignment.minimum) > 0 ? 1 : 0);
}

/// Only its edges show the side of a node. One that has none matters only if it has a minimum.
void GraphBuilder::keep_vertices_without_side() {
  VertexNames& names = graph_.names;
  std::uint64_t left_out = 0;
  for (VertexId vertex = 0; vertex < without_side_.size() && sides_with_minimums() > 0; ++vertex) {
    const std::string_view name = without_side_[vertex];
    if (names.first.find(name) || names.second.find(name)) continue;
    if (sides_with_minimums() == 2) names.first.add(name);
    if (sides_with_minimums() == 1) ++left_out;
  }
  if (left_out == 0) return;
  source_.warn("left out " + counted(left_out, "node") +
               " with no edge, and so of neither side; no minimum applies there");
}

/// Where the header claims far more vertices than the edges could touch, only those in use exist.
void GraphBuilder::name_numbered_vertices() {
  constexpr std::size_t kSpareVertices = 1'000'000;
  Stop& stop = source_.reading().stop;
  VertexNames& names = graph_.names;
  const auto name = [&](NameTable& side, VertexId vertex) {
    stop.check(16);
    return side.add(std::to_string(vertex + 1));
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
  if (sides_with_minimums() > 0)
    source_.fail_at(0, "most vertices have no edge, so they can meet no minimum");
  source_.reading().notes.emplace_back("vertices without an edge are left out");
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

void GraphBuilder::drop_loops() {
  std::size_t kept = 0;
  for (std::size_t row = 0; row < graph_.pairs.size(); ++row) {
    source_.reading().stop.check();
    if (graph_.pairs[row][0] == graph_.pairs[row][1]) continue;
    graph_.pairs[kept] = graph_.pairs[row];
    if (wants_weights_) graph_.weights[kept] = graph_.weights[row];
    if (wants_classes_) graph_.classes[kept] = graph_.classes[row];
    if (graph_.kept_rows) graph_.kept_rows->rows[kept] = graph_.kept_rows->rows[row];
    ++kept;
  }
  if (kept == graph_.pairs.size()) return;
  source_.reading().notes.push_back("dropped " + counted(graph_.pairs.size() - kept, "loop"));
  graph_.pairs.resize(kept);
  if (graph_.kept_rows) graph_.kept_rows->rows.resize(kept);
  if (wants_weights_) graph_.weights.resize(kept);
  if (wants_classes_) graph_.classes.resize(kept);
}

}  // namespace locis::detail

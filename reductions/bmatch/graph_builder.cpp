#include "reductions/bmatch/graph_builder.hpp"

#include <algorithm>
#include <string>

#include "reductions/input/lookalikes.hpp"
#include "reductions/input/text.hpp"

namespace locis::detail {
namespace {

std::vector<std::string> roles(bool with_classes) {
  std::vector<std::string> names = {"u", "v", "weight"};
  if (with_classes) names.emplace_back("class");
  return names;
}

}  // namespace

GraphBuilder::GraphBuilder(const LineReader& source, const GraphSettings& settings,
                           bool with_classes)
    : source_(source),
      limits_(source.reading().limits),
      columns_(settings.columns, roles(with_classes)),
      has_columns_(!settings.columns.empty()),
      wants_weights_(settings.weighted || columns_.text_for("weight")),
      wants_classes_(with_classes) {
  graph_.names.two_sided = settings.bipartite;
}

void GraphBuilder::add_vertex(std::string_view name) {
  if (!is_two_sided()) graph_.names.first.add(name);
  source_.check_limit(graph_.names.count(), limits_.vertices, "vertices");
}

void GraphBuilder::add_edge(std::string_view first, std::string_view second) {
  if (named_.push(first, second)) number_named_edges();
}

void GraphBuilder::number_named_edges() {
  VertexNames& names = graph_.names;
  named_.flush(names.first, names.two_sided ? names.second : names.first, graph_.pairs);
  source_.check_limit(graph_.pairs.size(), limits_.edges, "edges");
  source_.check_limit(names.count(), limits_.vertices, "vertices");
}

void GraphBuilder::declare_numbers(std::uint64_t first_count, std::uint64_t second_count,
                                   bool has_weights) {
  if (wants_classes_) source_.fail_at(0, "classes need a table or GraphML; see also locis bmatch");
  if (has_columns_) source_.fail_at(0, "--columns is for tables; see --format");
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
  const std::optional<Decimal> weight = has_comma ? std::nullopt : parse_decimal(text);
  if (!weight || weight->units < 0) {
    source_.fail_at(
        line, "the weight " + in_quotes(text) + (weight ? " is negative" : " is not a number"));
  }
  return *weight;
}

GraphFile GraphBuilder::finish() {
  number_named_edges();
  warn_of_lookalikes(graph_.names.first, source_);
  warn_of_lookalikes(graph_.names.second, source_);
  graph_.weights = exact_weights(weights_, source_);
  graph_.weight_places = weights_.places();
  if (declared_) name_numbered_vertices();
  if (is_two_sided()) {
    for (auto& pair : graph_.pairs) pair[1] += graph_.names.first.size();
  }
  drop_loops();
  return std::move(graph_);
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
  source_.reading().notes.emplace_back("vertices without an edge are left out");
  for (auto& [first, second] : graph_.pairs) {
    first = name(names.first, first);
    second = name(names.two_sided ? names.second : names.first, second);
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
    ++kept;
  }
  if (kept == graph_.pairs.size()) return;
  source_.reading().notes.push_back("dropped " + counted(graph_.pairs.size() - kept, "loop"));
  graph_.pairs.resize(kept);
  if (wants_weights_) graph_.weights.resize(kept);
  if (wants_classes_) graph_.classes.resize(kept);
}

}  // namespace locis::detail

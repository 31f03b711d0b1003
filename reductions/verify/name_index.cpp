#include "reductions/verify/name_index.hpp"

#include <algorithm>

#include "reductions/frontend/edge_names.hpp"
#include "reductions/input/text.hpp"

namespace locis::detail {
namespace {

std::string vertex_key(std::string_view name, bool on_second_side) {
  return std::string(on_second_side ? "b" : "a").append(name);
}

std::string pair_key(VertexId one, VertexId other, std::optional<std::int64_t> time) {
  return std::to_string(std::min(one, other)) + " " + std::to_string(std::max(one, other)) + " " +
         (time ? std::to_string(*time) : "");
}

}  // namespace

NameIndex::NameIndex(const SystemInstance& instance) : instance_(instance) {
  for (VertexId vertex = 0; vertex < instance.system().graph().vertex_count(); ++vertex) {
    is_two_sided_ = is_two_sided_ || instance.is_on_second_side(vertex);
    vertices_.add(vertex_key(instance.vertex_name(vertex), instance.is_on_second_side(vertex)));
  }
}

std::optional<VertexId> NameIndex::find_vertex(std::string_view name, bool on_second_side) const {
  return vertices_.find(vertex_key(name, on_second_side));
}

VertexId NameIndex::vertex(const NamedCertificate::Vertex& named) const {
  const auto found = find_vertex(named.name, named.on_second_side);
  if (!found) throw Violation(in_quotes(named.name) + " is no vertex of the input");
  return *found;
}

std::vector<EdgeId> NameIndex::edges(const Solution& named) const {
  if (named.size() == 0) return {};
  const Hypergraph& graph = instance_.system().graph();
  const bool has_ids = graph.edge_count() > 0 && instance_.edge_id(0);
  NameTable keys;
  for (EdgeId edge = 0; edge < graph.edge_count(); ++edge) {
    keys.add(has_ids
                 ? *instance_.edge_id(edge)
                 : pair_key(graph.ends(edge)[0], graph.ends(edge)[1], instance_.edge_time(edge)));
  }
  const auto find = [&](std::size_t edge) -> std::optional<EdgeId> {
    if (has_ids) return keys.find(required_id(named, edge));
    if (named.end_count(edge) != 2) return std::nullopt;
    const auto one = find_vertex(named.end(edge, 0), false);
    const auto other = find_vertex(named.end(edge, 1), is_two_sided_);
    return one && other ? keys.find(pair_key(*one, *other, named.time(edge))) : std::nullopt;
  };
  std::vector<EdgeId> found;
  for (std::size_t edge = 0; edge < named.size(); ++edge) {
    const std::optional<EdgeId> number = find(edge);
    if (!number) reject_unknown(named, edge);
    found.push_back(*number);
  }
  return found;
}

}  // namespace locis::detail

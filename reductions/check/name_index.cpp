#include "reductions/check/name_index.hpp"

#include <algorithm>

#include "core/support/index_sets.hpp"
#include "core/support/random.hpp"
#include "reductions/model/edge_names.hpp"
#include "reductions/model/values/text.hpp"

namespace locis::detail {
namespace {

std::string vertex_key(std::string_view name, bool on_second_side) {
  return std::string(on_second_side ? "b" : "a").append(name);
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
  const bool has_ids = instance_.system().graph().edge_count() > 0 && instance_.edge_id(0);
  std::vector<EdgeId> found = has_ids && named.id(0) ? edges_by_id(named) : edges_by_ends(named);
  if (const auto lacking = std::ranges::find(found, kNone); lacking != found.end()) {
    reject_unknown(named, lacking - found.begin());
  }
  return found;
}

std::vector<EdgeId> NameIndex::edges_by_id(const Solution& named) const {
  NameTable ids;
  for (EdgeId edge = 0; edge < instance_.system().graph().edge_count(); ++edge)
    ids.add(*instance_.edge_id(edge));
  std::vector<EdgeId> found;
  for (std::size_t edge = 0; edge < named.size(); ++edge)
    found.push_back(ids.find(*named.id(edge)).value_or(kNone));
  return found;
}

/// Hyperedges may have the same ends. Each that is named then takes the heaviest that is left.
std::vector<EdgeId> NameIndex::edges_by_ends(const Solution& named) const {
  const Hypergraph& graph = instance_.system().graph();
  const auto key_of = [](std::vector<VertexId>& ends, std::optional<std::int64_t> time) {
    std::ranges::sort(ends);
    std::uint64_t key = time ? mix(*time) : 0;
    for (const VertexId end : ends) key = mix(key + end + 1);
    return key;
  };
  using Keyed = std::pair<std::uint64_t, EdgeId>;
  std::vector<Keyed> keyed;
  std::vector<VertexId> ends;
  for (EdgeId edge = 0; edge < graph.edge_count(); ++edge) {
    ends.assign(graph.ends(edge).begin(), graph.ends(edge).end());
    keyed.emplace_back(key_of(ends, instance_.edge_time(edge)), edge);
  }
  std::ranges::sort(keyed);
  std::vector<bool> is_taken(graph.edge_count(), false);
  const auto rank = [&](EdgeId edge) {
    return std::pair(!is_taken[edge], instance_.input_weight(edge));
  };
  std::vector<EdgeId> found(named.size(), kNone);
  for (std::size_t place = 0; place < named.size(); ++place) {
    ends.clear();
    for (std::size_t index = 0; index < named.end_count(place); ++index) {
      ends.push_back(
          find_vertex(named.end(place, index), is_two_sided_ && index > 0).value_or(kNone));
    }
    EdgeId& best = found[place];
    for (const auto& [key, edge] :
         std::ranges::equal_range(keyed, key_of(ends, named.time(place)), {}, &Keyed::first)) {
      if (!std::ranges::is_permutation(ends, graph.ends(edge)) ||
          instance_.edge_time(edge) != named.time(place))
        continue;
      if (best == kNone || rank(edge) > rank(best)) best = edge;
    }
    if (best != kNone) is_taken[best] = true;
  }
  return found;
}

}  // namespace locis::detail

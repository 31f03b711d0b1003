#include "reductions/model/name_index.hpp"

#include <algorithm>
#include <unordered_map>

#include "core/support/index_sets.hpp"
#include "core/support/lists.hpp"
#include "core/support/random.hpp"
#include "reductions/model/edge_names.hpp"
#include "reductions/model/values/dates.hpp"
#include "reductions/model/values/text.hpp"

namespace locis::detail {
namespace {

std::string vertex_key(std::string_view name, bool on_second_side) {
  return std::string(on_second_side ? "b" : "a").append(name);
}

std::uint64_t key_of(std::vector<VertexId>& ends, std::optional<std::int64_t> time) {
  std::ranges::sort(ends);
  std::uint64_t key = time ? mix(*time) : 0;
  for (const VertexId end : ends) key = mix(key + end + 1);
  return key;
}

/// A spreadsheet may have saved 09:00 as 9:00:00, or a date in another order.
bool are_one_time(std::string_view one, std::string_view other) {
  if (one == other) return true;
  if (const auto clock = parse_clock(one)) return clock == parse_clock(other);
  const std::optional<Moment> first = parse_moment(one);
  const std::optional<Moment> second = parse_moment(other);
  if (!first || !second) return false;
  return (first->day_first && first->day_first == second->day_first) ||
         (first->month_first && first->month_first == second->month_first);
}

/// A start counts before a time, because the slots of an earlier plan may have other numbers now.
bool is_at_its_time(const SystemInstance& instance, EdgeId edge, const Solution& named,
                    std::size_t place) {
  const std::string_view stated = named.start(place).value_or("");
  const std::optional<std::string> start =
      stated.empty() ? std::nullopt : instance.edge_start(edge);
  if (start && are_one_time(stated, *start)) return true;
  if (!start && named.time(place)) return named.time(place) == instance.edge_time(edge);
  if (stated.empty()) return true;
  // What stands in place of a start may be the number of a slot.
  const std::optional<std::int64_t> time = instance.edge_time(edge);
  return time && !(start && parse_decimal(*start)) && stated == std::to_string(*time);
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
  std::vector<EdgeId> found = names_by_id(named) ? edges_by_id(named) : edges_by_ends(named);
  if (const auto lacking = std::ranges::find(found, kNone); lacking != found.end()) {
    reject_unknown(named, lacking - found.begin());
  }
  return found;
}

bool NameIndex::names_by_id(const Solution& named) const {
  return instance_.system().graph().edge_count() > 0 && instance_.edge_id(0) && named.id(0);
}

std::vector<VertexId> NameIndex::ends_of(const Solution& named, std::size_t place,
                                         bool swapped) const {
  std::vector<VertexId> ends;
  for (std::size_t index = 0; index < named.end_count(place); ++index) {
    ends.push_back(find_vertex(named.end(place, index), is_two_sided_ && (index > 0) != swapped)
                       .value_or(kNone));
  }
  std::ranges::sort(ends);
  return ends;
}

Lists<EdgeId> NameIndex::matching(const Solution& named, bool swapped) const {
  using Match = std::pair<std::uint32_t, EdgeId>;
  std::vector<Match> matches;
  if (names_by_id(named)) {
    const std::vector<EdgeId> edges = edges_by_id(named);
    for (std::uint32_t place = 0; place < edges.size(); ++place) {
      if (edges[place] != kNone) matches.emplace_back(place, edges[place]);
    }
  } else {
    std::unordered_multimap<std::uint64_t, std::uint32_t> places;
    Lists<VertexId> named_ends;
    for (std::uint32_t place = 0; place < named.size(); ++place) {
      std::vector<VertexId> ends = ends_of(named, place, swapped);
      places.emplace(key_of(ends, {}), place);
      named_ends.add(ends);
    }
    std::vector<VertexId> ends;
    for (EdgeId edge = 0; edge < instance_.system().graph().edge_count(); ++edge) {
      const std::span<const VertexId> own = instance_.named_ends(edge);
      ends.assign(own.begin(), own.end());
      for (auto [entry, last] = places.equal_range(key_of(ends, {})); entry != last; ++entry) {
        const std::uint32_t place = entry->second;
        if (std::ranges::equal(ends, named_ends[place]) &&
            is_at_its_time(instance_, edge, named, place))
          matches.emplace_back(place, edge);
      }
    }
  }
  return group<EdgeId>(static_cast<std::uint32_t>(named.size()), [&](const auto& emit) {
    for (const auto& [place, edge] : matches) emit(place, edge);
  });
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
  using Keyed = std::pair<std::uint64_t, EdgeId>;
  std::vector<Keyed> keyed;
  std::vector<VertexId> ends;
  for (EdgeId edge = 0; edge < graph.edge_count(); ++edge) {
    const std::span<const VertexId> own = instance_.named_ends(edge);
    ends.assign(own.begin(), own.end());
    keyed.emplace_back(key_of(ends, instance_.edge_time(edge)), edge);
  }
  std::ranges::sort(keyed);
  std::vector<bool> is_taken(graph.edge_count(), false);
  const auto rank = [&](EdgeId edge) {
    return std::pair(!is_taken[edge], instance_.input_weight(edge));
  };
  std::vector<EdgeId> found(named.size(), kNone);
  for (std::size_t place = 0; place < named.size(); ++place) {
    ends = ends_of(named, place);
    EdgeId& best = found[place];
    for (const auto& [key, edge] :
         std::ranges::equal_range(keyed, key_of(ends, named.time(place)), {}, &Keyed::first)) {
      if (!std::ranges::is_permutation(ends, instance_.named_ends(edge)) ||
          instance_.edge_time(edge) != named.time(place))
        continue;
      if (best == kNone || rank(edge) > rank(best)) best = edge;
    }
    if (best != kNone) is_taken[best] = true;
  }
  return found;
}

}  // namespace locis::detail

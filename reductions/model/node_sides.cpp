#include "reductions/model/node_sides.hpp"

#include <algorithm>
#include <set>

namespace locis::detail {
namespace {

enum class Side : std::uint8_t { unknown, first, second };

std::string plain_side(std::string_view value) {
  std::string plain = lower_case(trimmed(value));
  if (plain == "false" || plain == "true") return plain == "true" ? "1" : "0";
  const std::optional<Decimal> number = parse_decimal(plain);
  return number ? to_text(*number) : std::move(plain);
}

std::vector<Side> declared_sides(const NodeSides& sides, const NameTable& nodes,
                                 const Source& source) {
  const std::set<std::string> values(sides.values.begin(), sides.values.end());
  if (values.size() > 2) {
    source.fail_at(0, "the nodes' attribute \"bipartite\" has more than two values: " +
                          listed({values.begin(), values.end()}));
  }
  std::vector<Side> side_of(nodes.size(), Side::unknown);
  for (std::uint32_t place = 0; place < sides.values.size(); ++place) {
    const std::string& value = sides.values[place];
    const bool is_second = values.size() == 2 ? value == *values.rbegin() : value == "1";
    if (const auto node = nodes.find(sides.declared_nodes[place]))
      side_of[*node] = is_second ? Side::second : Side::first;
  }
  return side_of;
}

/// Gives a side to every node that has an edge. It does not check the result.
void colour(const EndPairs& pairs, std::vector<Side>& side_of, Stop& stop) {
  const auto node_count = static_cast<VertexId>(side_of.size());
  const auto neighbours = group<VertexId>(node_count, [&](const auto& emit) {
    for (const auto& [one, other] : pairs) {
      stop.check(4);
      emit(one, other);
      emit(other, one);
    }
  });
  std::vector<VertexId> reached;
  const auto spread = [&] {
    while (!reached.empty()) {
      const VertexId node = reached.back();
      reached.pop_back();
      stop.check(neighbours[node].size());
      for (const VertexId next : neighbours[node]) {
        if (side_of[next] != Side::unknown) continue;
        side_of[next] = side_of[node] == Side::first ? Side::second : Side::first;
        reached.push_back(next);
      }
    }
  };
  for (VertexId node = 0; node < node_count; ++node) {
    if (side_of[node] != Side::unknown) reached.push_back(node);
  }
  spread();
  for (const auto& pair : pairs) {
    if (side_of[pair[0]] != Side::unknown) continue;
    side_of[pair[0]] = Side::first;
    reached.push_back(pair[0]);
    spread();
  }
}

}  // namespace

void NodeSides::declare(std::string_view node, std::string_view value) {
  if (trimmed(value).empty()) return;
  const std::uint32_t place = declared_nodes.add(node);
  values.resize(declared_nodes.size());
  values[place] = plain_side(value);
}

std::optional<std::vector<bool>> two_colouring(const EndPairs& pairs, VertexId vertex_count,
                                               Stop& stop) {
  std::vector<Side> side_of(vertex_count, Side::unknown);
  colour(pairs, side_of, stop);
  if (std::ranges::any_of(pairs,
                          [&](const auto& pair) { return side_of[pair[0]] == side_of[pair[1]]; }))
    return std::nullopt;
  std::vector<bool> is_second;
  for (const Side side : side_of) is_second.push_back(side == Side::second);
  return is_second;
}

void place_nodes_on_sides(const NodeSides& sides, NetworkData& network, const Source& source) {
  Stop& stop = source.reading().stop;
  if (sides.values.empty() && sides.is_directed) {
    source.note("the graph is directed, so its tails are the first side and its heads the second");
    return network.part_sides(stop);
  }
  VertexNames& names = network.names;
  const NameTable nodes = std::exchange(names.first, {});
  std::vector<Side> side_of = declared_sides(sides, nodes, source);
  colour(network.pairs, side_of, stop);
  names.two_sided = true;
  std::vector<VertexId> within_side;
  for (VertexId node = 0; node < nodes.size(); ++node) {
    stop.check(16);
    NameTable& side = side_of[node] == Side::first    ? names.first
                      : side_of[node] == Side::second ? names.second
                                                      : network.without_side;
    within_side.push_back(side.add(nodes[node]));
  }
  for (auto& [first, second] : network.pairs) {
    stop.check(4);
    if (side_of[first] == side_of[second]) {
      source.fail_at(0, "--bipartite, but the edge " + in_quotes(nodes[first]) + " - " +
                            in_quotes(nodes[second]) +
                            (sides.values.empty() ? " lies on a cycle of odd length"
                                                  : " joins two nodes of one side"));
    }
    if (side_of[first] == Side::second) std::swap(first, second);
    first = within_side[first];
    second = within_side[second];
  }
  source.note(sides.values.empty()
                  ? "the sides come from a two-colouring, in which the first edge of each "
                    "component runs from the first side to the second"
                  : "the sides are those that the file declares");
}

}  // namespace locis::detail

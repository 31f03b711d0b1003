#include "reductions/model/graph_problem.hpp"

#include "reductions/model/values/weights.hpp"

namespace locis::detail {
namespace {

int sides_with_minimums(const AssignmentSettings& assignment) {
  if (assignment.perfect) return 2;
  return (assignment.minimum > 0 ? 1 : 0) +
         (assignment.second_minimum.value_or(assignment.minimum) > 0 ? 1 : 0);
}

/// Only its edges show the side of a node. One that has none matters only if it has a minimum.
void place_vertices_without_side(NetworkData& network, int demanding_sides, const Source& source) {
  const NameTable nodes = std::exchange(network.without_side, {});
  VertexNames& names = network.names;
  std::uint64_t left_out = 0;
  for (VertexId node = 0; node < nodes.size() && demanding_sides > 0; ++node) {
    if (names.first.find(nodes[node]) || names.second.find(nodes[node])) continue;
    if (demanding_sides == 2) names.first.add(nodes[node]);
    if (demanding_sides == 1) ++left_out;
  }
  if (left_out == 0) return;
  source.warn("left out " + counted(left_out, "node") +
              " with no edge, and so of neither side; no minimum applies there");
}

}  // namespace

GraphProblem::GraphProblem(NetworkData network, const AssignmentSettings& assignment,
                           std::optional<std::uint32_t> most_per_class, const Source& source)
    : NetworkProblem(std::move(network)),
      minimizes(assignment.minimize),
      per_class(most_per_class) {
  if (per_class && hyperedges) source.fail_at(0, "classes are for graphs; see also locis bmatch");
  if (per_class && classes.size() < edge_count()) source.fail_at(0, "the edges have no classes");
  if (!per_class && !classes.empty()) source.note("the classes are ignored; see locis matchoid");
  if (times.starts.size() > 0) source.note("the times are ignored; see locis timed");
  if (omits_vertices && sides_with_minimums(assignment) > 0)
    source.fail_at(0, "most vertices have no edge, so they can meet no minimum");
  place_vertices_without_side(*this, sides_with_minimums(assignment), source);
  names.number_second_side(pairs);
  WeightLimits limits;
  if (!minimizes) {
    limits.edges_of_rows = [&] {
      return heaviest_of_pairs(pairs, names.count(), given_weights, source.reading().stop);
    };
  }
  ScaledWeights scaled = scale_weights(given_weights, source, limits);
  given_weights = {};
  weights = std::move(scaled.units);
  weight_scale = scaled.scale;
  drop_rows(source, [](std::size_t) { return false; });
}

}  // namespace locis::detail

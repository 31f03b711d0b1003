#include "core/polynomial/weighted/contracted_graph.hpp"

#include <algorithm>
#include <cassert>
#include <utility>

#include "core/support/lists.hpp"

namespace locis::detail {

ContractedGraph::ContractedGraph(const Hypergraph& graph, std::span<const EdgeId> edges,
                                 const std::vector<std::uint8_t>& matched,
                                 const std::vector<Weight>& duals)
    : original_edges_(edges), vertex_count_(graph.vertex_count()) {
  edges_.reserve(edges.size());
  for (const EdgeId edge : edges) {
    const bool is_matched = matched[edge] != 0;
    const std::int8_t sign = is_matched ? -1 : 1;
    const Halves constant = times(-sign, 2 * graph.weight(edge));
    const std::span<const VertexId> ends = graph.ends(edge);
    edges_.push_back({constant, {ends[0], ends[1]}, {sign, sign}, is_matched, false});
  }
  arcs_at_ = group<Arc>(vertex_count_, [&](const auto& emit) {
    for (Arc arc = 0; arc < 2 * edges_.size(); ++arc) emit(node_of(arc), arc);
  });
  place_in_boundary_.resize(2 * edges_.size());
  // Each blossom with a node of its own has two vertices or more that no other such has.
  nodes_.resize(vertex_count_ + vertex_count_ / 2);
  for (VertexId vertex = 0; vertex < vertex_count_; ++vertex) {
    nodes_[vertex].at_time_zero = duals[vertex];
  }
  is_part_ = Marks(nodes_.size());
}

void ContractedGraph::flip(Arc arc) {
  Edge& edge = edges_[arc / 2];
  edge.constant = -edge.constant;
  for (std::int8_t& sign : edge.signs) sign = static_cast<std::int8_t>(-sign);
  edge.is_matched = !edge.is_matched;
}

ContractedGraph::Node ContractedGraph::contract(std::span<const Arc> cycle, Exit base) {
  const Node node = node_for(cycle);
  const auto lowest_dual_at = [&](Arc arc) { return lowest_dual(node_of(arc)); };
  const Node lowest_part = node_of(std::ranges::min(cycle, {}, lowest_dual_at));
  Blossom made{.cycle = {cycle.begin(), cycle.end()},
               .base = base,
               .first_base = base,
               .first_dual = dual(node),
               .lowest = lowest_vertex(lowest_part),
               .lowest_part = lowest_part,
               .lowest_offset = lowest_dual(lowest_part) - dual(node),
               .largest_part = blossom_of_[node - vertex_count_]};
  is_part_.clear();
  is_part_.insert(node);
  for (const Arc arc : cycle) is_part_.insert(node_of(arc));
  for (const Arc arc : cycle) {
    if (node_of(arc) != node) absorb(node_of(arc), node, base.arc);
  }
  if (free_blossoms_.empty()) {
    free_blossoms_.push_back(static_cast<std::uint32_t>(blossoms_.size()));
    blossoms_.emplace_back();
  }
  blossom_of_[node - vertex_count_] = free_blossoms_.back();
  blossoms_[free_blossoms_.back()] = std::move(made);
  free_blossoms_.pop_back();
  return node;
}

ContractedGraph::Node ContractedGraph::node_for(std::span<const Arc> cycle) {
  const Node largest = node_of(std::ranges::max(cycle, {}, [&](Arc arc) {
    return is_blossom(node_of(arc)) ? arcs_of(node_of(arc)).size() : 0;
  }));
  if (is_blossom(largest)) return largest;
  if (free_nodes_.empty()) {
    free_nodes_.push_back(vertex_count_ + static_cast<Node>(boundaries_.size()));
    boundaries_.emplace_back();
    blossom_of_.push_back(kNone);
  }
  const Node fresh = free_nodes_.back();
  free_nodes_.pop_back();
  return fresh;
}

/// The part keeps its list of arcs, until it is released.
void ContractedGraph::absorb(Node part, Node into, Arc base) {
  set_rate(part, 0);
  nodes_[part].is_absorbed = true;
  for (const Arc arc : arcs_of(part)) {
    const Node other = node_of(twin(arc));
    if (is_part_.contains(other)) {
      edges_[arc / 2].is_inside = true;
      if (other == into) remove_from_boundary(into, twin(arc));
    } else {
      move_arc(arc, into, arc == base ? -1 : 1);
      add_to_boundary(into, arc);
    }
  }
}

void ContractedGraph::release(Node part, Node from) {
  nodes_[part].is_absorbed = false;
  const std::span<const Arc> arcs = arcs_of(part);
  for (std::uint32_t place = 0; place < arcs.size(); ++place) {
    const Arc arc = arcs[place];
    if (node_of(arc) == part) {
      edges_[arc / 2].is_inside = false;
      if (node_of(twin(arc)) == from) add_to_boundary(from, twin(arc));
    } else {
      remove_from_boundary(from, arc);
      const int sign_at_vertex = edges_[arc / 2].is_matched ? -1 : 1;
      move_arc(arc, part, is_blossom(part) ? sign(arc) : sign_at_vertex);
    }
    place_in_boundary_[arc] = place;
  }
}

/// The slack stays the same.
void ContractedGraph::move_arc(Arc arc, Node to, int new_sign) {
  Edge& edge = edges_[arc / 2];
  edge.constant += times(sign(arc), dual(node_of(arc))) - times(new_sign, dual(to));
  edge.nodes[arc % 2] = to;
  edge.signs[arc % 2] = static_cast<std::int8_t>(new_sign);
}

void ContractedGraph::add_to_boundary(Node node, Arc arc) {
  std::vector<Arc>& boundary = boundaries_[node - vertex_count_];
  place_in_boundary_[arc] = static_cast<std::uint32_t>(boundary.size());
  boundary.push_back(arc);
}

void ContractedGraph::remove_from_boundary(Node node, Arc arc) {
  std::vector<Arc>& boundary = boundaries_[node - vertex_count_];
  assert(boundary[place_in_boundary_[arc]] == arc);
  place_in_boundary_[boundary.back()] = place_in_boundary_[arc];
  boundary[place_in_boundary_[arc]] = boundary.back();
  boundary.pop_back();
}

std::vector<ContractedGraph::Arc> ContractedGraph::expand(Node node) {
  assert(half_set_dual(node) == 0);
  std::uint32_t& index = blossom_of_[node - vertex_count_];
  Blossom expanded = std::move(blossoms_[index]);
  free_blossoms_.push_back(std::exchange(index, expanded.largest_part));
  for (const Arc arc : expanded.cycle) {
    if (node_of(arc) != node) release(node_of(arc), node);
  }
  if (index == kNone) {
    set_rate(node, 0);
    free_nodes_.push_back(node);
  }
  if (expanded.base != expanded.first_base) follow_base(expanded);
  return std::move(expanded.cycle);
}

void ContractedGraph::follow_base(Blossom& expanded) {
  const Exit base = expanded.base;
  // A vertex gains spare capacity only when its dual reaches 0, and so is the lowest.
  const Node part = base.arc == kNone ? expanded.lowest_part : node_of(base.arc);
  const int sign_before = base.arc == kNone || is_blossom(part) ? 1 : -sign(base.arc);
  for (const Arc arrival : trail_to_base(expanded.cycle, part, sign_before)) {
    flip(arrival);
    for (const Arc arc : {arrival, twin(arrival)}) {
      if (sign(arc) < 0) move_base(node_of(arc), {.arc = arc});
    }
  }
  move_base(part, base);
  const auto node_at = [&](Arc arc) { return node_of(arc); };
  std::ranges::rotate(expanded.cycle, std::ranges::find(expanded.cycle, part, node_at));
}

std::vector<ContractedGraph::Arc> ContractedGraph::trail_to_base(std::span<const Arc> cycle,
                                                                 Node from, int sign_before) const {
  std::size_t place = 0;
  while (node_of(cycle[place]) != from) ++place;
  // At the first part both arcs of the cycle have one sign. So from there the trail is empty, or
  // goes all the way round.
  std::vector<Arc> trail;
  if (sign(cycle[place]) != sign_before) {
    for (const Arc arc : cycle.subspan(place)) trail.push_back(twin(arc));
  } else {
    while (place > 0) trail.push_back(cycle[--place]);
  }
  return trail;
}

void ContractedGraph::finish(std::vector<std::uint8_t>& matched, OddSetCover& cover) {
  struct Pending {
    Node node;
    std::uint32_t set;
    Halves lowered;  // by the blossoms around it
  };
  std::vector<Pending> pending;
  for (Node node = 0; node < vertex_count_ + boundaries_.size(); ++node) {
    set_rate(node, 0);
    const bool is_free = is_blossom(node) && blossom_of_[node - vertex_count_] == kNone;
    if (!is_free && !nodes_[node].is_absorbed) pending.push_back({node, OddSetCover::kNoSet, 0});
  }
  cover.vertices.resize(vertex_count_);
  cover.sets.clear();
  while (!pending.empty()) {
    auto [node, set, lowered] = pending.back();
    pending.pop_back();
    if (!is_blossom(node)) {
      cover.vertices[node] = {static_cast<Weight>(dual(node) - lowered), set};
      continue;
    }
    if (const Halves half = half_set_dual(node); half > 0) {
      const Arc arc = base(node).arc;
      cover.sets.push_back({static_cast<Weight>(2 * half), set, {}});
      if (arc != kNone) cover.sets.back().base = original_edges_[arc / 2];
      set = static_cast<std::uint32_t>(cover.sets.size() - 1);
      lowered += half;
      nodes_[node].at_time_zero += half;
    }
    for (const Arc arc : expand(node)) pending.push_back({node_of(arc), set, lowered});
  }
  for (std::size_t edge = 0; edge < edges_.size(); ++edge) {
    matched[original_edges_[edge]] = edges_[edge].is_matched ? 1 : 0;
  }
}

}  // namespace locis::detail

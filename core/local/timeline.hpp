// The times at each vertex, reduced to the moments that matter.
//
// A point is a maximal set of two or more edges that are present together at one vertex. Each
// edge covers a few ranges of consecutive points there, and two edges overlap in time exactly when
// they share a point. So the size follows the number of intervals and never their length.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "core/forms/local_helpers.hpp"
#include "core/local/timed.hpp"
#include "core/support/index_sets.hpp"

namespace locis::detail {

using Point = std::uint32_t;

/// The points from `begin` up to, but without, `end`.
struct PointRange {
  Point begin = 0;
  Point end = 0;
};

class Timeline {
 public:
  Timeline(const Hypergraph& graph, const IntervalsAt& intervals, Stop& stop);

  /// Ascending and apart; empty if the edge overlaps no other at the site.
  std::span<const PointRange> ranges(const Site& site, EdgeId edge) const {
    const std::uint32_t list = list_of_pin_[pin_at(site, edge)];
    return list == kNone ? std::span<const PointRange>() : ranges_[list];
  }
  std::span<const PointRange> ranges_of_nth(const Site& site, std::size_t position) const {
    return ranges_[site.graph.all_edges_at().start(site.vertex) + position];
  }
  /// Points are numbered through all vertices.
  PointRange points_at(VertexId vertex) const {
    return {first_point_[vertex], first_point_[vertex + 1]};
  }
  Point point_count() const { return first_point_.back(); }

 private:
  void index_pins(const Hypergraph& graph, Stop& stop);

  Lists<PointRange> ranges_;                // parallel to the graph's all_edges_at()
  std::vector<std::uint32_t> list_of_pin_;  // parallel to all_ends(); kNone for an empty list
  std::vector<Point> first_point_{0};
};

/// Disjoint ranges, each held by an edge, with an overlap query in time log(points) / log(64).
class Occupancy {
 public:
  explicit Occupancy(Point points = 0);

  Point point_count() const { return static_cast<Point>(held_.size()); }
  /// An edge that holds a point of the range, or kNone.
  EdgeId holder(PointRange range) const;
  void hold(PointRange range, EdgeId edge);
  void release(PointRange range);

 private:
  struct Held {
    Point end;
    EdgeId edge;
  };
  Point last_begin_up_to(Point point) const;

  std::vector<Held> held_;                          // valid where a range begins
  std::vector<std::vector<std::uint64_t>> begins_;  // a 64-ary tree of bits, leaves first
};

}  // namespace locis::detail

// What the chosen edges hold of a timeline: with one edge at a time, and with several.
#pragma once

#include <cstdint>
#include <vector>

#include "core/local/timeline.hpp"

namespace locis::detail {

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

/// How many ranges hold each point, in a segment tree.
class PointLoads {
 public:
  explicit PointLoads(Point points = 0);

  std::size_t point_count() const { return leaves_; }
  void add(PointRange range, int change);
  /// The first point of the range with at least this load, or kNone.
  Point first_with(std::int64_t load, PointRange range) const {
    return first_with(load, range, 1, leaves_);
  }

 private:
  Point first_with(std::int64_t load, PointRange range, std::size_t node, std::size_t width) const;

  std::size_t leaves_;
  std::vector<std::int32_t> added_;  // to all points below a node
  std::vector<std::int32_t> most_;   // at one of them, without what is added above
};

}  // namespace locis::detail

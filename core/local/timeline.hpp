// The times at each vertex, reduced to the moments that matter.
//
// A point is a maximal set of two or more edges that are present together at one vertex. Each
// edge covers a few ranges of consecutive points there, and two edges overlap in time exactly when
// they share a point. So the size follows the number of intervals and never their length.
#pragma once

#include <cstdint>
#include <functional>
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

  std::uint32_t length() const { return end - begin; }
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
  std::uint64_t graph_fingerprint() const { return graph_fingerprint_; }

  /// An edge displaces no more edges than overlap it, which is the paper's k, and no more than one
  /// for each of its points. That holds for any capacity.
  double most_displaced(const Site& site) const;
  /// One row for each point that does not merely repeat a part of the point before or after it.
  bool write_rows(const Site& site, std::uint32_t capacity, RowSink& sink) const;
  /// Gets a row with its point, and says whether to go on.
  using RowAtPoint = std::function<bool(Point point, EdgeSpan row)>;
  /// The same rows for the edges that are flagged, or for all if there are no flags.
  bool sweep_rows(const Site& site, const std::vector<bool>& flags, const RowAtPoint& take) const;

 private:
  void index_pins(const Hypergraph& graph, Stop& stop);

  Lists<PointRange> ranges_;                // parallel to the graph's all_edges_at()
  std::vector<std::uint32_t> list_of_pin_;  // parallel to all_ends(); kNone for an empty list
  std::vector<Point> first_point_{0};
  std::uint64_t graph_fingerprint_;
};

/// A local system whose rows are the points of a timeline, so that they can be priced unlisted.
class TimelineRules : public LocalSystem {
 public:
  virtual const Timeline& timeline() const = 0;
  /// Of each point of the site. With 0, the site takes no edge at all.
  virtual std::uint32_t capacity(const Site& site) const = 0;

  bool applies_to(const Hypergraph& graph) const final {
    return graph.fingerprint() == timeline().graph_fingerprint();
  }
};

}  // namespace locis::detail

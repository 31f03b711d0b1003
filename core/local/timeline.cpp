#include "core/local/timeline.hpp"

#include <algorithm>
#include <numeric>

#include "core/support/lists.hpp"
#include "core/support/sort.hpp"

namespace locis::detail {
namespace {

/// Finds the points of one vertex after another, and reuses its buffers.
class Sweep {
 public:
  void clear() {
    starts_.clear();
    ends_.clear();
    first_of_edge_.assign(1, 0);
  }

  void add_edge(std::span<const Interval> intervals) {
    if (!std::ranges::is_sorted(intervals, {}, &Interval::start)) {
      sorted_.assign(intervals.begin(), intervals.end());
      std::ranges::sort(sorted_, {}, &Interval::start);
      intervals = sorted_;
    }
    for (const Interval& interval : intervals) {
      if (interval.end <= interval.start) continue;
      const auto count = static_cast<std::uint32_t>(starts_.size());
      if (count > first_of_edge_.back() && interval.start <= ends_.back().time) {
        ends_.back().time = std::max(ends_.back().time, interval.end);
      } else {
        starts_.push_back({interval.start, count});
        ends_.push_back({interval.end, count});
      }
    }
    first_of_edge_.push_back(static_cast<std::uint32_t>(starts_.size()));
  }

  /// Numbers the points from `next` on, and returns the next free number.
  Point find_points(Point next, Stop& stop) {
    sort_by_key(
        starts_, [](const Event& event) { return event.time; }, stop);
    sort_by_key(
        ends_, [](const Event& event) { return event.time; }, stop);
    ranges_.resize(starts_.size());
    std::size_t started = 0;
    for (std::size_t ended = 0; ended < ends_.size(); ++ended) {
      const std::size_t started_before = started;
      for (; started < starts_.size() && starts_[started].time < ends_[ended].time; ++started) {
        ranges_[starts_[started].interval].begin = next;
      }
      if (started > started_before && started - ended > 1) ++next;
      ranges_[ends_[ended].interval].end = next;
    }
    return next;
  }

  void write_ranges(Lists<PointRange>& out) const {
    for (std::size_t edge = 0; edge + 1 < first_of_edge_.size(); ++edge) {
      PointRange joined;
      for (std::uint32_t i = first_of_edge_[edge]; i < first_of_edge_[edge + 1]; ++i) {
        if (ranges_[i].begin != joined.end) {
          if (joined.begin < joined.end) out.push(joined);
          joined.begin = ranges_[i].begin;
        }
        joined.end = ranges_[i].end;
      }
      if (joined.begin < joined.end) out.push(joined);
      out.close();
    }
  }

 private:
  struct Event {
    std::int64_t time;
    std::uint32_t interval;
  };
  std::vector<Event> starts_;
  std::vector<Event> ends_;
  std::vector<Interval> sorted_;
  std::vector<PointRange> ranges_;
  std::vector<std::uint32_t> first_of_edge_;
};

}  // namespace

Timeline::Timeline(const Hypergraph& graph, const IntervalsAt& intervals, Stop& stop)
    : graph_fingerprint_(graph.fingerprint()) {
  ranges_.reserve(graph.all_edges_at().entries().size(), 0);
  first_point_.reserve(std::size_t{graph.vertex_count()} + 1);
  Sweep sweep;
  for (VertexId vertex = 0; vertex < graph.vertex_count(); ++vertex) {
    sweep.clear();
    for (const EdgeId edge : graph.edges_at(vertex)) {
      const auto present = intervals(vertex, edge);
      stop.check(4 + present.size());
      sweep.add_edge(present);
    }
    first_point_.push_back(sweep.find_points(first_point_.back(), stop));
    sweep.write_ranges(ranges_);
  }
  index_pins(graph, stop);
}

// The edges at a vertex ascend, so a pass over the edges meets each vertex's lists in order.
void Timeline::index_pins(const Hypergraph& graph, Stop& stop) {
  constexpr std::size_t kBatch = 4096;
  std::vector<std::uint32_t> next_list(graph.vertex_count());
  for (VertexId vertex = 0; vertex < graph.vertex_count(); ++vertex) {
    next_list[vertex] = graph.all_edges_at().start(vertex);
  }
  list_of_pin_ = graph.all_ends().entries();
  // Two plain loops let the scattered reads of each overlap.
  for (std::size_t first = 0; first < list_of_pin_.size(); first += kBatch) {
    const std::span batch(&list_of_pin_[first], std::min(kBatch, list_of_pin_.size() - first));
    stop.check(2 * batch.size());
    for (std::uint32_t& entry : batch) entry = next_list[entry]++;
    for (std::uint32_t& list : batch) list |= ranges_[list].empty() ? kNone : 0;
  }
}

double Timeline::most_displaced(const Site& site) const {
  const PointRange points = points_at(site.vertex);
  if (points.length() < 2) return 1;
  std::vector<std::uint32_t> begun_before(points.length() + 1, 0);
  std::vector<std::uint32_t> ended_by(points.length() + 1, 0);
  const std::size_t degree = site.edges().size();
  for (std::size_t nth = 0; nth < degree; ++nth) {
    for (const PointRange range : ranges_of_nth(site, nth)) {
      ++begun_before[range.begin - points.begin + 1];
      ++ended_by[range.end - points.begin];
    }
  }
  std::partial_sum(begun_before.begin(), begun_before.end(), begun_before.begin());
  std::partial_sum(ended_by.begin(), ended_by.end(), ended_by.begin());
  std::size_t most = 1;
  for (std::size_t nth = 0; nth < degree; ++nth) {
    std::size_t displaced = 0;
    for (const PointRange range : ranges_of_nth(site, nth)) {
      const std::uint32_t overlapping =
          begun_before[range.end - points.begin] - ended_by[range.begin - points.begin] - 1;
      displaced += std::min(overlapping, range.length());
    }
    most = std::max(most, std::min(displaced, degree - 1));
  }
  return static_cast<double>(most);
}

bool Timeline::write_rows(const Site& site, std::uint32_t capacity, RowSink& sink) const {
  return sweep_rows(site, {}, [&](Point, EdgeSpan row) { return sink.add_row(row, capacity); });
}

bool Timeline::sweep_rows(const Site& site, const std::vector<bool>& flags,
                          const RowAtPoint& take) const {
  struct Present {
    EdgeId edge;
    Point until;
  };
  const PointRange points = points_at(site.vertex);
  if (points.length() == 0) return true;
  const auto arrivals = group<Present>(points.length(), [&](const auto& emit) {
    for (std::size_t nth = 0; nth < site.edges().size(); ++nth) {
      if (!flags.empty() && !flags[site.edges()[nth]]) continue;
      for (const PointRange range : ranges_of_nth(site, nth)) {
        emit(range.begin - points.begin, Present{site.edges()[nth], range.end});
      }
    }
  });
  std::vector<Present> present;
  std::vector<EdgeId> row;
  Point first_leaving = kNone;
  bool grew = false;
  for (Point point = points.begin; point < points.end; ++point) {
    for (const Present& arrival : arrivals[point - points.begin]) {
      present.push_back(arrival);
      first_leaving = std::min(first_leaving, arrival.until);
      grew = true;
    }
    if (first_leaving > point + 1) continue;
    row.clear();
    first_leaving = kNone;
    std::erase_if(present, [&](const Present& each) {
      row.push_back(each.edge);
      if (each.until == point + 1) return true;
      first_leaving = std::min(first_leaving, each.until);
      return false;
    });
    if (grew && !take(point, row)) return false;
    grew = false;
  }
  return true;
}

}  // namespace locis::detail

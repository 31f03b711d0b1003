#include "core/local/timeline.hpp"

#include <algorithm>
#include <bit>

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

Timeline::Timeline(const Hypergraph& graph, const IntervalsAt& intervals, Stop& stop) {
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

Occupancy::Occupancy(Point points) : held_(points) {
  std::size_t bits = points;
  do {
    bits = bits / 64 + 1;
    begins_.emplace_back(bits, 0);
  } while (bits > 1);
}

EdgeId Occupancy::holder(PointRange range) const {
  const Point begin = last_begin_up_to(range.end - 1);
  return begin != kNone && held_[begin].end > range.begin ? held_[begin].edge : kNone;
}

void Occupancy::hold(PointRange range, EdgeId edge) {
  held_[range.begin] = {range.end, edge};
  Point bit = range.begin;
  for (auto& level : begins_) {
    level[bit / 64] |= std::uint64_t{1} << (bit % 64);
    bit /= 64;
  }
}

void Occupancy::release(PointRange range) {
  Point bit = range.begin;
  for (auto& level : begins_) {
    level[bit / 64] &= ~(std::uint64_t{1} << (bit % 64));
    bit /= 64;
    if (level[bit] != 0) break;
  }
}

Point Occupancy::last_begin_up_to(Point point) const {
  const auto highest = [](std::uint64_t word) { return 63U - std::countl_zero(word); };
  for (std::size_t level = 0; level < begins_.size(); ++level) {
    const std::uint64_t word =
        begins_[level][point / 64] & (~std::uint64_t{0} >> (63 - point % 64));
    if (word != 0) {
      point = point / 64 * 64 + highest(word);
      while (level-- > 0) point = point * 64 + highest(begins_[level][point]);
      return point;
    }
    if (point < 64) break;
    point = point / 64 - 1;
  }
  return kNone;
}

}  // namespace locis::detail

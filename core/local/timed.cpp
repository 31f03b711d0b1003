// The local system of timed matching: no two edges at a vertex overlap in time.
#include "core/local/timed.hpp"

#include <algorithm>
#include <numeric>

#include "core/local/timeline.hpp"
#include "core/support/index_sets.hpp"
#include "core/support/lists.hpp"
#include "core/support/sort.hpp"

namespace locis::detail {
namespace {

using Ranges = std::span<const PointRange>;

EdgeId first_holder(const Occupancy& occupancy, Ranges ranges) {
  for (const PointRange range : ranges) {
    if (const EdgeId holder = occupancy.holder(range); holder != kNone) return holder;
  }
  return kNone;
}

std::uint32_t length(PointRange range) { return range.end - range.begin; }

struct Job {
  EdgeId edge;
  PointRange longest;
  Ranges ranges;
};

/// The heaviest jobs whose longest ranges are disjoint: interval scheduling, which is exact.
Weight schedule(const Hypergraph& graph, std::vector<Job>& jobs, std::vector<EdgeId>& chosen) {
  Stop never;
  sort_by_key(
      jobs, [](const Job& job) { return job.longest.end; }, never);
  if (graph.has_unit_weights()) {
    Weight count = 0;
    Point free_from = 0;
    for (const Job& job : jobs) {
      if (job.longest.begin < free_from) continue;
      free_from = job.longest.end;
      chosen.push_back(job.edge);
      ++count;
    }
    return count;
  }
  const auto ended_before = [&](std::size_t job) {
    return std::ranges::upper_bound(jobs, jobs[job].longest.begin, {},
                                    [](const Job& other) { return other.longest.end; }) -
           jobs.begin();
  };
  std::vector<Weight> best(jobs.size() + 1, 0);
  for (std::size_t job = 0; job < jobs.size(); ++job) {
    best[job + 1] = std::max(best[job], best[ended_before(job)] + graph.weight(jobs[job].edge));
  }
  for (std::size_t count = jobs.size(); count > 0;) {
    const bool taken = best[count] > best[count - 1];
    if (taken) chosen.push_back(jobs[count - 1].edge);
    count = taken ? ended_before(count - 1) : count - 1;
  }
  return best.back();
}

/// Greedy, by the fewest points for the weight.
void pack_greedily(const Hypergraph& graph, Point point_count, const std::vector<Job>& jobs,
                   std::vector<EdgeId>& chosen) {
  struct Ranked {
    std::int64_t cost;
    const Job* job;
  };
  // Kept between calls, so that a call on a few edges of a hub does not pay for all its points.
  thread_local Occupancy occupancy;
  if (occupancy.point_count() < point_count) occupancy = Occupancy(point_count);
  std::vector<Ranked> ranked;
  ranked.reserve(jobs.size());
  for (const Job& job : jobs) {
    std::int64_t points = 0;
    for (const PointRange range : job.ranges) points += length(range);
    if (!graph.has_unit_weights()) points = (points << 24) / (graph.weight(job.edge) + 1);
    ranked.push_back({points, &job});
  }
  Stop never;
  sort_by_key(
      ranked, [](const Ranked& each) { return each.cost; }, never);
  chosen.reserve(chosen.size() + jobs.size());
  std::erase_if(ranked, [&](const Ranked& each) {
    if (first_holder(occupancy, each.job->ranges) != kNone) return true;
    for (const PointRange range : each.job->ranges) occupancy.hold(range, each.job->edge);
    chosen.push_back(each.job->edge);
    return false;
  });
  for (const Ranked& each : ranked) {
    for (const PointRange range : each.job->ranges) occupancy.release(range);
  }
}

class TimedTracker final : public LocalTracker {
 public:
  explicit TimedTracker(const Timeline& timeline)
      : timeline_(timeline), occupancy_(timeline.point_count()) {}

  bool can_add(const Site& site, EdgeSpan chosen, EdgeId edge) override {
    return chosen.empty() || first_holder(occupancy_, timeline_.ranges(site, edge)) == kNone;
  }
  void add(const Site& site, EdgeId edge) override {
    for (const PointRange range : timeline_.ranges(site, edge)) occupancy_.hold(range, edge);
  }
  void remove(const Site& site, EdgeId edge) override {
    for (const PointRange range : timeline_.ranges(site, edge)) occupancy_.release(range);
  }
  void blockers(const Site& site, EdgeSpan /*chosen*/, EdgeId edge,
                std::vector<EdgeId>& out) override {
    out.push_back(first_holder(occupancy_, timeline_.ranges(site, edge)));
  }

 private:
  const Timeline& timeline_;
  Occupancy occupancy_;
};

class TimedSystem final : public LocalSystem {
 public:
  TimedSystem(const Hypergraph& graph, const IntervalsAt& intervals, Stop& stop)
      : timeline_(graph, intervals, stop) {}

  bool independent(const Site& site, EdgeSpan edges) const override {
    std::vector<PointRange> all;
    for (const EdgeId edge : edges) {
      const Ranges ranges = timeline_.ranges(site, edge);
      all.insert(all.end(), ranges.begin(), ranges.end());
    }
    std::ranges::sort(all, {}, &PointRange::begin);
    return std::ranges::adjacent_find(
               all, [](PointRange a, PointRange b) { return a.end > b.begin; }) == all.end();
  }

  /// Exact when each edge is one range. Otherwise this is set packing: the answer is greedy, and
  /// the bound comes from keeping only each edge's longest range.
  Weight oracle(const Site& site, EdgeSpan candidates, std::vector<EdgeId>& chosen) const override {
    chosen.assign(candidates.begin(), candidates.end());
    if (candidates.size() < 2) return site.graph.weight_of(chosen);
    thread_local std::vector<Job> jobs;
    jobs.clear();
    bool scattered = false;
    std::erase_if(chosen, [&](EdgeId edge) {
      const Ranges ranges = timeline_.ranges(site, edge);
      if (ranges.empty()) return false;
      jobs.push_back({edge, std::ranges::max(ranges, {}, length), ranges});
      scattered = scattered || ranges.size() > 1;
      return true;
    });
    const std::size_t unopposed = chosen.size();
    Weight bound = site.graph.weight_of(chosen);
    bound += schedule(site.graph, jobs, chosen);
    if (scattered) {
      chosen.resize(unopposed);
      pack_greedily(site.graph, timeline_.point_count(), jobs, chosen);
    }
    return bound;
  }

  /// An edge displaces no more edges than overlap it, which is the paper's k, and no more than one
  /// for each of its points.
  std::optional<double> k(const Site& site) const override {
    const PointRange points = timeline_.points_at(site.vertex);
    if (length(points) < 2) return 1;
    std::vector<std::uint32_t> begun_before(length(points) + 1, 0);
    std::vector<std::uint32_t> ended_by(length(points) + 1, 0);
    const std::size_t degree = site.edges().size();
    for (std::size_t nth = 0; nth < degree; ++nth) {
      for (const PointRange range : timeline_.ranges_of_nth(site, nth)) {
        ++begun_before[range.begin - points.begin + 1];
        ++ended_by[range.end - points.begin];
      }
    }
    std::partial_sum(begun_before.begin(), begun_before.end(), begun_before.begin());
    std::partial_sum(ended_by.begin(), ended_by.end(), ended_by.begin());
    std::size_t most = 1;
    for (std::size_t nth = 0; nth < degree; ++nth) {
      std::size_t displaced = 0;
      for (const PointRange range : timeline_.ranges_of_nth(site, nth)) {
        const std::uint32_t overlapping =
            begun_before[range.end - points.begin] - ended_by[range.begin - points.begin] - 1;
        displaced += std::min(overlapping, length(range));
      }
      most = std::max(most, std::min(displaced, degree - 1));
    }
    return static_cast<double>(most);
  }

  std::unique_ptr<LocalTracker> track(const Hypergraph& /*graph*/) const override {
    return std::make_unique<TimedTracker>(timeline_);
  }

  /// One row for each point that does not merely repeat a part of the point before or after it.
  bool write_rows(const Site& site, RowSink& sink) const override {
    struct Present {
      EdgeId edge;
      Point until;
    };
    const PointRange points = timeline_.points_at(site.vertex);
    if (length(points) == 0) return true;
    const auto arrivals = group<Present>(length(points), [&](const auto& emit) {
      for (std::size_t nth = 0; nth < site.edges().size(); ++nth) {
        for (const PointRange range : timeline_.ranges_of_nth(site, nth)) {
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
      if (grew && !sink.add_row(row, 1)) return false;
      grew = false;
    }
    return true;
  }

 private:
  Timeline timeline_;
};

}  // namespace

LocalSystemPtr timed_system(const Hypergraph& graph, const IntervalsAt& intervals, Stop& stop) {
  return std::make_shared<TimedSystem>(graph, intervals, stop);
}

}  // namespace locis::detail

namespace locis {

LocalSystemPtr timed_system(const Hypergraph& graph, const Lists<Interval>& intervals) {
  if (intervals.size() != graph.edge_count()) {
    throw Error("there must be one list of intervals for each edge");
  }
  detail::Stop never;
  return detail::timed_system(
      graph, [&](VertexId, EdgeId edge) { return intervals[edge]; }, never);
}

}  // namespace locis

// The local system of timed matching: no two edges at a vertex overlap in time.
#include "core/local/timed.hpp"

#include <algorithm>

#include "core/local/occupancy.hpp"
#include "core/local/scheduling.hpp"
#include "core/local/timeline.hpp"
#include "core/support/index_sets.hpp"

namespace locis::detail {
namespace {

using Ranges = std::span<const PointRange>;

EdgeId first_holder(const Occupancy& occupancy, Ranges ranges) {
  for (const PointRange range : ranges) {
    if (const EdgeId holder = occupancy.holder(range); holder != kNone) return holder;
  }
  return kNone;
}

void pack_greedily(const Hypergraph& graph, Point point_count, const std::vector<Job>& jobs,
                   std::vector<EdgeId>& chosen) {
  // Kept between calls, so that a call on a few edges of a hub does not pay for all its points.
  thread_local Occupancy occupancy;
  if (occupancy.point_count() < point_count) occupancy = Occupancy(point_count);
  std::vector<const Job*> taken = cheapest_first(graph, jobs);
  chosen.reserve(chosen.size() + jobs.size());
  std::erase_if(taken, [&](const Job* job) {
    if (first_holder(occupancy, job->ranges) != kNone) return true;
    for (const PointRange range : job->ranges) occupancy.hold(range, job->edge);
    chosen.push_back(job->edge);
    return false;
  });
  for (const Job* const job : taken) {
    for (const PointRange range : job->ranges) occupancy.release(range);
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

class TimedSystem final : public TimelineRules {
 public:
  TimedSystem(const Hypergraph& graph, const IntervalsAt& intervals, Stop& stop)
      : timeline_(graph, intervals, stop) {}

  const Timeline& timeline() const override { return timeline_; }
  std::uint32_t capacity(const Site& /*site*/) const override { return 1; }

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
    if (candidates.size() < 2) {
      chosen.assign(candidates.begin(), candidates.end());
      return site.graph.weight_of(chosen);
    }
    thread_local std::vector<Job> jobs;
    const bool scattered = split_into_jobs(timeline_, site, candidates, chosen, jobs);
    const std::size_t unopposed = chosen.size();
    Weight bound = site.graph.weight_of(chosen);
    bound += schedule(site.graph, jobs, chosen);
    if (scattered) {
      chosen.resize(unopposed);
      pack_greedily(site.graph, timeline_.point_count(), jobs, chosen);
    }
    return bound;
  }

  std::optional<double> k(const Site& site) const override {
    return timeline_.most_displaced(site);
  }

  std::unique_ptr<LocalTracker> track(const Hypergraph& /*graph*/) const override {
    return std::make_unique<TimedTracker>(timeline_);
  }

  bool write_rows(const Site& site, RowSink& sink) const override {
    return timeline_.write_rows(site, 1, sink);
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
  return timed_capacity_system(graph, intervals,
                               std::vector<std::uint32_t>(graph.vertex_count(), 1));
}

LocalSystemPtr timed_capacity_system(const Hypergraph& graph, const Lists<Interval>& intervals,
                                     std::vector<std::uint32_t> capacities) {
  if (intervals.size() != graph.edge_count()) {
    throw Error("there must be one list of intervals for each edge");
  }
  if (capacities.size() != graph.vertex_count())
    throw Error("there must be one capacity for each vertex");
  detail::Stop never;
  return detail::timed_system(
      graph, [&](VertexId, EdgeId edge) { return intervals[edge]; }, std::move(capacities), never);
}

}  // namespace locis

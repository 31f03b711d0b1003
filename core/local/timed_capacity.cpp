// The local system of a vertex that holds several edges at a time.
#include <algorithm>
#include <utility>

#include "core/local/occupancy.hpp"
#include "core/local/scheduling.hpp"
#include "core/local/timed.hpp"
#include "core/support/wide.hpp"

namespace locis::detail {
namespace {

/// The first point at which the ranges would pass the capacity, or kNone.
Point first_full(const PointLoads& loads, std::span<const PointRange> ranges,
                 std::uint32_t capacity) {
  for (const PointRange range : ranges) {
    if (const Point full = loads.first_with(capacity, range); full != kNone) return full;
  }
  return kNone;
}

/// Takes the jobs that fit, in the order in which they are offered.
class JobShop {
 public:
  JobShop(Point point_count, std::uint32_t capacity) : capacity_(capacity) {
    if (loads().point_count() < point_count) loads() = PointLoads(point_count);
  }
  JobShop(const JobShop&) = delete;
  JobShop& operator=(const JobShop&) = delete;
  ~JobShop() {
    for (const PointRange range : held_) loads().add(range, -1);
  }

  bool take(std::span<const PointRange> ranges) {
    if (first_full(loads(), ranges, capacity_) != kNone) return false;
    held_.insert(held_.end(), ranges.begin(), ranges.end());
    for (const PointRange range : ranges) loads().add(range, 1);
    return true;
  }

 private:
  /// Kept between calls, so that a call on a few edges of a hub does not pay for all its points.
  static PointLoads& loads() {
    thread_local PointLoads kept;
    return kept;
  }

  std::uint32_t capacity_;
  std::vector<PointRange> held_;
};

class TimedCapacityTracker final : public LocalTracker {
 public:
  TimedCapacityTracker(const Timeline& timeline, const std::vector<std::uint32_t>& capacities)
      : timeline_(timeline), capacities_(capacities), loads_(timeline.point_count()) {}

  bool can_add(const Site& site, EdgeSpan chosen, EdgeId edge) override {
    const std::uint32_t capacity = capacities_[site.vertex];
    return chosen.size() < capacity || (capacity > 0 && full_point(site, edge) == kNone);
  }
  void add(const Site& site, EdgeId edge) override {
    for (const PointRange range : timeline_.ranges(site, edge)) loads_.add(range, 1);
  }
  void remove(const Site& site, EdgeId edge) override {
    for (const PointRange range : timeline_.ranges(site, edge)) loads_.add(range, -1);
  }
  void blockers(const Site& site, EdgeSpan chosen, EdgeId edge, std::vector<EdgeId>& out) override {
    const Point full = full_point(site, edge);
    for (const EdgeId holder : chosen) {
      const std::span<const PointRange> ranges = timeline_.ranges(site, holder);
      const auto range = std::ranges::upper_bound(ranges, full, {}, &PointRange::end);
      if (range != ranges.end() && range->begin <= full) out.push_back(holder);
    }
  }

 private:
  Point full_point(const Site& site, EdgeId edge) const {
    return first_full(loads_, timeline_.ranges(site, edge), capacities_[site.vertex]);
  }

  const Timeline& timeline_;
  const std::vector<std::uint32_t>& capacities_;
  PointLoads loads_;
};

class TimedCapacitySystem final : public TimelineRules {
 public:
  TimedCapacitySystem(const Hypergraph& graph, const IntervalsAt& intervals,
                      std::vector<std::uint32_t> capacities, Stop& stop)
      : timeline_(graph, intervals, stop), capacities_(std::move(capacities)) {}

  const Timeline& timeline() const override { return timeline_; }
  std::uint32_t capacity(const Site& site) const override { return capacities_[site.vertex]; }

  bool independent(const Site& site, EdgeSpan edges) const override {
    if (edges.size() <= capacity(site)) return true;
    JobShop shop(timeline_.point_count(), capacity(site));
    return capacity(site) > 0 && std::ranges::all_of(edges, [&](EdgeId edge) {
             return shop.take(timeline_.ranges(site, edge));
           });
  }

  /// Exact for unit weights when each edge is one range. The bound comes from keeping only each
  /// edge's longest range.
  Weight oracle(const Site& site, EdgeSpan candidates, std::vector<EdgeId>& chosen) const override {
    if (candidates.size() <= capacity(site) || capacity(site) == 0) {
      chosen.assign(candidates.begin(),
                    capacity(site) == 0 ? candidates.begin() : candidates.end());
      return site.graph.weight_of(chosen);
    }
    std::vector<Job> jobs;
    const bool scattered = split_into_jobs(timeline_, site, candidates, chosen, jobs);
    const std::size_t unopposed = chosen.size();
    Weight bound = site.graph.weight_of(chosen);
    bound += site.graph.has_unit_weights() ? take_earliest_ends(site, jobs, chosen)
                                           : schedule_in_rounds(site, jobs, chosen);
    if (!scattered) return bound;
    chosen.resize(unopposed);
    JobShop shop(timeline_.point_count(), capacity(site));
    for (const Job* const job : cheapest_first(site.graph, jobs)) {
      if (shop.take(job->ranges)) chosen.push_back(job->edge);
    }
    return bound;
  }

  std::optional<double> k(const Site& site) const override {
    return timeline_.most_displaced(site);
  }

  std::unique_ptr<LocalTracker> track(const Hypergraph& /*graph*/) const override {
    return std::make_unique<TimedCapacityTracker>(timeline_, capacities_);
  }

  bool write_rows(const Site& site, RowSink& sink) const override {
    if (capacity(site) == 0) return sink.add_row(site.edges(), 0);
    return timeline_.write_rows(site, capacity(site), sink);
  }

 private:
  /// More rounds would gain little of the bound, and each costs as much as the first.
  static constexpr std::uint32_t kMostRounds = 16;

  /// That is optimal (Yannakakis and Gavril 1987).
  Weight take_earliest_ends(const Site& site, std::vector<Job>& jobs,
                            std::vector<EdgeId>& chosen) const {
    std::ranges::stable_sort(jobs, {}, [](const Job& job) { return job.longest.end; });
    const std::size_t before = chosen.size();
    JobShop shop(timeline_.point_count(), capacity(site));
    for (const Job& job : jobs) {
      if (shop.take({&job.longest, 1})) chosen.push_back(job.edge);
    }
    return static_cast<Weight>(chosen.size() - before);
  }

  /// Takes the heaviest disjoint jobs again and again, and then what fits. Any solution parts into
  /// c sets of disjoint jobs, so each round gives a bound; the best is returned.
  Weight schedule_in_rounds(const Site& site, std::vector<Job> jobs,
                            std::vector<EdgeId>& chosen) const {
    Wide bound = 0;
    for (const Job& job : jobs) bound += site.graph.weight(job.edge);
    JobShop shop(timeline_.point_count(), capacity(site));
    Weight taken = 0;
    for (std::uint32_t round = 0; round < std::min(capacity(site), kMostRounds); ++round) {
      std::vector<EdgeId> disjoint;
      const Weight weight = schedule(site.graph, jobs, disjoint);
      bound = std::min(bound, taken + Wide{weight} * capacity(site));
      taken += weight;
      chosen.insert(chosen.end(), disjoint.begin(), disjoint.end());
      std::ranges::sort(disjoint);
      std::erase_if(jobs, [&](const Job& job) {
        return std::ranges::binary_search(disjoint, job.edge) && shop.take({&job.longest, 1});
      });
    }
    for (const Job* const job : cheapest_first(site.graph, jobs)) {
      if (shop.take({&job->longest, 1})) chosen.push_back(job->edge);
    }
    return capped_bound(bound);
  }

  Timeline timeline_;
  std::vector<std::uint32_t> capacities_;
};

}  // namespace

LocalSystemPtr timed_system(const Hypergraph& graph, const IntervalsAt& intervals,
                            std::vector<std::uint32_t> capacities, Stop& stop) {
  if (std::ranges::all_of(capacities, [](std::uint32_t capacity) { return capacity == 1; })) {
    return timed_system(graph, intervals, stop);
  }
  return std::make_shared<TimedCapacitySystem>(graph, intervals, std::move(capacities), stop);
}

}  // namespace locis::detail

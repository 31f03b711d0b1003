#include "core/local/scheduling.hpp"

#include <algorithm>

#include "core/support/sort.hpp"

namespace locis::detail {

bool split_into_jobs(const Timeline& timeline, const Site& site, EdgeSpan candidates,
                     std::vector<EdgeId>& unopposed, std::vector<Job>& jobs) {
  unopposed.clear();
  jobs.clear();
  bool scattered = false;
  for (const EdgeId edge : candidates) {
    const std::span<const PointRange> ranges = timeline.ranges(site, edge);
    if (ranges.empty()) {
      unopposed.push_back(edge);
    } else {
      jobs.push_back({edge, std::ranges::max(ranges, {}, &PointRange::length), ranges});
    }
    scattered = scattered || ranges.size() > 1;
  }
  return scattered;
}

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

std::vector<const Job*> cheapest_first(const Hypergraph& graph, const std::vector<Job>& jobs) {
  std::vector<std::pair<std::int64_t, const Job*>> ranked;
  ranked.reserve(jobs.size());
  for (const Job& job : jobs) {
    std::int64_t points = 0;
    for (const PointRange range : job.ranges) points += range.length();
    if (!graph.has_unit_weights()) points = (points << 24) / (graph.weight(job.edge) + 1);
    ranked.emplace_back(points, &job);
  }
  sort_by_key(ranked, [](const auto& each) { return each.first; });
  std::vector<const Job*> order;
  order.reserve(jobs.size());
  for (const auto& [cost, job] : ranked) order.push_back(job);
  return order;
}

}  // namespace locis::detail

#pragma once

#include <algorithm>
#include <cstdint>
#include <span>
#include <tuple>
#include <vector>

#include "locis/local_system.hpp"

namespace locis::detail {

/// For intervals by ascending start. It ends at the first common moment, which dense networks need.
inline bool share_a_moment(std::span<const Interval> one, std::span<const Interval> other) {
  while (!one.empty() && !other.empty()) {
    if (one[0].start > other[0].start) std::swap(one, other);
    if (other[0].start < one[0].end) return true;
    one = one.subspan(1);
  }
  return false;
}

/// Each interval with the gap after it. The intervals of a list ascend, and those that then touch
/// become one.
inline Lists<Interval> with_gap(Lists<Interval> times, std::int64_t gap) {
  if (gap == 0) return times;
  Lists<Interval> longer;
  std::vector<Interval> runs;
  for (std::uint32_t list = 0; list < times.size(); ++list) {
    runs.clear();
    for (const Interval& interval : times[list]) {
      if (runs.empty() || runs.back().end < interval.start) runs.push_back(interval);
      runs.back().end = interval.end + gap;
    }
    longer.add(runs);
  }
  return longer;
}

/// A limit on how many of these edges can be chosen: of those at the busiest time, only `capacity`
/// count. Each edge has intervals that are not empty, and may overlap each other.
inline std::uint32_t most_within_capacity(const Lists<Interval>& times, std::uint32_t capacity) {
  if (capacity == 0) return 0;
  std::vector<std::tuple<std::int64_t, bool, std::uint32_t>> events;
  for (std::uint32_t edge = 0; edge < times.size(); ++edge) {
    for (const Interval& interval : times[edge]) {
      events.emplace_back(interval.start, true, edge);
      events.emplace_back(interval.end, false, edge);
    }
  }
  std::ranges::sort(events);
  std::vector<std::uint32_t> open(times.size(), 0);
  std::uint32_t present = 0;
  std::uint32_t busiest = capacity;
  for (const auto& [time, starts, edge] : events) {
    if (starts && open[edge]++ == 0) busiest = std::max(busiest, ++present);
    if (!starts && --open[edge] == 0) --present;
  }
  return times.size() - (busiest - capacity);
}

}  // namespace locis::detail

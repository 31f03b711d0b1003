// Timed matching as it was stated: the rows of a network, with their times as labels.
#pragma once

#include "locis/front_ends.hpp"
#include "locis/local_system.hpp"
#include "reductions/model/network_data.hpp"

namespace locis::detail {

/// Nothing for an empty text. Throws Error.
std::optional<Span> parse_gap(const std::string& text);

/// What an edge is, and what it weighs.
struct TimedRules {
  /// 0 if each pair is one edge. Else each (pair, label) is, and holds its ends this long.
  std::int64_t hold = 0;
  /// The labels in a row at which the pair of such an edge must be present.
  std::int64_t presence = 1;
  bool weigh_by_labels = false;
  /// The length of a label. Without one, times are compared exactly.
  std::optional<Span> resolution;
  std::optional<Span> gap;

  /// Throws Error for settings that are wrong whatever the input is.
  explicit TimedRules(const TimedSettings& settings);

  bool resolves_seconds() const {
    return (resolution && resolution->in_seconds) || (gap && gap->in_seconds);
  }
};

/// Each pair has its lower end first, and no interval is empty.
struct TimedProblem : NetworkProblem {
  /// It has no capacities yet. In a schedule, each row is an edge of its own.
  TimedProblem(NetworkData network, const TimedSettings& settings, const Source& source,
               bool is_schedule = false);

  TimedRules rules;
  std::vector<std::int64_t> starts;
  /// Empty for contacts, which last one label.
  std::vector<std::int64_t> ends;
  TimeScale scale;
  /// An edge goes on holding its ends for this many labels after each of its times.
  std::int64_t gap = 0;
  /// If --delta or --gamma counts labels that are shorter than the usual step of the times: that
  /// step, as --resolution would take it.
  std::string step_above_label;

  std::uint32_t row_count() const { return static_cast<std::uint32_t>(pairs.size()); }
  Interval labels_of(std::uint32_t row) const {
    return {starts[row], ends.empty() ? starts[row] + 1 : ends[row]};
  }
};

}  // namespace locis::detail

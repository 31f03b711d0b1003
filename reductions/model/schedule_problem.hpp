// A schedule as it was stated: the wishes, the possible times, and who is free when.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "reductions/model/timed_problem.hpp"

namespace locis::detail {

/// The times at which every pair may meet. They ascend and do not overlap.
struct Slots {
  /// Slot k of a numbered or named row of slots holds the label k. Other labels are seconds.
  std::vector<Interval> times;
  TimeStyle style{Spelling::number};
  /// Empty unless the slots have names such as "Morning".
  std::vector<std::string> names = {};
  /// The ends are times of their own, which a number or a whole day does not have.
  bool have_ends = false;

  static Slots numbered(std::size_t count);
};

/// The labels at which people are free, or at which they are busy.
struct PersonalTimes {
  /// For each person, ascending intervals with gaps between. It is empty if no file was given.
  Lists<Interval> times;
  std::vector<bool> is_listed;

  bool lists(VertexId person) const { return person < is_listed.size() && is_listed[person]; }
};

/// Each row is a wish, with its lower end first. The rows of a pair may repeat.
struct ScheduleProblem : NetworkProblem {
  /// These have no capacities yet. In the first, each row is one possible time for its pair.
  explicit ScheduleProblem(TimedProblem timed);
  ScheduleProblem(NetworkData wishes, Slots given, bool is_weighted, const std::string& gap_text,
                  const Source& source);

  /// Nothing if the rows have times of their own.
  std::optional<Slots> slots;
  std::vector<Interval> row_times;
  TimeScale scale;
  bool has_ends = false;
  /// A person stays busy for this many labels after a meeting.
  std::int64_t gap = 0;
  PersonalTimes available;
  PersonalTimes busy;
  /// For each person, the most meetings.
  std::vector<std::uint32_t> meetings;
  std::optional<std::uint32_t> tables;

  /// The slots, or the distinct times of the rows, by their starts and then their ends.
  std::vector<Interval> possible_times() const;
  /// When the label begins, as the input would write it.
  std::string spell(std::int64_t label) const;
};

}  // namespace locis::detail

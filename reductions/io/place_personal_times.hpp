// From the times in a file of free or busy times to the labels of a schedule.
#pragma once

#include "reductions/io/recognise/personal_times.hpp"

namespace locis::detail {

struct PersonalTimesFile {
  PersonalTimesFile(const Input& input, bool is_busy, const TimeFormat& format,
                    const VertexNames& people, Reading& reading);

  /// The columns of a grid can serve as the slots.
  bool shows_slots() const;
  Slots as_slots() const { return slots_at(listed.times, stated, source); }
  /// Such as "the busy times are a list for 12 names".
  std::string in_words() const;

  Source source;
  bool lists_busy_times;
  TimesOfNames listed;
  StatedTimes stated;
};

/// Warns of the names and the times that the problem lacks, and fails for times of another kind.
PersonalTimes place_personal_times(const PersonalTimesFile& file, const ScheduleProblem& problem,
                                   bool inclusive_end);

}  // namespace locis::detail

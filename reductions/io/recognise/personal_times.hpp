// The layouts of --available and --busy: a list of names with times, or a grid of names by times.
#pragma once

#include <vector>

#include "reductions/io/tables/open_input.hpp"
#include "reductions/io/times/stated_times.hpp"

namespace locis::detail {

/// What such a file says, still as text.
struct TimesOfNames {
  struct Entry {
    std::uint32_t name;
    std::uint32_t time;
  };

  bool is_grid = false;
  /// The header says that numbers stand for slots, and not for hours.
  bool numbers_are_slots = false;
  NameTable names;
  /// Where each name stands first.
  std::vector<std::uint64_t> lines;
  /// All distinct times. In a grid, those are its columns.
  std::vector<TimeText> times;
  /// When someone is free or, in a file of busy times, busy.
  std::vector<Entry> entries;
};

/// Reads the whole input, whose column of names is known by the `people` in it.
TimesOfNames read_times_of_names(OpenInput& input, bool lists_busy_times,
                                 const VertexNames& people);

}  // namespace locis::detail

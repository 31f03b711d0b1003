// What the first rows of a table with no telling header show about its columns.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "reductions/input/table.hpp"

namespace locis::detail {

struct ColumnProfile {
  enum class Holds { text, numbers, clocks, dates };

  /// What most of its fields are.
  Holds holds = Holds::text;
  std::vector<std::string> fields;
  /// Sorted.
  std::vector<std::string> distinct;
  /// Roughly, for each field that is not text.
  std::vector<double> values;
  double largest = 0;
  double least = 0;
  /// Names of vertices are rarely negative, and rarely have a fraction.
  bool only_counting_numbers = true;

  bool has_values() const { return holds != Holds::text; }
  bool ascends() const;
};

std::vector<ColumnProfile> profile_columns(const TableReader& table);

/// Whether the columns go "t u v" and not "u v t", from `first` on. Nothing if that is unclear.
std::optional<bool> time_comes_first(const std::vector<ColumnProfile>& columns, std::size_t first);

/// Whether nearly every row could be an interval from `start` to `end`.
bool could_be_intervals(const ColumnProfile& start, const ColumnProfile& end);

}  // namespace locis::detail

// What the first rows of a table show about its columns.
#pragma once

#include <string>
#include <vector>

#include "reductions/io/tables/table.hpp"

namespace locis::detail {

struct ColumnProfile {
  enum class Holds { text, numbers, clocks, dates, weekdays };

  /// What most of its fields are.
  Holds holds = Holds::text;
  std::vector<std::string> fields;
  /// Sorted, and without an empty one.
  std::vector<std::string> distinct;
  /// Roughly, for each field that has a value; in seconds for times.
  std::vector<double> values;
  /// The same for each row, with NaN where there is none.
  std::vector<double> value_of_row;
  double largest = 0;
  double least = 0;
  /// Names of vertices are rarely negative, and rarely have a fraction.
  bool only_counting_numbers = true;
  /// Most of its fields do.
  bool has_fractions = false;

  /// Most of its fields hold a start and an end. The values above are then the starts.
  bool has_spans = false;

  bool has_values() const { return holds != Holds::text; }
  bool holds_times() const { return holds == Holds::clocks || holds == Holds::dates; }
  /// Weekdays, or dates with no time of day.
  bool holds_days() const;
  bool has_blanks() const;
  /// It holds both a yes and a no, or a yes and blanks, and nothing else.
  bool holds_yes_or_no() const;
  /// It says on which days or in which weeks a row repeats: "MWF", "Mon, Wed", "odd".
  bool holds_repeats() const;
  bool is_constant() const { return distinct.size() == 1 && fields.size() > 1; }
  bool has_repeats() const { return distinct.size() < fields.size(); }
  bool ascends() const;
  /// Whether all values are multiples of it.
  bool counts_in(double unit) const;
};

using ColumnProfiles = std::vector<ColumnProfile>;

/// The number of distinct fields that the two columns have in common.
std::size_t count_shared(const ColumnProfile& one, const ColumnProfile& other);

/// Only before the table's first `next`.
ColumnProfiles profile_columns(const Table& table);

}  // namespace locis::detail

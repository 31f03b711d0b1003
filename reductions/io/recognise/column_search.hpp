// The search for the roles of the columns in a table of contacts or intervals.
#pragma once

#include <optional>

#include "reductions/io/recognise/column_profile.hpp"
#include "reductions/io/recognise/columns.hpp"
#include "reductions/io/times/time_roles.hpp"

namespace locis::detail {

using Columns = std::vector<std::size_t>;

/// The roles that the user named.
TimedColumns chosen_timed_columns(const Table& table, const ColumnChoice& choice);
ColumnRoles roles_of(const TimedColumns& columns);
ColumnChoice timed_column_choice(std::string_view text);

/// A table whose columns are being given their roles.
class ColumnSearch {
 public:
  using Holds = ColumnProfile::Holds;

  ColumnSearch(const Table& of, const ColumnProfiles& its_profiles, TimedColumns& so_far)
      : table(of), profiles(its_profiles), found(so_far) {}

  /// The columns with no role yet that pass the test.
  template <class Test>
  Columns free_columns(const Test& test) const {
    Columns columns = unused_columns(table, roles_of(found));
    std::erase_if(columns, [&](std::size_t column) { return !test(column); });
    return columns;
  }
  Columns named(Meaning wanted) const {
    return free_columns([&](std::size_t column) { return meaning(column) == wanted; });
  }
  Columns holding(Holds wanted) const {
    return free_columns([&](std::size_t column) { return holds(column) == wanted; });
  }
  /// The first whose plain name is one of these words, each between spaces.
  Column spelled(std::string_view words) const;

  std::string_view name(std::size_t column) const { return table.name_of(column); }
  Meaning meaning(std::size_t column) const { return meaning_of(name(column)); }
  Holds holds(std::size_t column) const { return profiles[column].holds; }

  /// One answer to the question that is about to be asked.
  void offer(const TimedColumns& reading) const;
  [[noreturn]] void ask(const std::string& doubt) const;

  const Table& table;
  const ColumnProfiles& profiles;
  TimedColumns& found;
};

}  // namespace locis::detail

// Finds the columns of a table of contacts or intervals: from --columns, then from the header, and
// then from the first rows. Where the evidence is split, it asks for --columns.
#pragma once

#include <optional>

#include "reductions/input/columns.hpp"

namespace locis::detail {

using Column = std::optional<std::size_t>;

struct TimedColumns {
  Column u;
  Column v;
  Column t;
  Column end;
  Column duration;
  /// The day, where `t` and `end` hold only the time of day.
  Column date;
  Column weight;

  ColumnRoles roles() const {
    return {{"u", u},       {"v", v},          {"t", t}, {"end", end}, {"duration", duration},
            {"date", date}, {"weight", weight}};
  }
};

ColumnChoice timed_column_choice(std::string_view text);

/// The result has u, v and t.
TimedColumns recognise_columns(const TableReader& table, const ColumnChoice& choice);

}  // namespace locis::detail

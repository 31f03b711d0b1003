// How to read an input as a network. io/recognise makes a Schema from the settings and from what
// the input looks like. The readers follow it, and guess nothing.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "reductions/io/tables/layout.hpp"
#include "reductions/io/times/time_roles.hpp"
#include "reductions/model/times/time_units.hpp"
#include "reductions/model/values/reading.hpp"

namespace locis::detail {

struct EdgeColumns {
  /// Two, or more in a table of hyperedges. In a list of hyperedges, any field may be an end.
  std::vector<std::size_t> ends = {};
  Column weight = {};
  Column edge_class = {};
};

/// Where a grid, or a list of ranked choices, has its names and its cells. The names of the columns
/// are the layout's header.
struct GridColumns {
  /// Together they name a row. If there are none, the rows go by their numbers.
  std::vector<std::size_t> names = {};
  /// Without a header this is empty, and each field from `first_cell` on is a cell.
  std::vector<std::size_t> cells = {};
  std::size_t first_cell = 0;
};

struct Schema {
  /// As --format spells it.
  std::string format;
  /// The first and the second ends name different vertices.
  bool two_sided = false;
  bool has_weights = false;
  bool has_classes = false;

  // For the formats that have rows and columns: a table, a matrix, choices and hyperedges.
  Layout layout = {};
  bool has_rows = false;
  EdgeColumns columns = {};
  /// Each role of --columns that has a column.
  std::vector<std::pair<std::string, std::size_t>> roles = {};
  std::vector<std::size_t> ignored_columns = {};
  /// The user named the columns of both ends.
  bool names_ends = false;
  /// Nothing says that each row is one edge, so rows of different lengths may be lists of names.
  bool may_hold_lists = false;
  /// The columns that no row may leave blank.
  std::vector<std::size_t> needed_columns = {};
  bool skips_incomplete = false;
  RowsKept rows_kept = RowsKept::none;
  GridColumns grid = {};
  /// In a grid of two sides, a 0 is then an edge like any other.
  bool has_costs = false;

  // For the formats whose edges have attributes. Of these names, the first that occurs counts.
  std::vector<std::string> weight_attributes = {};
  std::vector<std::string> class_attributes = {};
  /// The user chose the attribute, so an edge that lacks it is a surprise in any format.
  bool names_weight = false;

  // For a temporal network.
  bool is_temporal = false;
  std::optional<TimedColumns> times = {};
  TimeFormat time_format{""};
  TimeUnits units = {};
  /// Moving whole days about leaves the answer as it is, so the order of day and month may stay
  /// open.
  bool days_are_alike = false;
};

}  // namespace locis::detail

// Finds the columns of a table of edges: from --columns, then the header, then the first rows.
#pragma once

#include "reductions/io/tables/columns.hpp"

namespace locis::detail {

struct EdgeColumns {
  /// Two, or more in a table of hyperedges.
  std::vector<std::size_t> ends;
  std::optional<std::size_t> weight;
  std::optional<std::size_t> edge_class;

  ColumnRoles roles() const;
};

/// The names that a header or an attribute gives the class of an edge, the likeliest first.
const std::vector<std::string>& class_names();

/// Only before the table's first `next`. Fails where there is evidence against its choice.
EdgeColumns find_edge_columns(const TableReader& table, const ColumnChoice& choice,
                              bool wants_weights, bool wants_classes);

}  // namespace locis::detail

// Finds the columns of a table of edges: from --columns, then the header, then the first rows.
#pragma once

#include "reductions/io/graphs/schema.hpp"
#include "reductions/io/recognise/columns.hpp"

namespace locis::detail {

ColumnRoles roles_of(const EdgeColumns& columns);

/// The names that a header or an attribute gives the class of an edge, the likeliest first.
const std::vector<std::string>& class_names();

/// Only before the table's first `next`. Fails where there is evidence against its choice.
EdgeColumns find_edge_columns(const Table& table, const ColumnChoice& choice, bool wants_weights,
                              bool wants_classes);

}  // namespace locis::detail

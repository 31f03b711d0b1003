// The columns of the tables that go with a network: its capacities, and lists of its edges.
#pragma once

#include "reductions/io/tables/capacities.hpp"
#include "reductions/io/tables/listed_edges.hpp"

namespace locis::detail {

/// `end_headers` are what the network's own table calls the columns of its ends. Only a schedule
/// `has_meetings`.
CapacityColumns find_capacity_columns(const Table& table, const VertexNames& names,
                                      const std::vector<std::string>& end_headers,
                                      bool has_meetings);

/// By the input's own header or by the one that locis writes. Without a header, the columns are in
/// the order in which locis writes them.
ListedColumns find_listed_columns(const Table& table, const EdgeNaming& naming);

/// For a table of pairs, before its first `next`. Notes the columns that are ignored, and warns of
/// one that seems to bar rows or to list further partners. `title` is as for `show_columns`.
void account_for_other_columns(const Table& table, const ListedColumns& columns,
                               const VertexNames& names, const std::string& title);

}  // namespace locis::detail

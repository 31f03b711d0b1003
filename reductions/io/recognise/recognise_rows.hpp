// The part of a Schema that concerns a format with rows and columns. Each of these consumes nothing
// but the lines above the first row of data.
#pragma once

#include "locis/front_ends.hpp"
#include "reductions/io/graphs/schema.hpp"
#include "reductions/io/recognise/columns.hpp"
#include "reductions/io/tables/open_input.hpp"

namespace locis::detail {

/// "table", "matrix" or "choices". Fails where the shape leaves that open.
std::string format_of_rows(OpenInput& input);

void recognise_edge_table(OpenInput& input, const GraphSettings& settings,
                          const ColumnChoice& choice, Schema& schema);
void recognise_hyperedge_list(OpenInput& input, const TableSettings& settings,
                              const ColumnChoice& choice, Schema& schema);
/// For the formats "matrix" and "choices".
void recognise_grid(OpenInput& input, const TableSettings& settings, Schema& schema);
void recognise_timed_table(OpenInput& input, TimedSettings settings, Schema& schema);

}  // namespace locis::detail

// All guessing about an input is in this folder, and ends in a Schema. What the user says comes
// first, then the marks and the header of the input, and then the shape of its first rows. A guess
// needs evidence. Where two readings remain, these calls fail with a question that names the flag
// to give.
#pragma once

#include "locis/front_ends.hpp"
#include "reductions/io/graphs/schema.hpp"
#include "reductions/io/recognise/columns.hpp"
#include "reductions/io/tables/open_input.hpp"

namespace locis::detail {

/// These two consume nothing but the lines above a table's first row.
Schema recognise_graph(OpenInput& input, const GraphSettings& settings, bool with_classes);
Schema recognise_temporal_network(OpenInput& input, const TimedSettings& settings);

/// The roles of --columns for a graph. Throws Error.
ColumnChoice graph_column_choice(const GraphSettings& settings, bool with_classes);
/// What the settings alone say of a graph in this format. Fails for settings that it cannot take.
Schema schema_for(const std::string& format, const GraphSettings& settings, bool with_classes,
                  const Source& source);
/// For an input that is no table. Fails if there is a --where.
void refuse_conditions(const TableSettings& settings, const Source& source);

}  // namespace locis::detail

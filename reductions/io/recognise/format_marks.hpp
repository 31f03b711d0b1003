// The one place that decides which format a file has. Nothing here consumes any of it.
#pragma once

#include <string>

#include "reductions/io/tables/open_input.hpp"

namespace locis::detail {

/// Fails for a format that is known and not read, such as GDF or TSPLIB.
void refuse_foreign_format(LineReader& lines);

/// The name of the graph format whose marks the content has, "system" for a system file, or else
/// nothing.
std::string marked_format(LineReader& lines);

/// A file that is called .json counts as one unless it has the marks of another format in JSON.
bool is_system_file(LineReader& lines);

/// By its marks, its extension, and then its shape, which counts for nothing if the user has named
/// the columns of a table. Fails where the shape is no edge list's, and leaves the format open.
std::string recognise_graph_format(OpenInput& input, bool has_named_columns);

}  // namespace locis::detail

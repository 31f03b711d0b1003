// The formats that have no mark, and are told from a table of edges by their shape.
#pragma once

#include <optional>
#include <string>

#include "reductions/io/bytes/lines.hpp"
#include "reductions/io/recognise/grid_outline.hpp"

namespace locis::detail {

/// "metis" or "hmetis" if the first line counts the others as theirs does, and else "table".
std::string counted_format(LineReader& lines);

/// In these three, `rows` are the first rows of the input, with any titles and header.

/// `is_whole` says that there are no further rows. Fails where they are neither plainly a grid nor
/// plainly none.
bool is_grid(const std::vector<Fields>& rows, bool is_whole, const Source& source);

/// Whether a header names a first, a second and further choices.
bool names_ranked_choices(FieldRows rows);
/// The parts of a list of ranked choices, in which the cells are the choices, the best first.
GridOutline outline_choices(FieldRows rows, std::optional<bool> has_header);

}  // namespace locis::detail

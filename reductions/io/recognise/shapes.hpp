// The formats that have no mark, and are told from a table of edges by their shape.
#pragma once

#include <string>

#include "reductions/io/bytes/lines.hpp"

namespace locis::detail {

/// "metis" or "hmetis" if the first line counts the others as theirs does, and else "table".
std::string counted_format(LineReader& lines);

/// Fails where it is neither plainly a matrix nor plainly none.
bool is_dense_matrix(LineReader& lines);

}  // namespace locis::detail

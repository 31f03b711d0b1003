// The formats that locis knows by name, and does not read.
#pragma once

#include "reductions/io/bytes/lines.hpp"

namespace locis::detail {

/// Fails for one of them, such as GDF or TSPLIB. It consumes nothing.
void refuse_foreign_format(LineReader& lines);

}  // namespace locis::detail

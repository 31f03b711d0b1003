#pragma once

#include "reductions/io/bytes/lines.hpp"
#include "reductions/model/system_file.hpp"

namespace locis::detail {

/// The format locis-system. With `only_matroids`, a rule of any other type is an error.
SystemFile read_system_file(LineReader& lines, bool only_matroids);

}  // namespace locis::detail

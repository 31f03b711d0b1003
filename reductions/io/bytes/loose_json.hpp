// Data that is almost JSON: as Python's json module writes it, as Python prints it, or JSON Lines.
#pragma once

#include <string>
#include <string_view>

#include "reductions/io/bytes/lines.hpp"

namespace locis::detail {

/// The same values in strict JSON, on the same lines. NaN and None become null, Infinity a string,
/// single quotes double, and tuples arrays. Several values become one array. Anything else that is
/// wrong stays for the parser to report.
std::string as_strict_json(std::string_view text);
/// The same for all that is still to be read.
std::string read_as_strict_json(LineReader& lines);

}  // namespace locis::detail

// Says how an input would be read, and solves nothing. It runs the very readers that the solving
// commands run, once for each command and for each way to settle a doubt.
#pragma once

#include <string>
#include <vector>

#include "reductions/front_end_list.hpp"
#include "reductions/io/answers/inspection.hpp"

namespace locis::detail {

/// The flags of all front ends, each once. Their values are added to `given`.
std::vector<Flag> inspect_flags(GivenFlags& given);

/// Only the commands that take all the `given` flags are tried. Throws InputError if none of them
/// can read the input, and Stopped.
Inspection inspect(const Input& input, const GivenFlags& given, Stop& stop);

}  // namespace locis::detail

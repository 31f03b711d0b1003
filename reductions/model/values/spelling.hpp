// The names of enumerators in flags and answers.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "locis/answer.hpp"

namespace locis::detail {

std::string name_of(Algorithm algorithm);
std::string name_of(Status status);
std::string name_of(StopReason reason);

/// In the order of the enumerators.
std::vector<std::string> algorithm_names();
/// Throws Error, with the names there are.
Algorithm algorithm_named(std::string_view name);

}  // namespace locis::detail

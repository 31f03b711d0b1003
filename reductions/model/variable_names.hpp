// An edge as a word without blanks, for the variables of a proof: x(Ada,Ben), x(Ada,Ben)@17 with a
// time, or x[ID]. A blank, a control character, a comma or a per cent sign in a name is written as
// in a URL.
#pragma once

#include <string>
#include <string_view>

#include "locis/answer.hpp"

namespace locis::detail {

std::string variable_name(const Solution& edges, std::size_t edge);

/// Adds the edge of that name. False if it is no such name, or not of the same form as the others.
bool add_variable(std::string_view name, Solution& edges);

}  // namespace locis::detail

// The front end for matchoids. It has no steps of its own: a system file of matroids takes those
// of reductions/system, and a graph with classes those of reductions/bmatch.
#pragma once

#include <memory>

#include "locis/front_ends.hpp"
#include "reductions/model/system_instance.hpp"

namespace locis::detail {

std::unique_ptr<SystemInstance> read_matchoid(const Input& input, const MatchoidSettings& settings,
                                              Reading& reading);

}  // namespace locis::detail

#pragma once

#include <vector>

#include "core/packing/component.hpp"
#include "core/support/random.hpp"

namespace locis::detail {

/// Rounds the relaxation a little at a time: takes the highest of the fractional items, lets the
/// others adjust, and now and then cuts again. `pace` is the share of the fractional mass that a
/// step takes, so the cost is about log(items) / pace rounds of passes. When it is stopped, it
/// rounds what is left at once if the model is quick to finish, and else throws Stopped.
std::vector<Item> dive(const Component& component, LinearRelaxation relaxation, double pace,
                       Random& random, Stop& stop);

}  // namespace locis::detail

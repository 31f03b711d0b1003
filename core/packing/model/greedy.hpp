// Solutions from one pass over the items. All throw Stopped.
#pragma once

#include <vector>

#include "core/packing/model/model.hpp"

namespace locis::detail {

/// The items by their weight for each rival that they would keep out.
std::vector<Item> least_crowded_first(const Model& model, Stop& stop);

/// Goes through the items in order, and takes each that still fits.
std::vector<Item> take_greedily(const Model& model, ItemSpan order, Stop& stop);

}  // namespace locis::detail

// A walk on the rows themselves.
//
// A move evicts one holder from each full row of its item. It costs the item's rows and never their
// lengths, so a hub of any size is as cheap as a pair. Most offers fail at the second holder that
// they meet, and the next one at once if those two are still there.
#pragma once

#include <memory>

#include "core/packing/search/walk.hpp"

namespace locis::detail {

std::unique_ptr<Walk> row_walk(const Model& model, std::span<const Offer> offers, ItemSpan start,
                               std::uint64_t seed);

}  // namespace locis::detail

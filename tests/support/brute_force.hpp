// Optima by trying every subset, for instances of up to about 20 edges.
#pragma once

#include <span>

#include "core/forms/packing.hpp"
#include "locis/system.hpp"

namespace locis::test {

Weight brute_force_optimum(const System& system);
Weight brute_force_optimum(const detail::Packing& packing);

/// Whether the items are distinct and break no row.
bool fits(const detail::Packing& packing, std::span<const detail::Item> items);

}  // namespace locis::test

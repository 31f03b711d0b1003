// Lagrangian pricing for a set cover with far more sets than elements (Caprara, Fischetti and Toth
// 1999). Subgradient steps give a bound near the LP's. Row weighting then searches the few sets
// that are cheapest at those prices, and the two take turns.
#pragma once

#include <memory>

#include "core/forms/wcnf.hpp"
#include "core/run/engine.hpp"

namespace locis::detail {

/// For a formula that PackingHandoff applies to, whose incumbent has an assignment. Null unless it
/// has many sets for each element. Throws Stopped.
std::unique_ptr<Engine> cover_pricing(const Wcnf& formula, FormulaIncumbent& incumbent,
                                      std::uint64_t seed, Stop& stop);

}  // namespace locis::detail

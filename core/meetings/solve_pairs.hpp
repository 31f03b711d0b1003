#pragma once

#include "core/forms/packing.hpp"
#include "core/forms/pair_form.hpp"
#include "core/run/incumbent.hpp"
#include "core/run/run.hpp"

namespace locis::detail {

/// Takes a bound from the best pairs, and a solution from giving those pairs their times. If all of
/// them get one, the incumbent is settled. With a proof, the bound is not used. Throws Stopped.
void match_and_colour(const Packing& packing, const PairForm& form, SetIncumbent& incumbent,
                      const Run& run, Stop& stop);

}  // namespace locis::detail

#pragma once

#include "core/packing/lp/clique_cuts.hpp"
#include "core/packing/lp/relaxation.hpp"
#include "core/packing/lp/zero_half.hpp"

namespace locis::detail {

/// Renews the relaxation's cuts around its point, and returns how many it added. Throws Stopped.
inline std::size_t renew_cuts(const Model& model, const Conflicts& conflicts,
                              LinearRelaxation& relaxation, std::size_t most_members,
                              Random& random, Stop& stop, const ProofLog* proof = nullptr) {
  relaxation.retire_idle_cuts(stop);
  Inequalities cuts;
  find_clique_cuts(model, conflicts, relaxation.point(), relaxation.dual_bound(), random, cuts,
                   stop);
  if (proof != nullptr) cuts.state_as_premises(*proof);
  find_zero_half_cuts(relaxation, most_members, random, cuts, stop, proof);
  return relaxation.add_cuts(cuts);
}

}  // namespace locis::detail

// Which pairs would meet if times did not matter: a weighted b-matching.
#pragma once

#include <optional>
#include <vector>

#include "core/forms/pair_form.hpp"
#include "core/run/run.hpp"

namespace locis::detail {

struct PairWeights {
  std::vector<Weight> of_pairs;
  /// In the order of the entries of PairForm::spare_edges.
  std::vector<Weight> of_spare_edges;
};

struct PairMatching {
  std::vector<std::uint32_t> pairs;
  /// With the spare edges that fit beside them.
  Weight weight = 0;
};

/// The heaviest set of pairs within the limits of the form. Nothing if the engines for matching are
/// left out. The weights add up to at most kMaxTotalWeight. Throws Stopped.
std::optional<PairMatching> heaviest_pairs(const PairForm& form, const PairWeights& weights,
                                           const Run& run, Stop& stop);

}  // namespace locis::detail

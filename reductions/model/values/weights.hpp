// From the numbers of a file to integer weights, which are exact wherever they can be.
#pragma once

#include <functional>
#include <optional>
#include <string_view>
#include <vector>

#include "reductions/model/values/decimal.hpp"
#include "reductions/model/values/source.hpp"
#include "reductions/model/values/weight_scale.hpp"

namespace locis::detail {

/// The weights may be negative, and so may the scale's places.
struct ScaledWeights {
  std::vector<Weight> units;
  WeightScale scale;
};

struct WeightLimits {
  /// For each row, how many edges weigh as it does. It is asked only if the weights do not fit as
  /// they are. Without it, each row is one edge.
  std::function<std::vector<std::uint64_t>()> edges_of_rows = {};
  /// A further test that the weights must pass. They must pass it once they are all 0.
  std::function<bool(const std::vector<Weight>&)> fit = {};
  bool allows_stand_in = true;
};

/// Rounds to the finest decimal place at which the sizes add up to at most 2^61, and says so if
/// that is not the finest there is. Huge weights get a stand-in where that saves the other weights.
ScaledWeights scale_weights(const DecimalColumn& column, const Source& source,
                            const WeightLimits& limits = {});

/// It replaces the note of an earlier rounding.
void note_rounding(int places, Reading& reading);
void note_stand_in(const WeightScale& scale, Reading& reading);

/// 1 for the heaviest row of each pair of different vertices, and 0 for all other rows.
std::vector<std::uint64_t> heaviest_of_pairs(const std::vector<std::array<VertexId, 2>>& pairs,
                                             VertexId vertex_count, const DecimalColumn& weights,
                                             Stop& stop);

/// The core has no negative weights, so they become 0. Returns the weights as they were, or nothing
/// if none was negative.
std::vector<Weight> lift_negative_weights(std::vector<Weight>& weights);

}  // namespace locis::detail

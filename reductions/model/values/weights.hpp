// From the numbers of a file to integer weights, which are exact wherever they can be.
#pragma once

#include <functional>
#include <optional>
#include <string_view>
#include <vector>

#include "reductions/model/values/decimal.hpp"
#include "reductions/model/values/source.hpp"

namespace locis::detail {

/// In units of 10^-places. They may be negative, and so may `places`.
struct ScaledWeights {
  std::vector<Weight> units;
  int places = 0;
};

/// For each row, how many edges weigh as it does.
using EdgesOfRows = std::function<std::vector<std::uint64_t>()>;

/// Rounds to the finest decimal place at which the sizes add up to at most 2^61, and says so if
/// that is not the finest there is. `edges_of_rows` is asked only then; without it each row is an
/// edge.
ScaledWeights scale_weights(const DecimalColumn& column, const Source& source,
                            const EdgesOfRows& edges_of_rows = {});

/// It replaces the note of an earlier rounding.
void note_rounding(int places, Reading& reading);

/// 1 for the heaviest row of each pair of different vertices, and 0 for all other rows.
std::vector<std::uint64_t> heaviest_of_pairs(const std::vector<std::array<VertexId, 2>>& pairs,
                                             VertexId vertex_count, const DecimalColumn& weights,
                                             Stop& stop);

/// The core has no negative weights, so they become 0. Returns the weights as they were, or nothing
/// if none was negative.
std::vector<Weight> lift_negative_weights(std::vector<Weight>& weights);

}  // namespace locis::detail

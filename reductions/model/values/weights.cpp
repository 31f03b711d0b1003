#include "reductions/model/values/weights.hpp"

#include <algorithm>
#include <cmath>

#include "reductions/model/values/pairs.hpp"

namespace locis::detail {
namespace {

constexpr Wide kPastLimit = Wide{kMaxTotalWeight} + 1;

/// Nothing if the sizes pass the limit. A row that makes no edge is cut to it.
std::optional<std::vector<Weight>> weights_at(int places, const DecimalColumn& column,
                                              const std::vector<std::uint64_t>& edges, Stop& stop) {
  std::vector<Weight> weights(column.size());
  Wide total = 0;
  for (std::size_t row = 0; row < column.size(); ++row) {
    stop.check();
    const Decimal number = column[row];
    const Wide units =
        number.rounded_to(places).value_or(number.units < 0 ? -kPastLimit : kPastLimit);
    const Wide size = std::min(units < 0 ? -units : units, kPastLimit);
    total += size * (edges.empty() ? 1 : std::min<std::uint64_t>(edges[row], kMaxTotalWeight));
    if (total > kMaxTotalWeight) return std::nullopt;
    weights[row] = static_cast<Weight>(std::clamp<Wide>(units, -kMaxTotalWeight, kMaxTotalWeight));
  }
  return weights;
}

/// The usual case, with no wide arithmetic for each row.
std::optional<std::vector<Weight>> small_integers(const DecimalColumn& column) {
  const auto range = column.integer_range();
  if (!range) return std::nullopt;
  const Wide largest = std::max(-Wide{range->first}, Wide{range->second});
  if (largest * column.size() > kMaxTotalWeight) return std::nullopt;
  return column.integers();
}

/// No finer place fits.
int first_place_to_try(const DecimalColumn& column, const std::vector<std::uint64_t>& edges,
                       Stop& stop) {
  long double total = 0;
  for (std::size_t row = 0; row < column.size(); ++row) {
    stop.check(20);
    const long double size = std::abs(column[row].roughly());
    total += edges.empty() ? size : size * static_cast<long double>(edges[row]);
  }
  if (total == 0) return column.places();
  const auto fitting =
      static_cast<int>(std::floor(std::log10(static_cast<long double>(kMaxTotalWeight) / total)));
  return std::min(column.places(), fitting + 1);
}

}  // namespace

void note_rounding(int places, Reading& reading) {
  const std::string opening = "the weights are rounded to multiples of ";
  std::erase_if(reading.notes, [&](const std::string& note) { return note.starts_with(opening); });
  reading.notes.push_back(opening + to_text({1, places}) +
                          ", so that their sum is exact; the value and the bound speak of those");
  reading.has_rounded_weights = true;
}

ScaledWeights scale_weights(const DecimalColumn& column, const Source& source,
                            const EdgesOfRows& edges_of_rows) {
  Reading& reading = source.reading();
  if (auto whole = small_integers(column)) return {std::move(*whole), 0};
  auto exact = weights_at(column.places(), column, {}, reading.stop);
  if (exact) return {std::move(*exact), column.places()};
  const std::vector<std::uint64_t> edges =
      edges_of_rows ? edges_of_rows() : std::vector<std::uint64_t>();
  for (int places = first_place_to_try(column, edges, reading.stop);; --places) {
    auto weights = weights_at(places, column, edges, reading.stop);
    if (!weights) continue;
    if (places < column.places()) note_rounding(places, reading);
    return {std::move(*weights), places};
  }
}

std::vector<std::uint64_t> heaviest_of_pairs(const std::vector<std::array<VertexId, 2>>& pairs,
                                             VertexId vertex_count, const DecimalColumn& weights,
                                             Stop& stop) {
  std::vector<std::uint64_t> edges(pairs.size(), 0);
  const Lists<std::uint32_t> rows = rows_by_pair(pairs, vertex_count, stop);
  for (std::uint32_t pair = 0; pair < rows.size(); ++pair) {
    stop.check(20 * rows[pair].size());
    const std::uint32_t heaviest = std::ranges::max(
        rows[pair], [&](auto one, auto other) { return is_below(weights[one], weights[other]); });
    edges[heaviest] = pairs[heaviest][0] == pairs[heaviest][1] ? 0 : 1;
  }
  return edges;
}

std::vector<Weight> lift_negative_weights(std::vector<Weight>& weights) {
  if (std::ranges::none_of(weights, [](Weight weight) { return weight < 0; })) return {};
  std::vector<Weight> given = weights;
  for (Weight& weight : weights) weight = std::max<Weight>(weight, 0);
  return given;
}

}  // namespace locis::detail

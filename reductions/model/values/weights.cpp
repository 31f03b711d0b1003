#include "reductions/model/values/weights.hpp"

#include <algorithm>
#include <cmath>

#include "reductions/model/values/huge_weights.hpp"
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

constexpr const char* kRoundingNote = "the weights are rounded to multiples of ";
constexpr const char* kStandInNote = "the huge weight ";

void drop_note(std::string_view opening, Reading& reading) {
  std::erase_if(reading.notes, [&](const std::string& note) { return note.starts_with(opening); });
}

/// Finds the finest scale at which the weights are within the limits.
class ScaleSearch {
 public:
  ScaleSearch(const WeightLimits& limits, Stop& stop)
      : limits_(limits),
        edges_(limits.edges_of_rows ? limits.edges_of_rows() : std::vector<std::uint64_t>()),
        stop_(stop) {}

  ScaledWeights plain(const DecimalColumn& column) const {
    for (int places = first_place_to_try(column, edges_, stop_);; --places) {
      auto weights = weights_at(places, column, edges_, stop_);
      if (weights && fit(*weights)) return {std::move(*weights), {places}};
    }
  }

  /// Nothing if the stand-in would not keep more places than `coarsest`.
  std::optional<ScaledWeights> with_stand_in(const HugeWeights& split, int coarsest) const {
    for (int places = first_place_to_try(split.rests, edges_, stop_); places > coarsest; --places) {
      auto weights = weights_at(places, split.rests, edges_, stop_);
      if (!weights) continue;
      Wide rests = 0;
      Wide stand_ins = 0;
      for (std::size_t row = 0; row < weights->size(); ++row) {
        // A row that makes no edge counts once, so that its weight has a true total too.
        const Wide edges = edges_.empty() ? 1 : std::clamp<Wide>(edges_[row], 1, kMaxTotalWeight);
        rests += edges * std::abs((*weights)[row]);
        stand_ins += edges * std::abs(split.counts[row]);
      }
      const Wide stand_in = 2 * rests + 2;
      if (stand_in > kMaxTotalWeight || stand_ins > (kMaxTotalWeight - rests) / stand_in ||
          is_below(split.huge, {stand_in, places})) {
        continue;
      }
      for (std::size_t row = 0; row < weights->size(); ++row)
        (*weights)[row] += split.counts[row] * static_cast<Weight>(stand_in);
      if (fit(*weights))
        return {{std::move(*weights), {places, split.huge, static_cast<Weight>(stand_in)}}};
    }
    return std::nullopt;
  }

 private:
  bool fit(const std::vector<Weight>& weights) const {
    return !limits_.fit || limits_.fit(weights);
  }

  const WeightLimits& limits_;
  std::vector<std::uint64_t> edges_;
  Stop& stop_;
};

/// The share of the weights that rounding to these places changes by more than this fraction.
double share_changed(const DecimalColumn& column, int places, long double fraction, Stop& stop) {
  const long double largest_changed = Decimal{1, places}.roughly() / 2 / fraction;
  std::size_t changed = 0;
  for (std::size_t row = 0; row < column.size(); ++row) {
    stop.check(20);
    const Decimal weight = column[row];
    if (std::abs(weight.roughly()) < largest_changed && weight.units != 0 &&
        without_trailing_zeros(weight).places > places) {
      ++changed;
    }
  }
  return static_cast<double>(changed) / static_cast<double>(column.size());
}

void tell_of_rounding(const DecimalColumn& column, int places, const Source& source) {
  constexpr int kFinestThatWipesOut = 6;
  if (places >= column.places()) return;
  note_rounding(places, source.reading());
  if (places > kFinestThatWipesOut ||
      share_changed(column, places, 0.01, source.reading().stop) < 0.01)
    return;
  source.warn(
      "some weights are so large that the others lose most of their digits, as all are "
      "rounded to multiples of " +
      to_text({1, places}) + "; leave out what those weights are meant to bar");
}

}  // namespace

void note_rounding(int places, Reading& reading) {
  drop_note(kRoundingNote, reading);
  reading.notes.push_back(kRoundingNote + to_text({1, places}) +
                          ", so that their sum is exact; the value and the bound speak of those");
  reading.has_rounded_weights = true;
}

void note_stand_in(const WeightScale& scale, Reading& reading) {
  reading.notes.push_back(kStandInNote + to_text(scale.huge) + " counts as " +
                          to_text({scale.stand_in, scale.places}) +
                          " in the search, in exports and in proofs, which keeps the order of all "
                          "solutions; the value has the true weights, to 19 digits");
}

ScaledWeights scale_weights(const DecimalColumn& column, const Source& source,
                            const WeightLimits& limits) {
  constexpr long double kHarmlessChange = 1e-9;
  Stop& stop = source.reading().stop;
  if (!limits.fit) {
    if (auto whole = small_integers(column)) return {std::move(*whole), {}};
    if (auto exact = weights_at(column.places(), column, {}, stop))
      return {std::move(*exact), {column.places()}};
  }
  const ScaleSearch search(limits, stop);
  ScaledWeights plain = search.plain(column);
  const int places = plain.scale.places;
  const bool is_harmed = limits.allows_stand_in && places < column.places() &&
                         share_changed(column, places, kHarmlessChange, stop) > 0;
  const auto split = is_harmed ? split_off_huge_weights(column, stop) : std::nullopt;
  auto apart = split ? search.with_stand_in(*split, places) : std::nullopt;
  drop_note(kStandInNote, source.reading());
  if (!apart) {
    tell_of_rounding(column, places, source);
    return plain;
  }
  note_stand_in(apart->scale, source.reading());
  tell_of_rounding(split->rests, apart->scale.places, source);
  return std::move(*apart);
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

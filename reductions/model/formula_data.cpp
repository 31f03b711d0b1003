#include "reductions/model/formula_data.hpp"

#include "reductions/model/values/weights.hpp"

namespace locis::detail {

void FormulaData::begin_hard(std::uint64_t line) {
  ++hard_count;
  if (decimal_weights) decimal_weights->push({});
  weights.push_back(kHard);
  lines.push_back(line);
}

const char* FormulaData::begin_soft(const Decimal& weight, std::uint64_t line) {
  if (weight.units < 0) return "is negative";
  if (weight.places > 0 && !decimal_weights) {
    decimal_weights.emplace();
    for (const Cost earlier : weights) decimal_weights->push({earlier == kHard ? 0 : earlier, 0});
  }
  Cost whole = 0;
  if (decimal_weights) {
    decimal_weights->push(weight);
  } else {
    if (weight.places < 0 || weight.units > std::numeric_limits<std::int64_t>::max())
      return "is above 2^63 - 1";
    whole = static_cast<Cost>(weight.units);
    if (whole >= kInfiniteCost - soft_weight)
      return "makes the weights of the soft clauses add up to 2^64 - 1 or more";
  }
  soft_weight += whole;
  weights.push_back(whole);
  lines.push_back(line);
  return nullptr;
}

void FormulaData::scale_decimal_weights(const Source& source) {
  if (!decimal_weights) return;
  const ScaledWeights scaled = scale_weights(*std::exchange(decimal_weights, std::nullopt), source,
                                             {.allows_stand_in = false});
  weight_places = scaled.scale.places;
  soft_weight = 0;
  for (std::size_t clause = 0; clause < weights.size(); ++clause) {
    if (weights[clause] == kHard) continue;
    weights[clause] = static_cast<Cost>(scaled.units[clause]);
    soft_weight += weights[clause];
  }
}

}  // namespace locis::detail

#include "reductions/model/formula_data.hpp"

#include <algorithm>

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

void check_variable_count(std::uint64_t count) {
  const std::uint64_t limit = Limits().variables;
  if (count > limit)
    throw Error("the formula is past the limit of " + std::to_string(limit) + " variables");
}

Variable highest_variable(Clause literals, const std::function<std::string()>& describe) {
  std::int64_t highest = 0;
  for (const std::int64_t literal : literals) {
    if (literal == 0) throw Error(describe() + " holds 0, which is no literal");
    highest = std::max(highest, std::abs(literal));
  }
  check_variable_count(highest);
  return static_cast<Variable>(highest);
}

void refuse_weight(const Amount& weight, std::uint64_t clause, const char* fault) {
  throw Error("the weight " + weight.to_string() + " of clause " + std::to_string(clause) + " " +
              fault);
}

}  // namespace locis::detail

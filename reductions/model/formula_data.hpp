// What a Formula holds: its clauses as they were written, with repeated literals and tautologies.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "core/forms/wcnf.hpp"
#include "reductions/model/values/decimal.hpp"
#include "reductions/model/values/source.hpp"

namespace locis::detail {

struct FormulaData {
  static constexpr Cost kHard = kInfiniteCost;

  Lists<Literal> clauses;
  std::vector<Cost> weights;
  /// The line in which each clause begins. A clause that came from no file has its number there.
  std::vector<std::uint64_t> lines;
  /// The length of an assignment.
  Variable variable_count = 0;
  std::uint32_t hard_count = 0;
  Cost soft_weight = 0;
  /// Once a weight has had a fraction, all weights are kept here, with 0 for a hard clause.
  /// `weights` and `soft_weight` then mean nothing for soft clauses, until `scale_decimal_weights`
  /// is called.
  std::optional<DecimalColumn> decimal_weights;
  int weight_places = 0;
  /// What `read_formula` had to say.
  Remarks remarks;

  /// Begins a clause, whose literals the caller then adds.
  void begin_hard(std::uint64_t line);
  /// The same for a soft clause. If the weight cannot be taken, nothing is added, and the result
  /// ends a sentence about the weight, such as "is negative". Otherwise it is null.
  const char* begin_soft(const Decimal& weight, std::uint64_t line);
  void scale_decimal_weights(const Source& source);
};

/// These three throw Error for a bad argument of a call that builds a formula.
void check_variable_count(std::uint64_t count);
/// `describe` names the list of literals for the message.
Variable highest_variable(Clause literals, const std::function<std::string()>& describe);
/// `fault` comes from `begin_soft`, and `clause` counts from 1.
[[noreturn]] void refuse_weight(const Amount& weight, std::uint64_t clause, const char* fault);

}  // namespace locis::detail

// A MAX-SAT file as it was written, and the steps that read it and check an answer against it.
#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "core/clauses/formula.hpp"
#include "locis/input.hpp"
#include "reductions/input/reading.hpp"

namespace locis::detail {

struct MaxsatProblem {
  static constexpr Cost kHard = kInfiniteCost;

  /// In the file's order, with its repeated literals and tautologies.
  Lists<Literal> clauses;
  std::vector<Cost> weights;
  /// Where each clause begins.
  std::vector<std::uint64_t> lines;
  /// The length of an assignment.
  Variable variable_count = 0;
  std::uint32_t hard_count = 0;
  Cost soft_weight = 0;
};

/// Reads DIMACS CNF, or WCNF with a top weight, without one, or without a header. Throws
/// InputError and Stopped.
MaxsatProblem read_maxsat(const Input& input, Reading& reading);

struct Falsified {
  /// Indices of the false clauses, in ascending order.
  std::vector<std::uint32_t> hard;
  std::vector<std::uint32_t> soft;
  Cost cost = 0;
};

/// Shares nothing with the solvers. `assignment` has a 0 or 1 for each of the problem's variables.
Falsified falsified_by(const MaxsatProblem& problem, std::string_view assignment);

}  // namespace locis::detail

// An answer as someone wrote it down, before any of it is believed.
#pragma once

#include <optional>
#include <string>

#include "reductions/io/bytes/lines.hpp"
#include "reductions/model/instance.hpp"
#include "reductions/model/values/decimal.hpp"

namespace locis::detail {

struct Claim {
  std::optional<Status> status;
  std::optional<Decimal> value;
  std::optional<Decimal> served;
  /// Only for MAX-SAT.
  std::optional<Decimal> cost;
  /// For MAX-SAT, on the cost from below.
  std::optional<Decimal> bound;
  /// As a JSON answer calls it.
  bool bound_is_lower = false;

  std::optional<Solution> solution;
  /// For the variables from 1. It may be shorter or longer than the formula needs, and have
  /// FormulaInstance::kUnset in it.
  std::optional<std::string> assignment;
  std::optional<Guarantee> guarantee;
  std::optional<NamedCertificate> certificate;
};

/// Our JSON or CSV or, for MAX-SAT, a solver's output. Throws InputError, and Violation for an
/// assignment that contradicts itself.
Claim read_claim(const Input& input, const Instance& instance, Reading& reading);

Claim read_json_claim(LineReader& lines);

/// The lines o, s, v and "c LB" of the MaxSAT Evaluation's protocol, with values as bits or as
/// literals. The last model counts. Variables past `variables` are dropped.
Claim read_solver_output(LineReader& lines, std::uint64_t variables);

/// Gives a variable, from 1, its value. Throws Violation if it has the other one.
void assign(std::string& assignment, std::uint64_t variable, bool value);

}  // namespace locis::detail

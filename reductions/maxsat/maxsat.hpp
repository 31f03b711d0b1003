// The front end for MAX-SAT: its four steps, and the instance that joins them.
#pragma once

#include <memory>

#include "locis/front_ends.hpp"
#include "reductions/io/bytes/lines.hpp"
#include "reductions/model/formula_data.hpp"

namespace locis::detail {

/// DIMACS CNF, or WCNF with a top weight, without one, or without a header.
MaxsatProblem read_problem(LineReader& lines);

ReducedFormula reduce(const MaxsatProblem& problem, const LineReader& source);

/// The false soft clauses of an assignment, in ascending order. It may be longer than the formula
/// needs. Throws Violation.
std::vector<std::uint32_t> verify(const MaxsatProblem& problem, std::string_view assignment);

class MaxsatInstance final : public FormulaInstance {
 public:
  MaxsatInstance(LineReader& lines, const MaxsatSettings& settings)
      : settings_(settings), problem_(read_problem(lines)), reduced_(reduce(problem_, lines)) {}

  std::string problem() const override { return "maxsat"; }
  int weight_places() const override { return problem_.weight_places; }
  const ReducedFormula& reduced() const override { return reduced_; }
  const FormulaTotals& totals() const override { return problem_; }
  Cost verify(std::string_view assignment) const override;
  /// The paper's reduction, for soft clauses only.
  void write_system_file(TextWriter& out) const override;

 private:
  std::optional<std::vector<Assignment::Clause>> clauses_to_list(
      std::string_view assignment) const override;

  MaxsatSettings settings_;
  MaxsatProblem problem_;
  ReducedFormula reduced_;
};

std::unique_ptr<MaxsatInstance> read_maxsat(const Input& input, const MaxsatSettings& settings,
                                            Reading& reading);

}  // namespace locis::detail

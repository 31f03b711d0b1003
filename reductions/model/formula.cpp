#include <algorithm>

#include "locis/problem.hpp"
#include "reductions/model/formula_data.hpp"
#include "reductions/model/shared_data.hpp"
#include "reductions/model/values/amounts.hpp"
#include "reductions/model/values/text.hpp"

namespace locis {
namespace {

using detail::FormulaData;

void check_variable_count(std::uint64_t count) {
  const std::uint64_t limit = detail::Limits().variables;
  if (count > limit)
    throw Error("the formula is past the limit of " + std::to_string(limit) + " variables");
}

detail::Variable highest_variable(const std::vector<int>& literals, std::size_t clause) {
  std::int64_t highest = 0;
  for (const std::int64_t literal : literals) {
    if (literal == 0)
      throw Error("clause " + std::to_string(clause) + " holds 0, which is no literal");
    highest = std::max(highest, std::abs(literal));
  }
  check_variable_count(highest);
  return static_cast<detail::Variable>(highest);
}

}  // namespace

Formula::Formula() : data_(std::make_shared<FormulaData>()) {}

void Formula::add_hard(const std::vector<int>& literals) {
  const detail::Variable highest = highest_variable(literals, clause_count() + 1);
  FormulaData& formula = detail::unshared(data_);
  formula.begin_hard(clause_count() + 1);
  formula.clauses.add(literals);
  reserve_variables(highest);
}

void Formula::add_soft(const std::vector<int>& literals, Number weight) {
  const std::size_t number = clause_count() + 1;
  const detail::Variable highest = highest_variable(literals, number);
  FormulaData& formula = detail::unshared(data_);
  if (const char* const fault = formula.begin_soft(detail::exactly(weight.amount()), number)) {
    throw Error("the weight " + weight.amount().to_string() + " of clause " +
                std::to_string(number) + " " + fault);
  }
  formula.clauses.add(literals);
  reserve_variables(highest);
}

void Formula::reserve_variables(std::size_t count) {
  check_variable_count(count);
  if (count > variable_count())
    detail::unshared(data_).variable_count = static_cast<detail::Variable>(count);
}

std::size_t Formula::variable_count() const { return data_->variable_count; }
std::size_t Formula::clause_count() const { return data_->clauses.size(); }
const std::vector<std::string>& Formula::warnings() const { return data_->remarks.warnings; }

Formula::Clause Formula::clause(std::size_t number) const {
  detail::check_number("clause", number, clause_count());
  const FormulaData& formula = *data_;
  Clause clause{{formula.clauses[number].begin(), formula.clauses[number].end()}, {}};
  if (formula.weights[number] == FormulaData::kHard) return clause;
  clause.weight = formula.decimal_weights
                      ? detail::nearest_amount((*formula.decimal_weights)[number])
                      : Amount{formula.weights[number]};
  return clause;
}

}  // namespace locis

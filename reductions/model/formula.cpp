#include "locis/problem.hpp"
#include "reductions/model/formula_data.hpp"
#include "reductions/model/shared_data.hpp"
#include "reductions/model/values/amounts.hpp"
#include "reductions/model/values/text.hpp"

namespace locis {
namespace {

using detail::FormulaData;

detail::Variable highest_in_clause(const std::vector<int>& literals, std::size_t clause) {
  return detail::highest_variable(literals, [&] { return "clause " + std::to_string(clause); });
}

}  // namespace

Formula::Formula() : data_(std::make_shared<FormulaData>()) {}

void Formula::add_hard(const std::vector<int>& literals) {
  const detail::Variable highest = highest_in_clause(literals, clause_count() + 1);
  FormulaData& formula = detail::unshared(data_);
  formula.begin_hard(clause_count() + 1);
  formula.clauses.add(literals);
  reserve_variables(highest);
}

void Formula::add_soft(const std::vector<int>& literals, Number weight) {
  const std::size_t number = clause_count() + 1;
  const detail::Variable highest = highest_in_clause(literals, number);
  FormulaData& formula = detail::unshared(data_);
  if (const char* const fault = formula.begin_soft(detail::exactly(weight.amount()), number)) {
    detail::refuse_weight(weight.amount(), number, fault);
  }
  formula.clauses.add(literals);
  reserve_variables(highest);
}

void Formula::reserve_variables(std::size_t count) {
  detail::check_variable_count(count);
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

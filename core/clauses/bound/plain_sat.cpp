#include "core/clauses/bound/plain_sat.hpp"

namespace locis::detail {

PlainSat::PlainSat(const Wcnf& formula, FormulaIncumbent& incumbent, std::uint64_t seed, Stop& stop)
    : formula_(formula), incumbent_(incumbent), solver_(formula.literal_count(), seed, stop) {
  solver_.declare_variables(formula.variable_count, stop);
  solver_.add_clauses(formula.hard, stop);
  solver_.add_clauses(formula.soft, stop);
}

bool PlainSat::take_turn(std::uint64_t work, Stop& stop) {
  if (incumbent_.bound() > 0) return false;
  Stop turn = stop.slice(work);
  const SatAnswer answer = solver_.solve({}, turn);
  if (answer == SatAnswer::satisfiable) {
    Valuation model(formula_.variable_count + 1, 0);
    solver_.read_model(model);
    incumbent_.offer(model, 0);
  }
  if (answer == SatAnswer::unsatisfiable) incumbent_.tighten(least_positive_cost(formula_));
  return answer == SatAnswer::unknown;
}

}  // namespace locis::detail

#include <string>

#include "core/forms/cardinality.hpp"
#include "reductions/export/writers.hpp"

namespace locis::detail {
namespace {

void write_clause(Clause clause, TextWriter& out) {
  for (const Literal literal : clause) out << literal << ' ';
  out << "0\n";
}

}  // namespace

void write_wcnf(const Formula& formula, bool with_header, const Legend& legend, TextWriter& out) {
  const std::string top = with_header ? std::to_string(formula.total_weight() + 1) : "h";
  legend("c ", out);
  if (with_header) {
    out << "p wcnf " << formula.variable_count << ' ' << formula.hard.size() + formula.soft.size()
        << ' ' << top << '\n';
  }
  for (std::uint32_t clause = 0; clause < formula.hard.size(); ++clause) {
    write_clause(formula.hard[clause], out << top << ' ');
  }
  for (std::uint32_t clause = 0; clause < formula.soft.size(); ++clause) {
    write_clause(formula.soft[clause], out << formula.weights[clause] << ' ');
  }
}

void write_cnf(Formula formula, Wide most, const Legend& legend, TextWriter& out) {
  std::vector<Literal> broken;
  for (std::uint32_t index = 0; index < formula.soft.size(); ++index) {
    const Clause clause = formula.soft[index];
    broken.push_back(clause.size() == 1 ? -clause[0] : formula.new_variable());
    if (clause.size() == 1) continue;
    formula.hard.push(broken.back());
    formula.hard.add(clause);
  }
  Stop never;
  if (most < 0) {
    formula.hard.close();
  } else if (most < formula.total_weight()) {
    add_weight_at_most(formula, broken, formula.weights, static_cast<Cost>(most), never);
  }
  legend("c ", out);
  out << "p cnf " << formula.variable_count << ' ' << formula.hard.size() << '\n';
  for (std::uint32_t clause = 0; clause < formula.hard.size(); ++clause) {
    write_clause(formula.hard[clause], out);
  }
}

}  // namespace locis::detail

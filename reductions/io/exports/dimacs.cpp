#include <string>

#include "core/forms/cardinality.hpp"
#include "reductions/io/exports/writers.hpp"

namespace locis::detail {
namespace {

void write_clause(Clause clause, TextWriter& out) {
  for (const Literal literal : clause) out << literal << ' ';
  out << "0\n";
}

/// The fewest units of 10^-places that reach the number.
Wide units_reaching(Decimal number, int places) {
  constexpr Wide kOutOfReach = Wide{1} << 100;
  for (; number.places > places; --number.places) {
    number.units = (number.units + (number.units > 0 ? 9 : 0)) / 10;
  }
  return number.at_places(places).value_or(number.units < 0 ? -kOutOfReach : kOutOfReach);
}

void write_wcnf(const Wcnf& formula, bool with_header, const Legend& legend, TextWriter& out) {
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

/// Satisfiable just if an assignment costs at most `most`, which may be negative.
void write_cnf(Wcnf formula, Wide most, const Legend& legend, TextWriter& out) {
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

}  // namespace

void write_dimacs(const Wcnf& formula, Amount total, bool minimizes, const ExportSettings& settings,
                  const Legend& names, TextWriter& out) {
  const bool decides = settings.format == ExportFormat::cnf;
  const Legend legend = [&](std::string_view mark, TextWriter& text) {
    if (decides) {
      text << mark << "satisfiable just if the value " << to_text(settings.at_least)
           << " can be reached\n";
    } else {
      text << mark << "value = " << total.to_string() << (minimizes ? " + cost" : " - cost");
      if (total.places != 0) text << " * " << Amount{1, total.places}.to_string();
      text << '\n';
    }
    names(mark, text);
  };
  if (!decides) return write_wcnf(formula, settings.format == ExportFormat::wcnf, legend, out);
  write_cnf(formula, Wide{total.units} - units_reaching(settings.at_least, total.places), legend,
            out);
}

}  // namespace locis::detail

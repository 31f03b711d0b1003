#include "reductions/io/exports/export.hpp"

#include <algorithm>

#include "core/clauses/packing_handoff.hpp"
#include "core/clauses/state/simplify.hpp"
#include "reductions/io/exports/edges.hpp"
#include "reductions/io/exports/system_export.hpp"
#include "reductions/io/exports/writers.hpp"
#include "reductions/maxsat/maxsat.hpp"

namespace locis::detail {
namespace {

void export_form(const SystemInstance& instance, const ExportSettings& settings, TextWriter& out) {
  export_edges(instance, settings, out);
}

/// The file's variables and costs, without the odd clauses that other solvers misread. An empty
/// clause becomes a further variable that is held false.
Wcnf portable_formula(const FormulaInstance& instance) {
  const ReducedFormula& reduced = instance.reduced();
  Wcnf formula;
  formula.variable_count = instance.stated().variable_count;
  Literal never = 0;
  const auto copy = [&](Clause clause, Lists<Literal>& to) {
    if (clause.empty() && never == 0) {
      never = formula.new_variable();
      formula.hard.add({-never});
    }
    if (clause.empty()) to.push(never);
    for (const Literal literal : clause)
      to.push(literal_of(reduced.names[variable_of(literal)], literal > 0));
    to.close();
  };
  for (std::uint32_t i = 0; i < reduced.formula.hard.size(); ++i)
    copy(reduced.formula.hard[i], formula.hard);
  for (std::uint32_t i = 0; i < reduced.formula.soft.size(); ++i)
    copy(reduced.formula.soft[i], formula.soft);
  formula.weights = reduced.formula.weights;
  for (Cost left = reduced.fixed_cost; left > 0; left -= formula.weights.back()) {
    copy({}, formula.soft);
    formula.weights.push_back(std::min<Cost>(left, std::numeric_limits<Weight>::max()));
  }
  return formula;
}

void write_unit_of_costs(const FormulaInstance& instance, std::string_view mark, TextWriter& out) {
  if (instance.weight_places() == 0) return;
  out << mark << "a cost of 1 here is " << Amount{1, instance.weight_places()}.to_string()
      << " in the input\n";
}

void write_conflict_graph(const FormulaInstance& instance, TextWriter& out) {
  Stop never;
  const ReducedFormula& reduced = instance.reduced();
  const Simplified simplified = simplify(reduced.formula, true, never);
  const Wcnf& formula = simplified.formula;
  if (formula.hard.entries().size() != 2 * std::size_t{formula.hard.size()} ||
      !PackingHandoff::applies_to(formula)) {
    throw Error(
        "cannot export to metis: a formula is a conflict graph only if its soft clauses are "
        "units, and each hard clause forbids two of them; use --to wcnf or --to lp");
  }
  const auto named = [&](Literal literal) {
    return literal_of(reduced.names[variable_of(literal)], literal > 0);
  };
  const Legend legend = [&](std::string_view mark, TextWriter& text) {
    text << mark << "cost = " << reduced.fixed_cost + simplified.offset + formula.total_weight()
         << " - weight\n";
    write_unit_of_costs(instance, mark, text);
    for (const Literal literal : simplified.forced)
      text << mark << "forced " << named(literal) << '\n';
    for (std::uint32_t item = 0; item < formula.soft.size(); ++item) {
      text << mark << "vertex " << item + 1 << " literal " << named(formula.soft[item][0]) << '\n';
    }
  };
  write_metis(packing_of(formula, never), legend, out);
}

void export_form(const FormulaInstance& instance, const ExportSettings& settings, TextWriter& out) {
  if (settings.format == ExportFormat::system) return write_system_file(instance, out);
  if (settings.format == ExportFormat::metis) return write_conflict_graph(instance, out);
  const Legend legend = [&](std::string_view mark, TextWriter& text) {
    text << mark << "variables up to " << instance.stated().variable_count
         << " are those of the input\n";
    write_unit_of_costs(instance, mark, text);
  };
  if (settings.format == ExportFormat::lp) return write_lp(portable_formula(instance), legend, out);
  write_dimacs(portable_formula(instance),
               {instance.stated().soft_weight, instance.weight_places()}, false, settings, legend,
               out);
}

}  // namespace

void export_instance(const Instance& instance, const ExportSettings& settings, TextWriter& out) {
  instance.visit([&](const auto& form) { export_form(form, settings, out); });
}

}  // namespace locis::detail

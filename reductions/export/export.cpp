#include "reductions/export/export.hpp"

#include <algorithm>

#include "core/clauses/packing_handoff.hpp"
#include "core/clauses/state/simplify.hpp"
#include "core/forms/clause_form.hpp"
#include "core/support/lists.hpp"
#include "reductions/answer/escape.hpp"
#include "reductions/answer/system_writer.hpp"
#include "reductions/export/writers.hpp"
#include "reductions/frontend/formula_instance.hpp"
#include "reductions/frontend/system_instance.hpp"
#include "reductions/input/text.hpp"

namespace locis::detail {
namespace {

/// The fewest units of 10^-places that reach the number.
Wide units_reaching(Decimal number, int places) {
  constexpr Wide kOutOfReach = Wide{1} << 100;
  if (number.units <= 0) return 0;
  for (; number.places > places; --number.places) number.units = (number.units + 9) / 10;
  return number.at_places(places).value_or(kOutOfReach);
}

/// `total` is the value of an assignment of cost 0.
void write_dimacs(const Formula& formula, Amount total, const ExportSettings& settings,
                  const Legend& names, TextWriter& out) {
  const bool decides = settings.format == ExportFormat::cnf;
  const Legend legend = [&](std::string_view mark, TextWriter& text) {
    if (decides) {
      text << mark << "satisfiable just if the value " << to_text(settings.at_least)
           << " can be reached\n";
    } else {
      text << mark << "value = " << total.to_string() << " - cost";
      if (total.places != 0) text << " * " << Amount{1, total.places}.to_string();
      text << '\n';
    }
    names(mark, text);
  };
  if (!decides) return write_wcnf(formula, settings.format == ExportFormat::wcnf, legend, out);
  write_cnf(formula, total.units - units_reaching(settings.at_least, total.places), legend, out);
}

class EdgeExport final : RowSink {
 public:
  EdgeExport(const SystemInstance& instance, const ExportSettings& settings)
      : instance_(instance), graph_(instance.system().graph()), settings_(settings) {}

  void write(TextWriter& out) {
    const ExportFormat format = settings_.format;
    const bool keeps_rows = format == ExportFormat::lp || format == ExportFormat::metis;
    if (format == ExportFormat::metis) check_conflicts_are_pairs();
    Stop never;
    const ClauseForm form(instance_.system(), all_below(graph_.edge_count()), never,
                          keeps_rows ? this : nullptr);
    if (!form.lazy_vertices().empty()) refuse(form.lazy_vertices()[0], "has no compact form");
    for (EdgeId edge = 0; edge < graph_.edge_count(); ++edge)
      packing_.weights.push_back(graph_.weight(edge));

    const int places = instance_.weight_places();
    const Legend legend = [this](std::string_view mark, TextWriter& text) {
      write_names(mark, text);
    };
    if (format == ExportFormat::lp) return write_lp(packing_, form.formula(), places, legend, out);
    if (format == ExportFormat::metis) return write_metis(packing_, legend, out);
    write_dimacs(form.formula(), {static_cast<Cost>(graph_.total_weight()), places}, settings_,
                 legend, out);
  }

 private:
  struct PairCheck final : RowSink {
    bool add_row(EdgeSpan edges, std::uint32_t capacity) override {
      return capacity <= 1 || edges.size() <= capacity;
    }
  };

  void check_conflicts_are_pairs() const {
    PairCheck check;
    const System& system = instance_.system();
    for (VertexId vertex = 0; vertex < graph_.vertex_count(); ++vertex) {
      if (graph_.edges_at(vertex).empty()) continue;
      if (!system.local_system(vertex).write_rows(system.site(vertex), check)) {
        refuse(vertex, "is not one of conflicts between pairs of edges");
      }
    }
  }

  bool add_row(EdgeSpan edges, std::uint32_t capacity) override {
    if (edges.size() > capacity) packing_.add_row(edges, capacity);
    return true;
  }

  [[noreturn]] void refuse(VertexId vertex, const std::string& cause) const {
    throw Error("cannot export to " +
                export_format_names()[static_cast<std::size_t>(settings_.format)] +
                ": the rule at vertex " + in_quotes(instance_.vertex_name(vertex)) + " " + cause +
                "; --to system can hold it");
  }

  void write_names(std::string_view mark, TextWriter& out) const {
    if (settings_.format == ExportFormat::metis && instance_.weight_places() != 0) {
      out << mark << "value = weight * " << Amount{1, instance_.weight_places()}.to_string()
          << '\n';
    }
    for (EdgeId edge = 0; edge < graph_.edge_count(); ++edge) {
      out << mark << "edge " << edge + 1 << " {";
      if (const auto id = instance_.edge_id(edge)) out << R"("id": )" << JsonText{*id} << ", ";
      write_joined(graph_.ends(edge), out << R"("ends": [)",
                   [&](VertexId end) { out << JsonText{instance_.vertex_name(end)}; });
      out << ']';
      if (const auto time = instance_.edge_time(edge)) out << R"(, "time": )" << *time;
      out << "}\n";
    }
  }

  const SystemInstance& instance_;
  const Hypergraph& graph_;
  const ExportSettings& settings_;
  Packing packing_;
};

void export_form(const SystemInstance& instance, const ExportSettings& settings, TextWriter& out) {
  EdgeExport(instance, settings).write(out);
}

/// The file's variables and costs, without the odd clauses that other solvers misread. An empty
/// clause becomes a further variable that is held false.
Formula portable_formula(const FormulaInstance& instance) {
  const ReducedFormula& reduced = instance.reduced();
  Formula formula;
  formula.variable_count = instance.totals().variable_count;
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
  const Formula& formula = simplified.formula;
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
  if (settings.format == ExportFormat::metis) return write_conflict_graph(instance, out);
  const Legend legend = [&](std::string_view mark, TextWriter& text) {
    text << mark << "variables up to " << instance.totals().variable_count
         << " are those of the input\n";
    write_unit_of_costs(instance, mark, text);
  };
  if (settings.format == ExportFormat::lp) return write_lp(portable_formula(instance), legend, out);
  write_dimacs(portable_formula(instance),
               {instance.totals().soft_weight, instance.weight_places()}, settings, legend, out);
}

}  // namespace

void export_instance(const Instance& instance, const ExportSettings& settings, TextWriter& out) {
  if (settings.format == ExportFormat::system) return instance.write_system_file(out);
  instance.visit([&](const auto& form) { export_form(form, settings, out); });
}

}  // namespace locis::detail

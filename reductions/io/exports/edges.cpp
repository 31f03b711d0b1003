#include "reductions/io/exports/edges.hpp"

#include "core/forms/cardinality.hpp"
#include "core/forms/clause_form.hpp"
#include "core/support/lists.hpp"
#include "reductions/io/answers/escape.hpp"
#include "reductions/io/answers/system_writer.hpp"
#include "reductions/io/exports/system_export.hpp"
#include "reductions/io/exports/writers.hpp"
#include "reductions/model/demands.hpp"
#include "reductions/model/values/amounts.hpp"
#include "reductions/model/values/text.hpp"

namespace locis::detail {
namespace {

class EdgeExport final : RowSink {
 public:
  EdgeExport(const SystemInstance& instance, const ExportSettings& settings)
      : instance_(instance),
        exported_(exported_form(instance)),
        graph_(exported_.system().graph()),
        demands_(instance.demands()),
        settings_(settings) {}

  void write(TextWriter& out) {
    const ExportFormat format = settings_.format;
    const bool keeps_rows = format == ExportFormat::lp || format == ExportFormat::metis;
    if (format == ExportFormat::metis) check_conflicts_are_pairs();
    Stop never;
    const ClauseForm form(exported_.system(), all_below(graph_.edge_count()), never,
                          keeps_rows ? this : nullptr);
    if (!form.lazy_vertices().empty()) refuse(form.lazy_vertices()[0], "has no compact form");
    Wcnf formula = form.formula();
    if (demands_ != nullptr) add_demands(keeps_rows, formula);
    const Weight best = set_objective(formula);

    const int places = exported_.weight_places();
    const Legend legend = [this](std::string_view mark, TextWriter& text) {
      write_names(mark, text);
    };
    if (format == ExportFormat::lp) return write_lp(program_, formula, places, legend, out);
    if (format == ExportFormat::metis) return write_metis(program_.at_most, legend, out);
    write_dimacs(formula, amount_of(oriented(best), places), program_.minimizes, settings_, legend,
                 out);
  }

 private:
  struct PairCheck final : RowSink {
    bool add_row(EdgeSpan edges, std::uint32_t capacity) override {
      return capacity <= 1 || edges.size() <= capacity;
    }
  };

  static Literal variable_for(EdgeId edge) { return static_cast<Literal>(edge + 1); }
  Weight oriented(Weight score) const { return program_.minimizes ? -score : score; }

  void add_demands(bool keeps_rows, Wcnf& formula) {
    program_.minimizes = demands_->minimizes && &exported_ == &instance_;
    // Not every solver reads an empty clause.
    const auto add_contradiction = [&] {
      const Literal unmet = formula.new_variable();
      for (const Literal literal : {unmet, -unmet}) formula.hard.add({literal});
    };
    for (std::uint32_t entry = 0; entry < demands_->required.edges.size(); ++entry) {
      for (const EdgeId edge : demands_->required.edges[entry])
        formula.hard.push(variable_for(edge));
      demands_->required.edges[entry].empty() ? add_contradiction() : formula.hard.close();
    }
    for (const EdgeId edge : demands_->forbidden) formula.hard.add({-variable_for(edge)});
    Stop never;
    for (VertexId vertex = 0; vertex < demands_->minimums.size(); ++vertex) {
      const EdgeSpan edges = instance_.system().graph().edges_at(vertex);
      const std::uint32_t minimum = demands_->minimums[vertex];
      if (minimum == 0) continue;
      if (keeps_rows) {
        program_.at_least.add_row(edges, minimum);
      } else if (minimum > edges.size()) {
        add_contradiction();
      } else {
        std::vector<Literal> left_out;
        for (const EdgeId edge : edges) left_out.push_back(-variable_for(edge));
        add_at_most(formula, left_out, static_cast<std::uint32_t>(edges.size()) - minimum, never);
      }
    }
  }

  /// Returns the sum of the positive scores.
  Weight set_objective(Wcnf& formula) {
    Weight best = 0;
    if (demands_ != nullptr) {
      formula.soft = {};
      formula.weights.clear();
    }
    for (EdgeId edge = 0; edge < graph_.edge_count(); ++edge) {
      const Weight score = export_score(instance_, edge);
      program_.at_most.weights.push_back(oriented(score));
      best += std::max<Weight>(score, 0);
      if (demands_ == nullptr || score == 0) continue;
      formula.soft.add({score > 0 ? variable_for(edge) : -variable_for(edge)});
      formula.weights.push_back(std::abs(score));
    }
    return best;
  }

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
    if (edges.size() > capacity) program_.at_most.add_row(edges, capacity);
    return true;
  }

  [[noreturn]] void refuse(VertexId vertex, const std::string& cause) const {
    throw Error("cannot export to " +
                export_format_names()[static_cast<std::size_t>(settings_.format)] +
                ": the rule at vertex " + in_quotes(instance_.vertex_name(vertex)) + " " + cause +
                "; --to system can hold it");
  }

  void write_names(std::string_view mark, TextWriter& out) const {
    if (&exported_ != &instance_) {
      out << mark
          << "the objective also counts rewards for the demands, and the variables after the edges "
             "are spare\n";
    } else if (demands_ != nullptr && demands_->wants_most_edges) {
      out << mark << "so that the most edges come first, each weighs "
          << amount_of(demands_->edge_reward, instance_.weight_places()).to_string()
          << (program_.minimizes ? " less" : " more") << " than in the input\n";
    }
    if (const WeightScale scale = instance_.weight_scale(); scale.has_stand_in()) {
      out << mark << "a weight of " << to_text({scale.stand_in, scale.places}) << " stands for "
          << to_text(scale.huge) << " in the input\n";
    }
    if (settings_.format == ExportFormat::metis && instance_.weight_places() != 0) {
      out << mark << "value = weight * " << Amount{1, instance_.weight_places()}.to_string()
          << '\n';
    }
    for (EdgeId edge = 0; edge < instance_.system().graph().edge_count(); ++edge) {
      out << mark << "edge " << edge + 1 << " {";
      if (const auto id = instance_.edge_id(edge)) out << R"("id": )" << JsonText{*id} << ", ";
      write_joined(instance_.named_ends(edge), out << R"("ends": [)",
                   [&](VertexId end) { out << JsonText{instance_.vertex_name(end)}; });
      out << ']';
      if (const auto time = instance_.edge_time(edge)) out << R"(, "time": )" << *time;
      out << "}\n";
    }
  }

  const SystemInstance& instance_;
  const SystemInstance& exported_;
  const Hypergraph& graph_;
  const Demands* demands_;
  const ExportSettings& settings_;
  ItemProgram program_;
};

void check_format_holds(const Demands& demands, ExportFormat format) {
  const std::string name = export_format_names()[static_cast<std::size_t>(format)];
  if (format == ExportFormat::system || format == ExportFormat::metis) {
    throw Error("cannot export an assignment or other demands to " + name +
                "; use --to lp or --to wcnf");
  }
  if (format == ExportFormat::cnf && (demands.minimizes || demands.has_aim_before_weight())) {
    throw Error(
        "--to cnf asks for a value of --at-least, so --minimize, --most-edges, --fair and --keep "
        "do not apply");
  }
}

}  // namespace

const SystemInstance& exported_form(const SystemInstance& instance) {
  const Demands* const demands = instance.demands();
  const bool needs_rewards =
      demands != nullptr &&
      (demands->fair || demands->plan || (demands->wants_most_edges && demands->unit > 1));
  return needs_rewards ? *demands->rewarded : instance;
}

Weight export_score(const SystemInstance& instance, EdgeId edge) {
  if (&exported_form(instance) != &instance) return exported_form(instance).input_weight(edge);
  const Demands* const demands = instance.demands();
  if (demands == nullptr) return instance.system().graph().weight(edge);
  return demands->oriented(instance.input_weight(edge)) + demands->edge_reward;
}

void export_edges(const SystemInstance& instance, const ExportSettings& settings, TextWriter& out) {
  if (instance.demands() != nullptr) check_format_holds(*instance.demands(), settings.format);
  if (settings.format == ExportFormat::system) return write_system_file(instance, out);
  EdgeExport(instance, settings).write(out);
}

}  // namespace locis::detail

#include <algorithm>
#include <array>
#include <map>
#include <string>

#include "core/support/lists.hpp"
#include "reductions/export/system_writer.hpp"
#include "reductions/export/writers.hpp"
#include "reductions/system/system.hpp"
#include "reductions/timed/timed.hpp"

namespace locis::detail {
namespace {

class InstanceWriter final : RowSink {
 public:
  InstanceWriter(const SystemInstance& instance, TextWriter& out)
      : instance_(instance), graph_(instance.system().graph()), out_(out), file_(out) {}

  void write() {
    write_edges();
    if (const auto* timed = dynamic_cast<const TimedInstance*>(&instance_)) {
      write_timed_default(*timed);
      return file_.end();
    }
    write_uniform_rule(1, file_.begin_default());
    const auto* from_file = dynamic_cast<const SystemFileInstance*>(&instance_);
    for (VertexId vertex = 0; vertex < graph_.vertex_count(); ++vertex) {
      if (graph_.edges_at(vertex).empty()) continue;
      from_file != nullptr ? copy_rule(from_file->file(), vertex) : write_rule_from_rows(vertex);
    }
    file_.end();
  }

 private:
  std::string id_of(EdgeId edge) const {
    if (auto id = instance_.edge_id(edge)) return std::move(*id);
    const auto time = instance_.edge_time(edge);
    return numbered("e", edge + 1) + (time ? numbered("@", *time) : "");
  }
  /// The two sides of a table may use the same names.
  std::string name_of(VertexId vertex) const {
    const bool two_sided = instance_.is_on_second_side(graph_.vertex_count() - 1);
    const char* const side = instance_.is_on_second_side(vertex) ? "2:" : "1:";
    return (two_sided ? side : "") + instance_.vertex_name(vertex);
  }
  void write_ids(EdgeSpan edges) {
    write_joined(edges, out_ << '[', [&](EdgeId edge) { out_ << JsonText{id_of(edge)}; });
    out_ << ']';
  }
  void write_set(EdgeSpan edges, std::uint32_t capacity) {
    out_ << R"({"edges": )";
    write_ids(edges);
    out_ << R"(, "capacity": )" << capacity << '}';
  }

  void write_edges() {
    std::vector<std::string> ends;
    for (EdgeId edge = 0; edge < graph_.edge_count(); ++edge) {
      ends.clear();
      for (const VertexId end : graph_.ends(edge)) ends.push_back(name_of(end));
      const auto weight = static_cast<std::uint64_t>(graph_.weight(edge));
      file_.add_edge(id_of(edge), ends, {weight, instance_.weight_places()});
    }
  }

  void write_timed_default(const TimedInstance& timed) {
    const std::vector<EdgeId> edges = all_below(graph_.edge_count());
    const Lists<Interval> held = held_labels(timed.network(), timed.lift(edges));
    write_joined(
        edges, file_.begin_default() << R"({"type": "timed", "intervals": {)", [&](EdgeId edge) {
          write_joined(
              held[edge], out_ << "\n  " << JsonText{id_of(edge)} << ": [",
              [&](Interval time) { out_ << '[' << time.start << ", " << time.end << ']'; });
          out_ << ']';
        });
    out_ << "}}";
  }

  bool add_row(EdgeSpan edges, std::uint32_t capacity) override {
    rows_.add_row(edges, capacity);
    return true;
  }

  /// Capacities and classes: their rows are nested.
  void write_rule_from_rows(VertexId vertex) {
    rows_ = {};
    const System& system = instance_.system();
    system.local_system(vertex).write_rows(system.site(vertex), *this);
    if (rows_.row_count() == 1 && rows_.rows[0].size() == graph_.edges_at(vertex).size()) {
      return write_uniform(vertex, rows_.capacities[0]);
    }
    file_.begin_rule(name_of(vertex)) << R"({"type": "laminar", "sets": [)";
    write_joined(all_below(rows_.row_count()), out_,
                 [&](Row row) { write_set(rows_.rows[row], rows_.capacities[row]); });
    out_ << "]}";
  }

  void write_uniform(VertexId vertex, std::uint32_t capacity) {
    if (capacity != 1) write_uniform_rule(capacity, file_.begin_rule(name_of(vertex)));
  }

  void copy_rule(const SystemFile& source, VertexId vertex) {
    const Rule& rule = source.rule_at(vertex);
    if (rule.type == RuleType::uniform) return write_uniform(vertex, rule.number);
    file_.begin_rule(name_of(vertex))
        << R"({"type": ")" << kRuleTypeNames[static_cast<std::size_t>(rule.type)] << "\", ";
    switch (rule.type) {
      case RuleType::graphic:
        return copy_facts(source, vertex, "links");
      case RuleType::transversal:
        return copy_facts(source, vertex, "slots");
      case RuleType::linear:
        out_ << R"("prime": )" << rule.number << ", ";
        return copy_facts(source, vertex, "vectors");
      case RuleType::timed:
        return copy_facts(source, vertex, "intervals");
      default:
        return copy_sets(source, vertex);
    }
  }

  /// Nodes and slots are named by their numbers.
  void copy_facts(const SystemFile& source, VertexId vertex, std::string_view field) {
    const RuleType type = source.rule_at(vertex).type;
    write_joined(graph_.edges_at(vertex), out_ << JsonText{field} << ": {", [&](EdgeId edge) {
      const auto facts = source.facts_at(vertex, edge);
      out_ << JsonText{id_of(edge)} << ": [";
      for (std::size_t i = 0; i < facts.size(); ++i) {
        out_ << (i > 0 ? ", " : "");
        if (type == RuleType::timed) {
          out_ << (i % 2 == 0 ? "[" : "") << facts[i] << (i % 2 == 0 ? "" : "]");
        } else if (type == RuleType::linear) {
          out_ << facts[i];
        } else {
          out_ << '"' << facts[i] << '"';
        }
      }
      out_ << ']';
    });
    out_ << "}}";
  }

  void copy_sets(const SystemFile& source, VertexId vertex) {
    const Rule& rule = source.rule_at(vertex);
    const bool listed = rule.type == RuleType::listed;
    std::map<std::int64_t, std::vector<EdgeId>> sets;
    for (const EdgeId edge : graph_.edges_at(vertex)) {
      for (const std::int64_t set : source.facts_at(vertex, edge)) sets[set].push_back(edge);
    }
    write_joined(sets, out_ << (listed ? R"("maximal": [)" : R"("sets": [)"), [&](const auto& set) {
      if (listed) return write_ids(set.second);
      write_set(set.second, source.set_capacities[rule.first_set + set.first]);
    });
    out_ << "]}";
  }

  const SystemInstance& instance_;
  const Hypergraph& graph_;
  TextWriter& out_;
  SystemWriter file_;
  Packing rows_;
};

void check_fits_a_system(const MaxsatProblem& problem) {
  if (problem.hard_count > 0) {
    throw Error("a system cannot force a hard clause to hold; use --to wcnf or --to lp");
  }
  Wide total = 0;
  for (std::uint32_t clause = 0; clause < problem.clauses.size(); ++clause) {
    total += Wide{problem.weights[clause]} * problem.clauses[clause].size();
  }
  if (total > kMaxTotalWeight) throw Error("the weights of the system's edges would pass 2^61");
}

}  // namespace

void write_system_file(const SystemInstance& instance, TextWriter& out) {
  InstanceWriter(instance, out).write();
}

/// The edge "c3.2" is the second literal of the third clause.
void write_system_file(const MaxsatProblem& problem, TextWriter& out) {
  check_fits_a_system(problem);
  const Lists<Literal>& clauses = problem.clauses;
  using Place = std::array<std::uint32_t, 2>;
  const auto id_of = [](Place place) {
    return numbered("c", place[0] + 1) + numbered(".", place[1] + 1);
  };
  SystemWriter file(out);
  std::vector<std::pair<std::uint32_t, Place>> occurrences;
  for (std::uint32_t clause = 0; clause < clauses.size(); ++clause) {
    for (std::uint32_t i = 0; i < clauses[clause].size(); ++i) {
      const Literal literal = clauses[clause][i];
      const std::array ends{numbered("x", variable_of(literal)), numbered("c", clause + 1)};
      file.add_edge(id_of({clause, i}), ends, {problem.weights[clause], 0});
      occurrences.push_back({slot_of(literal), {clause, i}});
    }
  }
  write_uniform_rule(1, file.begin_default());
  std::ranges::sort(occurrences);
  for (auto next = occurrences.begin(); next != occurrences.end();) {
    const Variable variable = next->first / 2;
    file.begin_rule(numbered("x", variable)) << R"({"type": "explicit", "maximal": [)";
    for (const std::uint32_t slot : {2 * variable, 2 * variable + 1}) {
      const auto end =
          std::find_if(next, occurrences.end(), [&](const auto& one) { return one.first != slot; });
      write_joined(std::span(next, end), out << '[',
                   [&](const auto& one) { out << JsonText{id_of(one.second)}; });
      out << (slot % 2 == 0 ? "], " : "]]}");
      next = end;
    }
  }
  file.end();
}

}  // namespace locis::detail

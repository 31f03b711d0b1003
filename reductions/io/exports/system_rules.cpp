// Writes the rules of a system file again.
#include <map>

#include "reductions/io/exports/system_export.hpp"

namespace locis::detail {
namespace {

/// Nodes and slots are named by their numbers.
void copy_facts(const SystemFile& source, VertexId vertex, std::string_view field,
                const SystemExport& file, TextWriter& out) {
  const RuleType type = source.rule_at(vertex).type;
  write_joined(source.graph.edges_at(vertex), out << JsonText{field} << ": {", [&](EdgeId edge) {
    const auto facts = source.facts_at(vertex, edge);
    out << JsonText{file.id_of(edge)} << ": [";
    for (std::size_t i = 0; i < facts.size(); ++i) {
      out << (i > 0 ? ", " : "");
      if (type == RuleType::timed) {
        out << (i % 2 == 0 ? "[" : "") << facts[i] << (i % 2 == 0 ? "" : "]");
      } else if (type == RuleType::linear) {
        out << facts[i];
      } else {
        out << '"' << facts[i] << '"';
      }
    }
    out << ']';
  });
  out << "}}";
}

void copy_sets(const SystemFile& source, VertexId vertex, SystemExport& file, TextWriter& out) {
  const Rule& rule = source.rule_at(vertex);
  const bool listed = rule.type == RuleType::listed;
  std::map<std::int64_t, std::vector<EdgeId>> sets;
  for (const EdgeId edge : source.graph.edges_at(vertex)) {
    for (const std::int64_t set : source.facts_at(vertex, edge)) sets[set].push_back(edge);
  }
  write_joined(sets, out << (listed ? R"("maximal": [)" : R"("sets": [)"), [&](const auto& set) {
    if (listed) return file.write_ids(set.second);
    file.write_set(set.second, source.set_capacities[rule.first_set + set.first]);
  });
  out << "]}";
}

}  // namespace

void copy_rule(const SystemFile& source, VertexId vertex, SystemExport& file) {
  const Rule& rule = source.rule_at(vertex);
  if (rule.type == RuleType::uniform) return file.write_uniform(vertex, rule.number);
  TextWriter& out = file.begin_rule(vertex);
  out << R"({"type": ")" << kRuleTypeNames[static_cast<std::size_t>(rule.type)] << "\", ";
  switch (rule.type) {
    case RuleType::graphic:
      return copy_facts(source, vertex, "links", file, out);
    case RuleType::transversal:
      return copy_facts(source, vertex, "slots", file, out);
    case RuleType::linear:
      out << R"("prime": )" << rule.number << ", ";
      return copy_facts(source, vertex, "vectors", file, out);
    case RuleType::timed:
      if (rule.number != 1) out << R"("capacity": )" << rule.number << ", ";
      return copy_facts(source, vertex, "intervals", file, out);
    default:
      return copy_sets(source, vertex, file, out);
  }
}

}  // namespace locis::detail

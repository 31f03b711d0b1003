// Small JSON values are built with the JSON library. Edges are too many for that, and amounts have
// more digits than its numbers, so those are written as text.
#include <cmath>

#include <nlohmann/json.hpp>

#include "reductions/io/answers/escape.hpp"
#include "reductions/io/answers/formats.hpp"
#include "reductions/model/values/spelling.hpp"

namespace locis::detail {
namespace {

using JsonObject = nlohmann::ordered_json;

/// On one line, with a blank after each comma and colon like the text around it.
void write_value(const JsonObject& json, TextWriter& out) {
  if (json.is_string()) {
    out << JsonText{json.get_ref<const std::string&>()};
  } else if (json.is_number_float()) {
    std::array<char, 400> digits{};  // enough for any double, with no exponent
    const auto end =
        std::to_chars(digits.begin(), digits.end(), json.get<double>(), std::chars_format::fixed);
    out << std::string_view(digits.data(), end.ptr);
  } else if (!json.is_structured()) {
    out << json.dump();
  } else {
    out << (json.is_object() ? '{' : '[');
    for (auto member = json.begin(); member != json.end(); ++member) {
      if (member != json.begin()) out << ", ";
      if (json.is_object()) out << JsonText{member.key()} << ": ";
      write_value(*member, out);
    }
    out << (json.is_object() ? '}' : ']');
  }
}

void write_values(const Answer& answer, TextWriter& out) {
  const bool has_value =
      answer.assignment ? answer.assignment->cost.has_value() : answer.has_solution();
  out << R"("status": )" << JsonText{name_of(answer.status)} << R"(, "value": )"
      << (has_value ? answer.value.to_string() : "null");
  if (answer.assignment) {
    out << R"(, "cost": )"
        << (has_value ? cost_text(*answer.assignment, *answer.assignment->cost) : "null");
    out << R"(, "lower_bound": )" << cost_text(*answer.assignment, answer.assignment->lower_bound);
  } else {
    out << (answer.lower_bound ? R"(, "lower_bound": )" : R"(, "upper_bound": )")
        << (answer.shortfall ? "null" : answer.bound().to_string());
  }
  if (answer.served) out << R"(, "served": )" << *answer.served;
  if (answer.weight_unit) out << R"(, "weight_unit": )" << answer.weight_unit->to_string();
}

JsonObject json_of(const std::optional<Guarantee>& guarantee) {
  if (!guarantee || !std::isfinite(guarantee->ratio)) return nullptr;
  return {{"ratio", guarantee->ratio}, {"alpha", guarantee->alpha}, {"rule", guarantee->rule}};
}

double to_microseconds(double seconds) { return std::round(seconds * 1e6) / 1e6; }

JsonObject json_of(const std::vector<EngineStats>& engines) {
  JsonObject list = JsonObject::array();
  for (const EngineStats& engine : engines) {
    list.push_back({{"name", engine.name},
                    {"work", engine.work},
                    {"seconds", to_microseconds(engine.seconds)},
                    {"value_improvements", engine.value_improvements},
                    {"bound_improvements", engine.bound_improvements}});
  }
  return list;
}

JsonObject json_of(const std::vector<Setting>& settings) {
  JsonObject members = JsonObject::object();
  for (const Setting& setting : settings)
    std::visit([&](const auto& value) { members[setting.name] = value; }, setting.value);
  return members;
}

void write_member(std::string_view name, const JsonObject& value, TextWriter& out) {
  write_value(value, out << ",\n " << JsonText{name} << ": ");
}

void write_shortfall(const Shortfall& shortfall, TextWriter& out) {
  out << ",\n "
      << R"("shortfall": {"reason": )" << JsonText{shortfall.reason} << R"(, "needed": )"
      << shortfall.needed << R"(, "available": )" << shortfall.available << R"(, "vertices": [)";
  for (const NamedCertificate::Vertex& vertex : shortfall.vertices) {
    write_json(vertex, out << (&vertex == shortfall.vertices.data() ? "" : ", "));
  }
  out << "]}";
}

void write_differences(const Solution& dropped, const Solution& added, TextWriter& out) {
  out << R"("dropped": )" << dropped.size() << R"(, "added": )" << added.size();
  write_json(dropped, out << R"(, "dropped_edges": )");
  write_json(added, out << R"(, "added_edges": )");
}

void write_changes(const Changes& changes, TextWriter& out) {
  out << ",\n "
      << R"("changes": {"kept": )" << changes.kept << ", ";
  write_differences(changes.dropped, changes.added, out);
  out << '}';
}

/// A loss of null means never, so there is none at all if time ran out.
void write_why(const Why& why, TextWriter& out) {
  out << ",\n "
      << R"("why": {"status": )" << JsonText{name_of(why.status)};
  if (why.status != Status::unknown)
    out << R"(, "loss": )" << (why.loss ? why.loss->to_string() : "null");
  out << R"(, "reason": )" << JsonText{why.reason} << ", ";
  write_differences(why.dropped, why.added, out);
  out << '}';
}

void write_conflict(const Assignment::Conflict& conflict, TextWriter& out) {
  out << R"("conflict_minimal": )" << (conflict.is_minimal ? "true" : "false")
      << R"(, "conflict": [)";
  for (const Assignment::HardClause& clause : conflict.clauses) {
    out << (&clause == conflict.clauses.data() ? "\n  " : ",\n  ") << R"({"number": )"
        << clause.number << R"(, "line": )" << clause.line << R"(, "literals": [)";
    for (const int& literal : clause.literals)
      out << (&literal == clause.literals.data() ? "" : ", ") << std::int64_t{literal};
    out << "]}";
  }
  out << "],\n ";
}

void write_ranking(const Assignment::Ranking& ranking, int places, TextWriter& out) {
  out << R"("solutions_proved": )" << (ranking.is_proved ? "true" : "false")
      << R"(, "solutions": [)";
  for (const Assignment::Alternative& each : ranking.assignments) {
    out << (&each == ranking.assignments.data() ? "\n  " : ",\n  ") << R"({"cost": )"
        << Amount{each.cost, places}.to_string() << R"(, "assignment": ")" << each.values << "\"}";
  }
  out << "],\n ";
}

void write_assignment_members(const Assignment& assignment, TextWriter& out) {
  if (assignment.conflict) write_conflict(*assignment.conflict, out);
  if (assignment.solutions) write_ranking(*assignment.solutions, assignment.places, out);
  out << R"("assignment": )";
  if (!assignment.cost) {
    out << "null";
    return;
  }
  out << '"' << assignment.values << '"';
  if (!assignment.falsified) return;
  out << ",\n \"falsified\": [";
  for (const Assignment::Clause& clause : *assignment.falsified) {
    out << (&clause == assignment.falsified->data() ? "\n  " : ",\n  ") << R"({"clause": )"
        << clause.number << R"(, "line": )" << clause.line << R"(, "weight": )"
        << cost_text(assignment, clause.weight) << '}';
  }
  out << ']';
}

}  // namespace

void write_json(const std::vector<Setting>& settings, TextWriter& out) {
  write_value(json_of(settings), out);
}

void write_json(const Solution& solution, TextWriter& out) {
  out << '[';
  for (std::size_t edge = 0; edge < solution.size(); ++edge) {
    out << (edge == 0 ? "\n  {" : ",\n  {");
    if (const auto id = solution.id(edge)) out << R"("id": )" << JsonText{*id} << ", ";
    out << R"("ends": [)";
    for (std::size_t index = 0; index < solution.end_count(edge); ++index) {
      if (index > 0) out << ", ";
      out << JsonText{solution.end(edge, index)};
    }
    out << ']';
    if (solution.label(edge, 0)) {
      for (std::size_t index = 0; index < solution.end_count(edge); ++index) {
        out << (index > 0 ? ", " : R"(, "labels": [)") << JsonText{*solution.label(edge, index)};
      }
      out << ']';
    }
    if (const auto time = solution.time(edge)) out << R"(, "time": )" << *time;
    if (const auto start = solution.start(edge)) out << R"(, "start": )" << JsonText{*start};
    if (const auto end = solution.end_time(edge)) out << R"(, "end": )" << JsonText{*end};
    if (solution.table(edge) > 0U) out << R"(, "table": )" << *solution.table(edge);
    out << '}';
  }
  out << ']';
}

void write_json(const Answer& answer, TextWriter& out) {
  out << R"({"format": "locis-answer", "version": 1, "problem": )" << JsonText{answer.problem}
      << R"(, "algorithm": )" << JsonText{name_of(answer.algorithm)} << ",\n ";
  write_values(answer, out);
  write_member("guarantee", json_of(answer.guarantee), out);
  const JsonObject degeneracy = answer.degeneracy ? JsonObject(*answer.degeneracy) : JsonObject();
  write_member("instance",
               {{"vertices", answer.vertices}, {"edges", answer.edges}, {"degeneracy", degeneracy}},
               out);
  write_member("seconds",
               {{"read", to_microseconds(answer.read_seconds)},
                {"solve", to_microseconds(answer.solve_seconds)},
                {"check", to_microseconds(answer.check_seconds)}},
               out);
  write_member("oracle_calls", answer.oracle_calls, out);
  out << R"(, "stop_reason": )" << JsonText{name_of(answer.stop_reason)};
  write_member("read_as", answer.read_as, out);
  write_member("settings", json_of(answer.settings), out);
  write_member("warnings", answer.warnings, out);
  write_member("notes", answer.notes, out);
  if (answer.engines) write_member("engines", json_of(*answer.engines), out);
  if (answer.shortfall) write_shortfall(*answer.shortfall, out);
  if (answer.changes) write_changes(*answer.changes, out);
  if (answer.why) write_why(*answer.why, out);
  if (answer.certificate) {
    out << ",\n \"certificate\": ";
    write_json(*answer.certificate, out);
  }
  out << ",\n ";
  if (answer.assignment) {
    write_assignment_members(*answer.assignment, out);
  } else {
    write_json(answer.solution, out << R"("solution": )");
  }
  out << "}\n";
}

}  // namespace locis::detail

std::string locis::Answer::to_json() const {
  detail::TextWriter out;
  detail::write_json(*this, out);
  return out.take_text();
}

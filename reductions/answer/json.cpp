#include <cmath>

#include "reductions/answer/escape.hpp"
#include "reductions/answer/formats.hpp"
#include "reductions/answer/spelling.hpp"

namespace locis::detail {
namespace {

template <class Number>
void write_optional(const std::optional<Number>& number, TextWriter& out) {
  if (number) {
    out << *number;
  } else {
    out << "null";
  }
}

void write_values(const Answer& answer, TextWriter& out) {
  const bool has_value = !answer.assignment || answer.assignment->cost;
  out << R"("status": )" << JsonText{name_of(answer.status)} << R"(, "value": )"
      << (has_value ? answer.value.to_string() : "null");
  if (answer.assignment) {
    out << R"(, "cost": )";
    write_optional(answer.assignment->cost, out);
    out << R"(, "lower_bound": )" << answer.assignment->lower_bound;
  } else {
    out << R"(, "upper_bound": )" << answer.upper_bound.to_string();
  }
}

void write_guarantee(const std::optional<Guarantee>& guarantee, TextWriter& out) {
  if (!guarantee || !std::isfinite(guarantee->ratio)) {
    out << "null";
    return;
  }
  out << R"({"ratio": )" << guarantee->ratio << R"(, "alpha": )" << guarantee->alpha
      << R"(, "rule": )" << JsonText{guarantee->rule} << '}';
}

void write_texts(const std::vector<std::string>& texts, TextWriter& out) {
  out << '[';
  for (const std::string& text : texts)
    out << (&text == texts.data() ? "" : ", ") << JsonText{text};
  out << ']';
}

void write_assignment(const Assignment& assignment, TextWriter& out) {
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
        << clause.number << R"(, "line": )" << clause.line << R"(, "weight": )" << clause.weight
        << '}';
  }
  out << ']';
}

}  // namespace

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
    if (const auto time = solution.time(edge)) out << R"(, "time": )" << *time;
    out << '}';
  }
  out << ']';
}

void write_json(const Answer& answer, TextWriter& out) {
  out << R"({"format": "locis-answer", "version": 1, "problem": )" << JsonText{answer.problem}
      << R"(, "algorithm": )" << JsonText{name_of(answer.algorithm)} << ",\n ";
  write_values(answer, out);
  out << ",\n \"guarantee\": ";
  write_guarantee(answer.guarantee, out);
  out << ",\n \"instance\": {\"vertices\": " << answer.vertices << R"(, "edges": )" << answer.edges
      << R"(, "degeneracy": )";
  write_optional(answer.degeneracy, out);
  out << "},\n \"seconds\": {\"read\": " << rounded(answer.read_seconds, 6) << R"(, "solve": )"
      << rounded(answer.solve_seconds, 6) << R"(, "check": )" << rounded(answer.check_seconds, 6)
      << "},\n \"oracle_calls\": " << answer.oracle_calls << R"(, "stop_reason": )"
      << JsonText{name_of(answer.stop_reason)} << ",\n \"warnings\": ";
  write_texts(answer.warnings, out);
  out << ",\n \"notes\": ";
  write_texts(answer.notes, out);
  if (answer.certificate) {
    out << ",\n \"certificate\": ";
    write_json(*answer.certificate, out);
  }
  out << ",\n ";
  if (answer.assignment) {
    write_assignment(*answer.assignment, out);
  } else {
    write_json(answer.solution, out << R"("solution": )");
  }
  out << "}\n";
}

}  // namespace locis::detail

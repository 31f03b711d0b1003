#include "reductions/check/claim.hpp"

#include "reductions/frontend/formula_instance.hpp"
#include "reductions/io/bytes/json.hpp"
#include "reductions/io/tables/columns.hpp"
#include "reductions/io/tables/listed_edges.hpp"
#include "reductions/model/system_instance.hpp"
#include "reductions/model/values/words.hpp"

namespace locis::detail {
namespace {

std::string read_assignment_table(LineReader& lines, std::uint64_t variables) {
  TableReader table(lines, {2, {"variable", "value"}});
  const std::size_t first = table.first_column();
  std::string assignment;
  while (table.next()) {
    const auto variable = parse_integer<std::uint64_t>(table.filled(first));
    const std::string_view value = table.filled(first + 1);
    if (variable.value_or(0) == 0 || (value != "0" && value != "1")) {
      table.fail("a row holds a variable from 1, and then 0 or 1");
    }
    if (*variable <= variables) assign(assignment, *variable, value == "1");
  }
  return assignment;
}

bool is_assignment_table(LineReader& lines) {
  const std::string_view start = lines.peek(1024);
  return plain_name(start.substr(0, start.find('\n'))) == "variablevalue";
}

Claim read_plain_claim(LineReader& lines, const SystemInstance& instance) {
  Claim claim;
  const bool has_edges = instance.system().graph().edge_count() > 0;
  claim.solution =
      read_listed_edges(lines, instance.end_headers(), has_edges && instance.edge_id(0),
                        has_edges && instance.edge_time(0))
          .edges;
  return claim;
}

Claim read_plain_claim(LineReader& lines, const FormulaInstance& instance) {
  const std::uint64_t variables = instance.totals().variable_count;
  if (!is_assignment_table(lines)) return read_solver_output(lines, variables);
  Claim claim;
  claim.assignment = read_assignment_table(lines, variables);
  return claim;
}

}  // namespace

Claim read_claim(const Input& input, const Instance& instance, Reading& reading) {
  LineReader lines(input, reading);
  if (starts_like_json(lines)) return read_json_claim(lines);
  return instance.visit([&](const auto& form) { return read_plain_claim(lines, form); });
}

void assign(std::string& assignment, std::uint64_t variable, bool value) {
  if (assignment.size() < variable) assignment.resize(variable, FormulaInstance::kUnset);
  if (std::exchange(assignment[variable - 1], value ? '1' : '0') == (value ? '0' : '1')) {
    throw Violation("variable " + std::to_string(variable) + " is both true and false");
  }
}

}  // namespace locis::detail

#include "reductions/check/claim.hpp"

#include "reductions/bmatch/grid.hpp"
#include "reductions/io/bytes/json.hpp"
#include "reductions/io/read_demands.hpp"
#include "reductions/io/recognise/columns.hpp"
#include "reductions/io/recognise/find_layout.hpp"
#include "reductions/maxsat/maxsat.hpp"
#include "reductions/model/system_instance.hpp"
#include "reductions/model/values/words.hpp"

namespace locis::detail {
namespace {

std::string read_assignment_table(Table& table, std::uint64_t variables) {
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

Claim read_plain_claim(OpenInput& input, const SystemInstance& instance) {
  Claim claim;
  const bool has_edges = instance.system().graph().edge_count() > 0;
  const auto times =
      has_edges && instance.edge_time(0) ? EdgeNaming::Times::needed : EdgeNaming::Times::none;
  claim.solution =
      read_edge_list(input, {instance.end_headers(), has_edges && instance.edge_id(0), times})
          .edges;
  return claim;
}

Claim read_plain_claim(OpenInput& input, const FormulaInstance& instance) {
  const std::uint64_t variables = instance.stated().variable_count;
  if (!is_assignment_table(input.lines())) return read_solver_output(input.lines(), variables);
  Claim claim;
  claim.assignment =
      read_assignment_table(*open_table(input, {2, {"variable", "value"}}), variables);
  return claim;
}

}  // namespace

Claim read_claim(const Input& input, const Instance& instance, Reading& reading) {
  OpenInput opened(input, reading);
  if (opened.is_text() && starts_like_json(opened.lines())) return read_json_claim(opened.lines());
  if (dynamic_cast<const GridInstance*>(&instance) == nullptr)
    return instance.visit([&](const auto& form) { return read_plain_claim(opened, form); });
  Claim claim;
  claim.solution = read_edge_list(opened, {}).edges;
  return claim;
}

void assign(std::string& assignment, std::uint64_t variable, bool value) {
  if (assignment.size() < variable) assignment.resize(variable, FormulaInstance::kUnset);
  if (std::exchange(assignment[variable - 1], value ? '1' : '0') == (value ? '0' : '1')) {
    throw Violation("variable " + std::to_string(variable) + " is both true and false");
  }
}

}  // namespace locis::detail

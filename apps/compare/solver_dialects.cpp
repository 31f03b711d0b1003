#include "apps/compare/solver_dialects.hpp"

#include "reductions/model/values/words.hpp"

namespace locis::detail {
namespace {

/// The number after the prefix, if the name is that of one of the variables.
std::uint64_t variable_named(std::string_view name, std::string_view prefix,
                             std::uint64_t variables) {
  if (!name.starts_with(prefix)) return 0;
  const std::uint64_t variable =
      parse_integer<std::uint64_t>(name.substr(prefix.size())).value_or(0);
  return variable <= variables ? variable : 0;
}

}  // namespace

// "New solution: 2 (...)" and then " 1 0 1"; at the end "Optimum: ..." or "No solution ...".
Claim read_toulbar2_output(LineReader& lines, std::uint64_t variables) {
  Claim claim;
  for (std::string_view line; lines.next(line);) {
    if (line.starts_with("Optimum:")) claim.status = Status::optimal;
    if (line.starts_with("No solution")) claim.status = Status::unsatisfiable;
    if (!line.starts_with("New solution:") || !lines.next(line)) continue;
    std::string bits(line);
    std::erase(bits, ' ');
    if (bits.size() >= variables && bits.find_first_not_of("01") == std::string::npos)
      claim.assignment = bits;
  }
  return claim;
}

// "sat", which means optimal, "unsat" or "unknown"; then "(define-fun k!1 () Bool" and "true)".
Claim read_z3_output(LineReader& lines, std::uint64_t variables) {
  Claim claim;
  for (std::string_view line; lines.next(line);) {
    if (line == "sat") claim.status = Status::optimal;
    if (line == "unsat") claim.status = Status::unsatisfiable;
    Words words(line);
    const bool defines = words.next() == "(define-fun";
    if (!claim.assignment && (defines || line == "sat")) claim.assignment.emplace(variables, '0');
    const std::uint64_t variable = defines ? variable_named(words.next(), "k!", variables) : 0;
    if (variable != 0 && lines.next(line) && trimmed(line) == "true)")
      (*claim.assignment)[variable - 1] = '1';
  }
  return claim;
}

// "Optimal - objective value 2", and then "0 x1 1 2" for the columns: index, name, value and cost.
Claim read_cbc_solution(LineReader& lines, std::uint64_t variables) {
  Claim claim;
  std::string_view line;
  if (!lines.next(line) || line.find("no integer solution") != std::string_view::npos) return claim;
  if (line.starts_with("Optimal")) claim.status = Status::optimal;
  if (lower_case(line).find("infeasible") != std::string::npos) {
    claim.status = Status::unsatisfiable;
    return claim;
  }
  claim.assignment.emplace(variables, '0');
  while (lines.next(line)) {
    Words words(line);
    if (words.next() == "**") words.next();
    const std::uint64_t variable = variable_named(words.next(), "x", variables);
    const std::optional<Decimal> value = parse_decimal(words.next());
    if (variable != 0 && value && is_below(Decimal{5, 1}, *value))
      (*claim.assignment)[variable - 1] = '1';
  }
  return claim;
}

}  // namespace locis::detail

// Writes the paper's reduction of a formula as a system file.
#include <algorithm>
#include <array>

#include "core/support/wide.hpp"
#include "reductions/io/answers/system_writer.hpp"
#include "reductions/io/exports/system_export.hpp"
#include "reductions/maxsat/maxsat.hpp"

namespace locis::detail {
namespace {

void check_fits_a_system(const FormulaData& problem) {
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

/// The edge "c3.2" is the second literal of the third clause.
void write_system_file(const FormulaInstance& instance, TextWriter& out) {
  const FormulaData& problem = instance.stated();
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
      file.add_edge(id_of({clause, i}), ends, {problem.weights[clause], problem.weight_places});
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

#include "core/clauses/bound/pigeonhole.hpp"

#include <algorithm>

#include "core/clauses/bound/exclusive_groups.hpp"
#include "core/run/tuning/clauses.hpp"

namespace locis::detail {

bool has_too_few_holes(const Wcnf& formula, Stop& stop) {
  if (formula.literal_count() > tuning::kMostLiteralsToCount) return false;
  Wcnf holes;
  holes.variable_count = formula.variable_count;
  std::vector<bool> used(formula.variable_count + 1);
  std::size_t pigeons = 0;
  for (const Lists<Literal>* clauses : {&formula.hard, &formula.soft}) {
    for (std::uint32_t index = 0; index < clauses->size(); ++index) {
      const Clause clause = (*clauses)[index];
      stop.check(clause.size());
      if (clause.size() == 2) holes.hard.add(clause);
      const auto is_used = [&](Literal literal) { return used[variable_of(literal)]; };
      if (clause.size() <= 2 || std::ranges::any_of(clause, is_used)) continue;
      ++pigeons;
      for (const Literal& literal : clause) {
        used[variable_of(literal)] = true;
        holes.add_soft({&literal, 1}, 1);
      }
    }
  }
  const Lists<std::uint32_t> groups = find_exclusive_groups(holes, stop);
  return holes.soft.size() - groups.entries().size() + groups.size() < pigeons;
}

}  // namespace locis::detail

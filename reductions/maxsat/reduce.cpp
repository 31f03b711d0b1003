#include <algorithm>
#include <bit>
#include <utility>

#include "core/support/index_sets.hpp"
#include "reductions/maxsat/maxsat.hpp"

namespace locis::detail {
namespace {

/// Numbers the variables that occur, in their order. It takes a bit and a half for each number
/// that the file could use, so that a few large ones cost little.
class Renumbering {
 public:
  Renumbering(const FormulaData& problem, Stop& stop) : used_(problem.variable_count / 64 + 1) {
    for (const Literal literal : problem.clauses.entries()) {
      stop.check();
      used_[variable_of(literal) / 64] |= std::uint64_t{1} << variable_of(literal) % 64;
    }
    for (Variable word = 0; word < used_.size(); ++word) {
      first_.push_back(static_cast<Variable>(names_.size()));
      for (std::uint64_t rest = used_[word]; rest != 0; rest &= rest - 1) {
        names_.push_back(64 * word + std::countr_zero(rest));
      }
    }
  }

  Literal operator()(Literal literal) const {
    const Variable name = variable_of(literal);
    if (name < names_.size() && names_.back() + 1 == names_.size()) return literal;
    const std::uint64_t below = used_[name / 64] & ((std::uint64_t{1} << name % 64) - 1);
    return literal_of(first_[name / 64] + std::popcount(below), literal > 0);
  }
  const std::vector<Variable>& names() const { return names_; }

 private:
  std::vector<std::uint64_t> used_;
  std::vector<Variable> first_;  // the new number of each word's first variable
  std::vector<Variable> names_{0};
};

/// No variable twice. For the usual clause, this saves a cache miss on each literal.
bool is_short_and_plain(const std::vector<Literal>& clause) {
  constexpr std::size_t kLongest = 8;
  if (clause.size() > kLongest) return false;
  bool repeats = false;
  for (std::size_t i = 1; i < clause.size(); ++i) {
    for (std::size_t j = 0; j < i; ++j) repeats |= variable_of(clause[i]) == variable_of(clause[j]);
  }
  return !repeats;
}

}  // namespace

bool remove_repeats(std::vector<Literal>& clause, Marks& present) {
  present.clear();
  bool tautology = false;
  std::size_t kept = 0;
  for (const Literal literal : clause) {
    tautology |= present.contains(slot_of(-literal));
    if (present.insert(slot_of(literal))) clause[kept++] = literal;
  }
  clause.resize(kept);
  return tautology;
}

ReducedFormula reduce(const FormulaData& problem, const Source& source) {
  Stop& stop = source.reading().stop;
  const Renumbering renumbered(problem, stop);
  ReducedFormula reduced{{}, 0, renumbered.names()};
  Wcnf& formula = reduced.formula;
  formula.variable_count = static_cast<Variable>(reduced.names.size() - 1);
  Marks present(formula.slot_count());
  if (problem.hard_count == 0) {
    formula.soft.reserve(problem.clauses.size(), problem.clauses.entries().size());
    formula.weights.reserve(problem.clauses.size());
  }
  std::vector<Literal> clause;
  for (std::uint32_t index = 0; index < problem.clauses.size(); ++index) {
    stop.check(4 + 3 * problem.clauses[index].size());
    clause.clear();
    for (const Literal written : problem.clauses[index]) clause.push_back(renumbered(written));
    const bool tautology = !is_short_and_plain(clause) && remove_repeats(clause, present);
    const Cost weight = problem.weights[index];
    if (tautology && weight == FormulaData::kHard) reduced.hard_tautologies.push_back(index);
    if (tautology || weight == 0) continue;
    if (weight == FormulaData::kHard) {
      formula.hard.add(clause);
    } else if (clause.empty()) {
      reduced.fixed_cost += weight;
    } else {
      formula.add_soft(clause, weight);
    }
  }
  return reduced;
}

}  // namespace locis::detail

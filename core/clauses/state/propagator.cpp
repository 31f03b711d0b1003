#include "core/clauses/state/propagator.hpp"

namespace locis::detail {

Propagator::Propagator(const ClauseTable& table, Stop& stop)
    : table_(table), stop_(stop), is_true_(table.formula().slot_count(), 0), open_(table.size()) {
  for (ClauseId clause = 0; clause < table.size(); ++clause) {
    open_[clause] = static_cast<std::uint32_t>(table[clause].size());
  }
  for (ClauseId id = 0; id < table.size(); ++id) {
    stop.check();
    const Clause clause = table[id];
    if (clause.size() > 1) continue;
    if (!table.is_hard(id)) {
      soft_units_.insert(soft_units_.end(), clause.begin(), clause.end());
    } else if (clause.empty() || (is_free(clause[0]) ? !assign(clause[0]) : !is_true(clause[0]))) {
      consistent_ = false;
    }
  }
}

void Propagator::set(Literal literal) {
  is_true_[slot_of(literal)] = 1;
  trail_.push_back(literal);
}

bool Propagator::assign(Literal literal) {
  bool fine = true;
  std::size_t next = trail_.size();
  set(literal);
  while (next < trail_.size()) {
    const auto clauses = table_.clauses_with(-trail_[next++]);
    stop_.check(4 + 3 * clauses.size());
    for (const ClauseId clause : clauses) fine &= shorten(clause);
  }
  return fine;
}

bool Propagator::shorten(ClauseId clause) {
  if (--open_[clause] > 1) return true;
  if (open_[clause] == 0) return !table_.is_hard(clause);
  for (const Literal literal : table_[clause]) {
    if (!is_free(literal)) continue;
    if (table_.is_hard(clause)) {
      set(literal);
    } else {
      soft_units_.push_back(literal);
    }
    break;
  }
  return true;
}

void Propagator::undo_to(std::size_t size) {
  for (; trail_.size() > size; trail_.pop_back()) {
    is_true_[slot_of(trail_.back())] = 0;
    for (const ClauseId clause : table_.clauses_with(-trail_.back())) ++open_[clause];
  }
  soft_units_.clear();
}

Valuation decimate(const ClauseTable& table, Random& random, Stop& stop) {
  Propagator propagator(table, stop);
  std::vector<Literal>& soft_units = propagator.soft_units();
  std::vector<Literal> guesses;
  for (Variable variable = 1; variable <= table.variable_count(); ++variable) {
    guesses.push_back(literal_of(variable, random.chance(0.5)));
  }
  while (!guesses.empty()) {
    stop.check(5);
    std::vector<Literal>& pool = soft_units.empty() ? guesses : soft_units;
    std::swap(pool[random.below(pool.size())], pool.back());
    const Literal literal = pool.back();
    pool.pop_back();
    if (propagator.is_free(literal)) propagator.assign(literal);
  }
  Valuation assignment(table.variable_count() + 1, 0);
  for (const Literal literal : propagator.trail()) assignment[variable_of(literal)] = literal > 0;
  return assignment;
}

}  // namespace locis::detail

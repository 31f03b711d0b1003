#include "core/clauses/search/neighbourhood_search.hpp"

#include <algorithm>

#include "core/clauses/bound/core_search.hpp"
#include "core/clauses/state/simplify.hpp"
#include "core/run/run.hpp"
#include "core/run/tuning/clauses.hpp"

namespace locis::detail {

NeighbourhoodSearch::NeighbourhoodSearch(const ClauseTable& table, FormulaIncumbent& incumbent,
                                         std::uint64_t seed)
    : table_(table),
      incumbent_(incumbent),
      random_(seed),
      place_(table.variable_count() + 1, 0),
      seen_(table.size()) {}

bool NeighbourhoodSearch::take_turn(std::uint64_t work, Stop& stop) {
  if (incumbent_.value() < current_cost_) current_cost_ = incumbent_.copy_to(current_);
  const auto solve_regions = [&] {
    for (Budget budget(work, stop); current_cost_ > incumbent_.bound() && !budget.over();) {
      grow_region(stop);
      solve_region(stop);
    }
  };
  keeping_results(solve_regions, [&] { incumbent_.offer(current_, current_cost_); });
  assert(current_cost_ == table_.formula().cost_of(current_));
  return true;
}

bool NeighbourhoodSearch::held_from_outside(ClauseId clause) const {
  return std::ranges::any_of(table_[clause], [&](Literal literal) {
    return place_[variable_of(literal)] == 0 && holds(current_, literal);
  });
}

void NeighbourhoodSearch::free_clause(ClauseId id) {
  const Clause clause = table_[id];
  const bool all = clause.size() <= tuning::kMostFreedPerClause;
  for (std::size_t i = 0; i < std::min(clause.size(), tuning::kMostFreedPerClause); ++i) {
    const Variable variable = variable_of(clause[all ? i : random_.below(clause.size())]);
    if (place_[variable] != 0) continue;
    region_.push_back(variable);
    frontier_.push_back(variable);
    place_[variable] = static_cast<Variable>(region_.size());
  }
}

ClauseId NeighbourhoodSearch::any_false_clause(Stop& stop) {
  while (true) {
    stop.check(5);
    const ClauseId clause = table_.hard_count() + random_.below(table_.formula().soft.size());
    if (!holds(current_, table_[clause])) return clause;
  }
}

void NeighbourhoodSearch::grow_region(Stop& stop) {
  for (const Variable variable : region_) place_[variable] = 0;
  region_.clear();
  frontier_.clear();
  const auto full = [&] { return static_cast<double>(region_.size()) >= wanted_size_; };
  for (int seeds = 0; !full();) {
    if (frontier_.empty()) {
      if (++seeds > tuning::kMostRegionSeeds) return;
      free_clause(any_false_clause(stop));
      continue;
    }
    std::swap(frontier_[random_.below(frontier_.size())], frontier_.back());
    const Variable variable = frontier_.back();
    frontier_.pop_back();
    const Literal is_true = literal_of(variable, current_[variable] != 0);
    for (const ClauseId clause : table_.clauses_with(is_true)) {
      stop.check(2 + table_[clause].size() / 2);
      if (!full() && !held_from_outside(clause)) free_clause(clause);
    }
  }
}

Wcnf NeighbourhoodSearch::formula_of_region(Stop& stop) {
  Wcnf restricted;
  restricted.variable_count = static_cast<Variable>(region_.size());
  seen_.clear();
  const auto copy = [&](ClauseId clause) {
    stop.check();
    if (!seen_.insert(clause)) return;
    stop.check(2 + table_[clause].size());
    if (held_from_outside(clause)) return;
    Lists<Literal>& clauses = table_.is_hard(clause) ? restricted.hard : restricted.soft;
    for (const Literal literal : table_[clause]) {
      const Variable place = place_[variable_of(literal)];
      if (place != 0) clauses.push(literal_of(place, literal > 0));
    }
    clauses.close();
    if (!table_.is_hard(clause)) restricted.weights.push_back(table_.weight(clause));
  };
  for (const Variable variable : region_) {
    for (const ClauseId clause : table_.clauses_with(literal_of(variable, true))) copy(clause);
    for (const ClauseId clause : table_.clauses_with(literal_of(variable, false))) copy(clause);
  }
  return restricted;
}

void NeighbourhoodSearch::solve_region(Stop& stop) {
  const Wcnf whole = formula_of_region(stop);
  Valuation values(region_.size() + 1, 0);
  for (const Variable variable : region_) values[place_[variable]] = current_[variable];
  const Cost before = whole.cost_of(values);
  const Simplified simplified = simplify(whole, true, stop);

  // Asking for less than one more than the present cost lets the search drift along plateaus.
  FormulaIncumbent best;
  best.tighten_cutoff(before - simplified.offset + 1);
  stop.check(tuning::kRegionSetUpWork);
  CoreSearch search(simplified.formula, best, random_.next(), stop);
  try {
    Stop limit = stop.slice(work_per_region_ +
                            tuning::kRegionWorkPerLiteral * simplified.formula.literal_count());
    search.take_turn(limit.work_left(), limit);
  } catch (const Stopped&) {
    // Out of work: what it has found still counts.
  }

  const Cost after =
      has_assignment(best) ? best.copy_to(values) + simplified.offset : kInfiniteCost;
  if (after <= before) {
    for (const Literal literal : simplified.forced) values[variable_of(literal)] = literal > 0;
    for (const Variable variable : region_) current_[variable] = values[place_[variable]];
    current_cost_ -= before - after;
  }
  if (after >= before) work_per_region_ += work_per_region_ / tuning::kRegionWorkGrowsOneIn;
  if (after >= before || !best.settled()) {
    wanted_size_ *= best.settled() ? tuning::kRegionGrowth : tuning::kRegionShrinkage;
  }
  const double largest = std::min<double>(tuning::kLargestFormulaRegion, table_.variable_count());
  wanted_size_ = std::max(tuning::kSmallestFormulaRegion, std::min(wanted_size_, largest));
}

}  // namespace locis::detail

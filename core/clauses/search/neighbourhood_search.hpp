// Large neighbourhood search (Shaw 1998): frees some variables around a false soft clause, and
// solves for them by core-guided search while the others keep their values.
//
// The region grows only through clauses that nothing outside it satisfies, since only those can
// block a change. Each solve has a work limit, and the region's size follows what fits in it.
#pragma once

#include <vector>

#include "core/clauses/state/clause_table.hpp"
#include "core/forms/wcnf.hpp"
#include "core/run/engine.hpp"
#include "core/run/tuning/clauses.hpp"
#include "core/support/index_sets.hpp"
#include "core/support/random.hpp"

namespace locis::detail {

class NeighbourhoodSearch final : public Engine {
 public:
  /// The incumbent has an assignment.
  NeighbourhoodSearch(const ClauseTable& table, FormulaIncumbent& incumbent, std::uint64_t seed);

  bool take_turn(std::uint64_t work, Stop& stop) override;

 private:
  bool held_from_outside(ClauseId clause) const;
  void free_clause(ClauseId clause);
  ClauseId any_false_clause(Stop& stop);
  void grow_region(Stop& stop);
  Wcnf formula_of_region(Stop& stop);
  void solve_region(Stop& stop);

  const ClauseTable& table_;
  FormulaIncumbent& incumbent_;
  Random random_;
  Valuation current_;
  Cost current_cost_ = kInfiniteCost;
  double wanted_size_ = tuning::kFirstFormulaRegion;
  std::uint64_t work_per_region_ = tuning::kFirstRegionWork;

  std::vector<Variable> region_;
  std::vector<Variable> place_;  // in the region, from 1; 0 outside it
  std::vector<Variable> frontier_;
  Marks seen_;
};

}  // namespace locis::detail

// Searches among the assignments that break only unit soft clauses. In a circuit those are the
// inputs and outputs: giving up a few often satisfies all the rest, and CaDiCaL is much faster on
// gates that it may treat as hard.
#pragma once

#include <optional>

#include "core/clauses/bound/core_search.hpp"
#include "core/clauses/search/sat_improver.hpp"

namespace locis::detail {

class UnitRelaxation final : public Engine {
 public:
  /// Whether there are both unit and longer soft clauses.
  static bool applies_to(const Wcnf& formula);

  /// Throws Stopped.
  UnitRelaxation(const Wcnf& formula, FormulaIncumbent& incumbent, std::uint64_t seed, Stop& stop);

  bool take_turn(std::uint64_t work, Stop& stop) override;

 private:
  /// What breaking a longer clause costs at least, and so the most that a bound here can say.
  Cost lightest_hardened_ = kInfiniteCost;
  Wcnf restricted_;
  ShortClauses short_clauses_;
  FormulaIncumbent& incumbent_;
  FormulaIncumbent restricted_best_;
  SatImprover improver_;
  std::uint64_t seed_;
  std::optional<CoreSearch> cores_;
};

}  // namespace locis::detail

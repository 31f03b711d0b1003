// Hands a formula that is really a packing problem, such as a clique, an auction or a set cover, to
// the packing engines. They keep their state between turns, and take over better assignments that
// other engines find meanwhile.
#pragma once

#include <optional>

#include "core/forms/wcnf.hpp"
#include "core/packing/packing_run.hpp"

namespace locis::detail {

/// For a formula that PackingHandoff applies to. Item i is soft clause i, and each hard clause is a
/// row that allows all but one of its items. Throws Stopped.
Packing packing_of(const Wcnf& formula, Stop& stop);
/// The way back: the soft clauses of these items hold and no others do, or the reverse.
Valuation assignment_where(const Wcnf& formula, ItemSpan items, bool they_hold);

class PackingHandoff final : public Engine {
 public:
  /// Whether it `is_covering`, with weights that a Packing can hold.
  static bool applies_to(const Wcnf& formula);

  /// Throws Stopped.
  PackingHandoff(const Wcnf& formula, FormulaIncumbent& incumbent, const Run& run, Stop& stop);

  bool take_turn(std::uint64_t work, Stop& stop) override;

 private:
  bool take_over_assignment();
  void hand_back(ItemSpan chosen, Weight value, Weight bound);

  const Wcnf& formula_;
  FormulaIncumbent& incumbent_;
  Cost total_;
  Packing packing_;
  SetIncumbent items_;
  std::optional<PackingRun> run_;
};

}  // namespace locis::detail

// Hands a formula that is really a packing problem, such as a clique, an auction or a set cover, to
// the packing engines. Each unit soft clause is an item, and each hard clause is a row that allows
// all but one of its items.
//
// Those engines cannot be resumed, so each turn starts them from the incumbent with three times
// the work of the last.
#pragma once

#include "core/clauses/engine.hpp"
#include "core/clauses/incumbent.hpp"
#include "core/packing/packing.hpp"

namespace locis::detail {

/// For a formula that PackingHandoff applies to; item i is soft clause i. Throws Stopped.
Packing packing_of(const Formula& formula, Stop& stop);

class PackingHandoff final : public Engine {
 public:
  /// Whether it `is_covering`, with weights that a Packing can hold.
  static bool applies_to(const Formula& formula);

  /// The incumbent has an assignment. Throws Stopped.
  PackingHandoff(const Formula& formula, Incumbent& incumbent, std::uint64_t seed, Stop& stop)
      : formula_(formula),
        incumbent_(incumbent),
        seed_(seed),
        packing_(packing_of(formula, stop)) {}

  bool take_turn(std::uint64_t work, Stop& stop) override;

 private:
  const Formula& formula_;
  Incumbent& incumbent_;
  std::uint64_t seed_;
  Packing packing_;
  std::uint64_t last_work_ = 0;
};

}  // namespace locis::detail

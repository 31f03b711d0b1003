// The searches on the oracle form. Each step starts from the incumbent, works on the components
// that are still open, and is crossed with the incumbent.
#pragma once

#include <vector>

#include "core/oracle/augmenting.hpp"
#include "core/oracle/component_bounds.hpp"
#include "core/oracle/exchange_annealing.hpp"
#include "core/run/engine.hpp"

namespace locis::detail {

class ExchangeSearch final : public Engine {
 public:
  enum class Move { descent, annealing };

  ExchangeSearch(const System& system, const ComponentBounds& bounds, SetIncumbent& incumbent,
                 Move move, std::uint64_t seed);

  bool take_turn(std::uint64_t work, Stop& stop) override;

  /// Sweeps of equal exchanges, which move the gaps around, and augmenting sequences in turn, until
  /// so many rounds in a row have gained nothing, or for `work`. Throws Stopped.
  void descend(std::uint64_t idle_rounds, std::uint64_t work, Stop& stop);

 private:
  void anneal(double heat, std::uint64_t work, Stop& stop);
  void settle(Stop& stop);
  void load_incumbent(Stop& stop);

  const Hypergraph& graph_;
  const ComponentBounds& bounds_;
  SetIncumbent& incumbent_;
  Move move_;
  Random random_;
  Selection selection_;
  ExchangeAnnealing annealing_;
  AugmentingSearch augmenting_;
  std::vector<EdgeId> open_edges_;
  std::uint64_t sweep_work_ = 0;
  bool is_mild_ = false;
};

}  // namespace locis::detail

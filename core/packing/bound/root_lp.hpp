// Rounds of passes and cuts on a component's LP. When they stall, it calls for a restart on the
// items that reduced costs leave open; where that would leave most of them, for branching.
#pragma once

#include <deque>

#include "core/packing/state/component.hpp"
#include "core/run/engine.hpp"
#include "core/support/random.hpp"

namespace locis::detail {

class RootLp final : public Engine {
 public:
  /// Throws Stopped.
  RootLp(Component& component, std::uint64_t seed, Stop& stop);

  /// One round.
  bool take_turn(std::uint64_t work, Stop& stop) override;
  std::optional<double> promise() const override;

 private:
  void add_cuts(Stop& stop);
  void plan_restart(Stop& stop);
  void plan_branching();
  bool can_judge_a_stall() const;
  bool cuts_have_stalled() const;
  double gap() const;

  Component& component_;
  SetIncumbent& incumbent_;
  ProofLog* proof_;
  Random random_;
  LinearRelaxation relaxation_;
  DualBound best_;
  unsigned rounds_ = 0;
  std::deque<double> recent_bounds_;
  std::optional<double> bound_at_branching_;
};

}  // namespace locis::detail

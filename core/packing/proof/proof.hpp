// The work on one component's bound, in steps. Rounds of cuts come first. When they stall, the
// items that reduced costs leave open are solved as a packing of their own, with presolve and
// components again; where that would leave most of them, branching starts.
#pragma once

#include <deque>
#include <memory>
#include <optional>

#include "core/packing/component.hpp"
#include "core/packing/proof/branching.hpp"
#include "core/packing/proof/enumeration.hpp"
#include "core/packing/turns.hpp"
#include "core/support/random.hpp"

namespace locis::detail {

class Decomposition;

/// For one thread at a time.
class Proof {
 public:
  /// `nesting` is as in Decomposition.
  Proof(Component& component, unsigned nesting, std::uint64_t seed);
  ~Proof();

  /// The first step prepares the component. Throws Stopped.
  void step(Stop& stop);

  /// How much of the work the proof deserves, with 1 for as much as the search.
  double promise() const;

 private:
  enum class Activity { cut, solve_rest, branch, enumerate };
  struct Rest;

  void begin(Stop& stop);
  bool is_possible(Activity activity) const;
  double share_of(Activity activity) const;
  void cut(Stop& stop);
  bool cuts_have_stalled() const;
  void review_plan(Stop& stop);
  void solve_rest(Stop& stop);
  double gap() const;

  Component& component_;
  Standing& standing_;
  unsigned nesting_;
  Random random_;
  Turns<Activity, 4> turns_;
  std::optional<LinearRelaxation> relaxation_;
  PricedBound best_priced_;
  unsigned rounds_ = 0;
  std::deque<double> recent_bounds_;
  std::unique_ptr<Rest> rest_;
  std::optional<Branching> branching_;
  double bound_at_branching_ = 0;
  std::optional<Enumeration> enumeration_;
};

}  // namespace locis::detail

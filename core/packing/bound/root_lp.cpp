#include "core/packing/bound/root_lp.hpp"

#include <utility>

#include "core/packing/lp/cutting.hpp"
#include "core/run/tuning/packing.hpp"

namespace locis::detail {

RootLp::RootLp(Component& component, std::uint64_t seed, Stop& stop)
    : component_(component),
      incumbent_(component.incumbent),
      proof_(component.run.proof),
      random_(seed),
      relaxation_(component.model, stop, proof_) {}

bool RootLp::take_turn(std::uint64_t /*work*/, Stop& stop) {
  const bool warm = ++rounds_ > tuning::kWarmUpRounds;
  if (warm) add_cuts(stop);
  relaxation_.iterate(warm ? tuning::kPassesPerRound : tuning::kWarmUpPasses, stop);
  if (relaxation_.dual_bound().fractional() < best_.fractional()) {
    best_ = relaxation_.dual_bound();
    if (proof_ != nullptr)
      proof_->renew_duals(relaxation_.inequalities().combination(relaxation_.mean_duals()));
    incumbent_.tighten(best_.bound());
  }
  if (rounds_ >= tuning::kWarmUpRounds / 2) {
    component_.root.set(std::make_shared<LinearRelaxation>(relaxation_));
  }
  if (warm) recent_bounds_.push_back(best_.fractional());
  if (recent_bounds_.size() > tuning::kRoundsToJudgeAStall) recent_bounds_.pop_front();
  if (can_judge_a_stall() && !incumbent_.settled()) {
    component_.has_weak_lp = cuts_have_stalled() && gap() > tuning::kWeakLpGap * best_.fractional();
    plan_restart(stop);
    plan_branching();
  }
  return true;
}

std::optional<double> RootLp::promise() const {
  if (!can_judge_a_stall()) return 1;
  if (component_.has_weak_lp) return 0;
  return cuts_have_stalled() ? tuning::kPromiseAfterAStall : tuning::kPromiseWhileCutting;
}

void RootLp::add_cuts(Stop& stop) {
  const double error = relaxation_.dual_bound().fractional() - relaxation_.point_weight();
  const bool converged = error < tuning::kErrorShareForCuts * gap() + tuning::kErrorForCuts;
  if (!converged && rounds_ % tuning::kMostRoundsBetweenCuts != 0) return;
  const unsigned doublings =
      cuts_have_stalled() ? random_.below(tuning::kMostMemberDoublings + 1) : 0;
  component_.run.once(EngineId::cuts, incumbent_, stop, [&] {
    renew_cuts(component_.model, component_.conflicts, relaxation_,
               tuning::kMembersOfACut << doublings, random_, stop, proof_);
  });
}

void RootLp::plan_restart(Stop& stop) {
  const Weight cutoff = incumbent_.cutoff();
  const Fixes fixes = proof_ != nullptr ? Fixes::out_only : Fixes::both_ways;
  auto fixing = fix_by_reduced_cost(component_.model, best_, cutoff, fixes, stop);
  if (!fixing) return incumbent_.close();
  const auto last = component_.fixing.get();
  const std::size_t open_before = last ? last->open.size() : component_.model.item_count();
  if (component_.run.uses(EngineId::restart) &&
      static_cast<double>(fixing->open.size()) <
          tuning::kWorthARestart * static_cast<double>(open_before)) {
    if (proof_ != nullptr)
      fixing->proof = &proof_->add_restart(fixing->open, best_.loss_to_reach(cutoff));
    component_.fixing.set(std::make_shared<Fixing>(std::move(*fixing)));
  }
}

void RootLp::plan_branching() {
  const double reach =
      (tuning::kGapToBranch + rounds_ / tuning::kRoundsToWidenTheGap) * relaxation_.unit();
  if (component_.model.item_count() > tuning::kMostItemsToBranch || gap() >= reach) return;
  if (!cuts_have_stalled()) return;
  // A tree is begun anew only once the cuts have halved its gap.
  if (bound_at_branching_ && *bound_at_branching_ - best_.fractional() <= gap()) return;
  component_.root_to_branch_on.set(component_.root.get());
  bound_at_branching_ = best_.fractional();
}

bool RootLp::can_judge_a_stall() const {
  if (recent_bounds_.size() < tuning::kRoundsToJudgeAHopelessGap) return false;
  return recent_bounds_.size() == tuning::kRoundsToJudgeAStall ||
         gap() > tuning::kHopelessGap * best_.fractional();
}

bool RootLp::cuts_have_stalled() const {
  return can_judge_a_stall() &&
         recent_bounds_.front() - recent_bounds_.back() < tuning::kStallShare * gap();
}

// What the bound must still lose.
double RootLp::gap() const {
  return best_.fractional() - static_cast<double>(incumbent_.cutoff() + 1);
}

}  // namespace locis::detail

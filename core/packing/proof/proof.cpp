#include "core/packing/proof/proof.hpp"

#include <algorithm>
#include <utility>

#include "core/matching/as_matching.hpp"
#include "core/packing/decomposition.hpp"
#include "core/packing/proof/cutting.hpp"
#include "core/packing/proof/fixing.hpp"

namespace locis::detail {
namespace {

constexpr unsigned kPasses = 100;
constexpr std::size_t kMembersOfACut = 30;
// Cuts have stalled when the latest rounds closed less than this share of the gap.
constexpr double kStall = 0.1;
// A tree that needs more work than this gets a smaller share.
constexpr double kModestTree = 1e9;
constexpr unsigned kWarmUpRounds = 6;
constexpr unsigned kWarmUpPasses = 20;
constexpr std::size_t kRoundsToJudgeAStall = 8;
constexpr std::uint64_t kEnumerationStep = 300'000;
constexpr Item kMostItemsToBranch = 10'000;
constexpr double kWorthARestart = 0.7;

}  // namespace

/// The items that reduced costs leave open for solutions heavier than `to_beat`.
struct Proof::Rest {
  Weight to_beat;
  std::vector<Item> taken;
  Part part;
  std::optional<Decomposition> solver;
};

Proof::Proof(Component& component, unsigned nesting, std::uint64_t seed)
    : component_(component), standing_(component.standing()), nesting_(nesting), random_(seed) {}

Proof::~Proof() = default;

void Proof::step(Stop& stop) {
  if (!relaxation_) return begin(stop);
  const Activity activity =
      turns_.next([&](Activity each) { return is_possible(each); }, Activity::cut);
  const std::uint64_t before = stop.spent();
  switch (activity) {
    case Activity::cut:
      cut(stop);
      review_plan(stop);
      break;
    case Activity::solve_rest:
      solve_rest(stop);
      break;
    case Activity::branch:
      branching_->step(stop);
      break;
    case Activity::enumerate:
      enumeration_->advance(kEnumerationStep, stop);
  }
  turns_.charge(activity, static_cast<double>(1 + stop.spent() - before) / share_of(activity));
}

double Proof::share_of(Activity activity) const {
  if (activity == Activity::cut && cuts_have_stalled()) return 0.25;
  if (activity == Activity::branch)
    return std::clamp(kModestTree / branching_->expected_work(), 0.05, 1.0);
  return 1;
}

void Proof::begin(Stop& stop) {
  Best best{standing_.chosen(), standing_.value(), standing_.bound(), std::nullopt};
  if (solve_as_matching(component_.model(), best, Run{stop})) {
    standing_.merge(best.chosen, stop);
    standing_.tighten(best.bound);
    if (standing_.settled()) return;
  }
  component_.prepare(stop);
  if (Enumeration::suits(component_.model(), component_.conflicts())) {
    enumeration_.emplace(component_.model(), component_.conflicts(), standing_);
    enumeration_->advance(kEnumerationStep, stop);
  }
  relaxation_.emplace(component_.model(), stop);
}

bool Proof::is_possible(Activity activity) const {
  return activity == Activity::cut || (activity == Activity::solve_rest && rest_) ||
         (activity == Activity::branch && branching_) ||
         (activity == Activity::enumerate && enumeration_);
}

void Proof::cut(Stop& stop) {
  const bool warm = ++rounds_ > kWarmUpRounds;
  // Cuts around a point that is still far from the optimum only slow the passes down.
  const double error = relaxation_->priced().fractional() - relaxation_->point_weight();
  if (warm && (error < 0.3 * gap() + 0.05 || rounds_ % 3 == 0)) {
    // After a stall, sums of every size get a turn: a blossom can span hundreds of rows.
    const std::size_t most_members = kMembersOfACut << (cuts_have_stalled() ? random_.below(7) : 0);
    renew_cuts(component_.model(), component_.conflicts(), *relaxation_, most_members, random_,
               stop);
  }
  relaxation_->iterate(warm ? kPasses : kWarmUpPasses, stop);
  if (relaxation_->priced().fractional() < best_priced_.fractional()) {
    best_priced_ = relaxation_->priced();
    standing_.tighten(best_priced_.bound());
  }
  if (rounds_ >= kWarmUpRounds / 2)
    component_.publish(std::make_shared<LinearRelaxation>(*relaxation_));
  if (warm) recent_bounds_.push_back(best_priced_.fractional());
  if (recent_bounds_.size() > kRoundsToJudgeAStall) recent_bounds_.pop_front();
}

// What the bound must still lose.
double Proof::gap() const {
  return best_priced_.fractional() - static_cast<double>(standing_.to_beat() + 1);
}

bool Proof::cuts_have_stalled() const {
  return recent_bounds_.size() == kRoundsToJudgeAStall &&
         recent_bounds_.front() - recent_bounds_.back() < kStall * gap();
}

void Proof::review_plan(Stop& stop) {
  if (recent_bounds_.size() < kRoundsToJudgeAStall || standing_.settled()) return;
  const Model& model = component_.model();
  const Weight to_beat = standing_.to_beat();
  auto fixing = fix_by_reduced_cost(model, best_priced_, to_beat, stop);
  if (!fixing) return standing_.tighten(to_beat);
  if (fixing->open.size() <
      kWorthARestart * (rest_ ? rest_->part.items.size() : model.item_count())) {
    branching_.reset();
    auto rest = std::make_unique<Rest>();
    rest->to_beat = to_beat;
    rest->taken = std::move(fixing->taken);
    rest->part = PartCutter(model).cut(std::move(fixing->open), fixing->room, stop);
    const auto start = rest->part.in_part(standing_.chosen(), model.item_count());
    rest->solver.emplace(rest->part.packing, start, nesting_, random_.next(), stop);
    rest_ = std::move(rest);
  }
  // Branching closes a gap of a few items; a run that goes on and on tries wider ones too.
  const double reach = (2 + rounds_ / 100.0) * relaxation_->unit();
  const bool in_reach = model.item_count() <= kMostItemsToBranch && gap() < reach;
  const bool outdated = !branching_ || bound_at_branching_ - best_priced_.fractional() > gap();
  if (!rest_ && in_reach && outdated && cuts_have_stalled()) {
    branching_.emplace(model, *relaxation_, standing_);
    bound_at_branching_ = best_priced_.fractional();
  }
}

void Proof::solve_rest(Stop& stop) {
  Decomposition& solver = *rest_->solver;
  const Weight taken = component_.model().weight_of(rest_->taken);
  solver.raise_floor(standing_.to_beat() - taken);
  solver.step(stop);
  if (taken + solver.value() > standing_.value()) {
    std::vector<Item> chosen = rest_->part.in_whole(solver.chosen());
    chosen.insert(chosen.end(), rest_->taken.begin(), rest_->taken.end());
    standing_.merge(chosen, stop);
  }
  standing_.tighten(std::max(rest_->to_beat, taken + solver.bound()));
}

double Proof::promise() const {
  // The rest holds every better solution, and has a search of its own. And the first rounds give
  // the search its guide.
  if (rest_ || recent_bounds_.size() < kRoundsToJudgeAStall) return 3;
  if (!cuts_have_stalled()) return 1;
  return branching_ ? std::max(0.6, share_of(Activity::branch)) : 0.3;
}

}  // namespace locis::detail

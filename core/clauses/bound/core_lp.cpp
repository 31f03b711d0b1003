#include "core/clauses/bound/core_lp.hpp"

#include <algorithm>
#include <cmath>
#include <functional>
#include <numeric>

#include "core/clauses/bound/own_bound.hpp"
#include "core/clauses/sat/cdcl.hpp"
#include "core/packing/lp/relaxation.hpp"
#include "core/run/tuning/clauses.hpp"
#include "core/support/sort.hpp"

namespace locis::detail {
namespace {

/// The soft clauses, with their weights divided by `unit` and rounded down, and no row yet.
Packing packing_of_goals(const Wcnf& formula, Cost unit) {
  Packing packing;
  for (const Cost weight : formula.weights)
    packing.weights.push_back(static_cast<Weight>(weight / unit));
  return packing;
}

class CoreLp final : public Engine {
 public:
  CoreLp(const Wcnf& formula, const ShortClauses& short_clauses, FormulaIncumbent& incumbent,
         std::uint64_t seed, Stop& stop)
      : formula_(formula),
        incumbent_(incumbent),
        random_(seed),
        solver_(formula, short_clauses, stop),
        item_of_(2 * (variables_with_selectors(formula) + 1), kNone),
        unpaid_(formula.weights),
        unit_(1 + formula.total_weight() / kMaxTotalWeight),
        goals_(packing_of_goals(formula, unit_)),
        relaxation_(goals_, stop) {
    solver_.saves_phases = true;
    for (Item item = 0; item < goals_.item_count(); ++item)
      item_of_[slot_of(solver_.goals()[item].literal)] = item;
  }

  bool take_turn(std::uint64_t work, Stop& stop) override {
    bound_.begin_turn();
    for (Budget budget(work, stop); !incumbent_.settled() && !budget.over();) {
      is_splitting_ ? split_weights(stop) : price_and_separate(stop);
      if (solver_.is_refuted()) incumbent_.close();
    }
    return !incumbent_.settled();
  }

  std::optional<double> promise() const override { return bound_.promise(incumbent_.cutoff()); }

 private:
  /// Says whether a core is of use.
  using Judge = std::function<bool(ItemSpan core)>;

  void raise_bound(Cost bound) {
    bound_.raise_to(bound);
    incumbent_.tighten(bound);
  }

  void split_weights(Stop& stop) {
    const Cost before = paid_;
    const auto unpaid = [&](Item item) { return unpaid_[item]; };
    const auto key = [&](Item item) {
      return static_cast<double>(unpaid(item)) * (1 + tuning::kSplitNoise * random_.unit());
    };
    const auto pay = [&](ItemSpan core) {
      const Cost weight = unpaid(std::ranges::min(core, {}, unpaid));
      for (const Item item : core) unpaid_[item] -= weight;
      paid_ += weight;
      return weight > 0;
    };
    relaxation_.add_cuts(find_cores(key, pay, stop));
    raise_bound(paid_);
    is_splitting_ = paid_ - before > paid_ / tuning::kSplitGainOneIn;
  }

  void price_and_separate(Stop& stop) {
    relaxation_.iterate(tuning::kPassesPerCoreRound, stop);
    const DualBound& dual_bound = relaxation_.dual_bound();
    const Weight lost =
        std::reduce(goals_.weights.begin(), goals_.weights.end()) - dual_bound.bound();
    if (lost > 0) raise_bound(unit_ * static_cast<Cost>(lost));
    const std::vector<float>& point = relaxation_.point();
    const double noise = tuning::kMostPointNoise * random_.unit();
    const auto key = [&](Item item) {
      if (point[item] < tuning::kLeastValueToAssume) return 0.0;
      const double spare = dual_bound.reduced_cost(item) / relaxation_.unit();
      return point[item] + noise * random_.unit() +
             tuning::kMostReducedCostLead * std::tanh(spare / tuning::kLargeReducedCost);
    };
    const auto is_violated = [&](ItemSpan core) {
      double failing = 0;
      for (const Item item : core) failing += 1 - point[item];
      return failing < 1 - tuning::kLeastCoreViolation;
    };
    const Inequalities cores = find_cores(key, is_violated, stop);
    relaxation_.retire_idle_cuts(stop);
    relaxation_.add_cuts(cores);
  }

  /// Assumes the goals whose key is above 0, the highest first. Returns the cores that are of use,
  /// each as the row "not all of these".
  Inequalities find_cores(const std::function<double(Item)>& key, const Judge& is_of_use,
                          Stop& stop) {
    std::vector<double> keys(goals_.item_count());
    for (Item item = 0; item < keys.size(); ++item) {
      stop.check(20);
      keys[item] = key(item);
    }
    std::vector<Item> order = highest_first(keys);
    std::erase_if(order, [&](Item item) { return !(keys[item] > 0); });
    Inequalities cores;
    std::vector<Item> core;
    const auto judge_core = [&] {
      core.clear();
      for (const Literal literal : solver_.core()) core.push_back(item_of_[slot_of(literal)]);
      if (!core.empty() && is_of_use(core)) cores.add_row(core, core.size() - 1);
    };
    std::vector<Item> assumed;
    const auto assume_all = [&](ItemSpan items) {
      for (const Item item : items) {
        if (solver_.assume(solver_.goals()[item].literal, stop)) {
          assumed.push_back(item);
        } else {
          judge_core();
        }
      }
    };
    const std::uint64_t began = stop.spent();
    solver_.retract_to(0, stop);
    assume_all(order);
    if (cores.size() >= tuning::kEnoughCoresOfAPass) return cores;
    for (Budget budget(tuning::kCoreSearchFactor * (stop.spent() - began) + patience_, stop);
         !budget.over();) {
      const SatAnswer answer = solver_.solve(tuning::kConflictsBetweenLooks, stop);
      if (answer == SatAnswer::unknown) continue;
      if (answer == SatAnswer::satisfiable)
        incumbent_.offer(solver_.model(), formula_.cost_of(solver_.model()));
      if (answer == SatAnswer::satisfiable || solver_.is_refuted()) return cores;
      judge_core();
      // The latest goal of the core stays out, and those after it come back.
      const std::size_t kept = solver_.assumption_count();
      const std::vector<Item> retracted(assumed.begin() + static_cast<std::ptrdiff_t>(kept) + 1,
                                        assumed.end());
      assumed.resize(kept);
      assume_all(retracted);
    }
    if (cores.size() == 0) patience_ += patience_ / 2;
    return cores;
  }

  const Wcnf& formula_;
  FormulaIncumbent& incumbent_;
  Random random_;
  Cdcl solver_;
  std::vector<Item> item_of_;  // of each goal's slot
  std::uint64_t patience_ = tuning::kFirstCorePatience;

  OwnBound bound_;

  bool is_splitting_ = true;
  std::vector<Cost> unpaid_;
  Cost paid_ = 0;

  Cost unit_;
  Packing goals_;
  LinearRelaxation relaxation_;
};

}  // namespace

std::unique_ptr<Engine> core_lp(const Wcnf& formula, const ShortClauses& short_clauses,
                                FormulaIncumbent& incumbent, std::uint64_t seed, Stop& stop) {
  return std::make_unique<CoreLp>(formula, short_clauses, incumbent, seed, stop);
}

}  // namespace locis::detail

#include "core/packing/search/search.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "core/packing/decomposition.hpp"
#include "core/packing/search/annealing.hpp"
#include "core/packing/search/dive.hpp"

namespace locis::detail {
namespace {

constexpr double kChargeAfterAGain = 0.3;
// Each annealing run takes this share of all the search so far, so the runs grow longer.
constexpr std::uint64_t kAnnealingOneIn = 5;
constexpr double kLeastHeat = 0.11;
constexpr double kMostHeat = 0.21;
constexpr double kFrozen = 0.07;
// The first dive is quick, and later ones approach the finest pace.
constexpr double kFirstPace = 0.15;
constexpr double kFinestPace = 0.015;
constexpr std::uint64_t kPolishOneIn = 7;
constexpr double kSmallestRegion = 500;
constexpr double kLargestRegion = 3000;
constexpr std::uint64_t kWorkPerEntryOfANeighbourhood = 2000;
constexpr std::size_t kEliteSize = 4;
constexpr Cooling kPolish{0.09, 0.05};

}  // namespace

void Search::step(Stop& stop) {
  const auto guide = component_.guide();
  Plan next = plan(guide != nullptr);
  const std::uint64_t before = stop.spent();
  const Weight value_before = component_.standing().value();
  std::vector<Item> found = make_move(next, guide.get(), stop);
  component_.standing().merge(found, stop);
  const bool gained = component_.standing().value() > value_before;
  const std::uint64_t work = 1 + stop.spent() - before;

  const std::lock_guard lock(mutex_);
  spent_ += work;
  turns_.charge(next.move, static_cast<double>(work) * (gained ? kChargeAfterAGain : 1));
  if (next.move == Move::anneal || next.move == Move::dive) remember(std::move(found));
}

Search::Plan Search::plan(bool has_guide) {
  const std::lock_guard lock(mutex_);
  const Model& model = component_.model();
  const std::uint64_t one_sweep = 4 * model.item_count() + model.entry_count() / 4;
  const auto region_size =
      static_cast<std::size_t>(random_.log_uniform(kSmallestRegion, kLargestRegion));
  const Move move = turns_.next(
      [&](Move each) {
        if (each == Move::dive) return has_guide && spent_ >= 30 * one_sweep;
        if (each == Move::recombine) return nesting_ == 0 && new_elite_ >= 2 && dives_ > 0;
        if (each == Move::resolve_region)
          return nesting_ == 0 && dives_ > 0 && model.item_count() > kSmallestRegion;
        return true;
      },
      Move::anneal);
  Plan next{move,
            random_.next(),
            std::max<std::uint64_t>(20 * one_sweep, spent_ / kAnnealingOneIn),
            dives_,
            std::min<std::size_t>(region_size, model.item_count() / 2),
            {}};
  if (move == Move::dive) ++dives_;
  if (move == Move::recombine) {
    next.elite = elite_;
    new_elite_ = 0;
  }
  return next;
}

std::vector<Item> Search::make_move(Plan& plan, const LinearRelaxation* guide, Stop& stop) {
  const Model& model = component_.model();
  Random random(plan.seed);
  const std::vector<Item> solution = component_.standing().chosen();
  if (plan.move == Move::anneal) {
    const Cooling cooling{std::lerp(kLeastHeat, kMostHeat, random.unit()), kFrozen};
    return anneal(component_, guide, solution, cooling, plan.work, random, stop);
  }
  if (plan.move == Move::dive) {
    const std::uint64_t before = stop.spent();
    const double pace = kFinestPace + kFirstPace / (1 + 1.0 * plan.dives * plan.dives);
    const auto rounded = dive(component_, *guide, pace, random, stop);
    return anneal(component_, guide, rounded, kPolish, (stop.spent() - before) / kPolishOneIn,
                  random, stop);
  }
  if (plan.move == Move::recombine) {
    plan.elite.push_back(solution);
    return solve_again(union_of(model, plan.elite, stop), solution, random, stop);
  }
  return solve_again(region_of(model, solution, guide, plan.region_size, random, stop), solution,
                     random, stop);
}

std::vector<Item> Search::solve_again(const Neighbourhood& neighbourhood, ItemSpan solution,
                                      Random& random, Stop& stop) {
  const Part& part = neighbourhood.part;
  const std::uint64_t end =
      stop.spent() + kWorkPerEntryOfANeighbourhood * (part.packing.rows.entries().size() + 1000);
  const auto start = part.in_part(solution, component_.model().item_count());
  Decomposition solver(part.packing, start, nesting_ + 1, random.next(), stop);
  solver.raise_floor(part.packing.weight_of(start));
  while (!solver.settled() && stop.spent() < end) solver.step(stop);
  std::vector<Item> found = part.in_whole(solver.chosen());
  found.insert(found.end(), neighbourhood.kept.begin(), neighbourhood.kept.end());
  return found;
}

void Search::remember(std::vector<Item> solution) {
  if (nesting_ > 0) return;
  ++new_elite_;
  if (elite_.size() >= kEliteSize) elite_.erase(elite_.begin());
  elite_.push_back(std::move(solution));
}

}  // namespace locis::detail

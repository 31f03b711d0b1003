#include "core/packing/search/search.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "core/packing/search/annealing.hpp"
#include "core/packing/search/dive.hpp"
#include "core/run/tuning/annealing.hpp"
#include "core/run/tuning/packing.hpp"

namespace locis::detail {
namespace {

class AnnealingSearch final : public PackingSearch {
  using PackingSearch::PackingSearch;

  std::optional<double> promise() const override {
    return component_.has_weak_lp ? std::optional(1.0) : std::nullopt;
  }

  std::vector<Item> move_from(const std::vector<Item>& solution, const LinearRelaxation* root,
                              Stop& stop) override {
    const std::uint64_t one_in =
        component_.has_weak_lp ? tuning::kAnnealingOneInWithWeakLp : tuning::kAnnealingOneIn;
    const std::uint64_t work =
        std::max(tuning::kLeastSweeps * component_.sweep_work(), component_.search_work / one_in);
    std::vector<Item> found =
        anneal(component_, root, solution, Heating::melt, work, random_, stop);
    component_.pool.add(found);
    return found;
  }
};

class DivingSearch final : public PackingSearch {
  using PackingSearch::PackingSearch;

  std::vector<Item> move_from(const std::vector<Item>& /*solution*/, const LinearRelaxation* root,
                              Stop& stop) override {
    const std::uint64_t before = stop.spent();
    if (!dive_) {
      const double earlier = component_.dives++;
      const double pace = tuning::kFinestPace + tuning::kFirstPace / (1 + earlier * earlier);
      dive_.emplace(component_, *root, pace, random_.next());
    }
    const auto rounded = dive_->advance(
        tuning::kLeastSweepsOfADiveTurn * component_.sweep_work() + component_.search_work, stop);
    dive_work_ += stop.spent() - before;
    if (!rounded) return {};
    dive_.reset();
    cross_into(component_.incumbent, *rounded, component_.model, stop);
    std::vector<Item> found =
        anneal(component_, root, *rounded, Heating::polish,
               std::exchange(dive_work_, 0) / tuning::kPolishOneIn, random_, stop);
    component_.pool.add(found);
    return found;
  }

  std::optional<Dive> dive_;
  std::uint64_t dive_work_ = 0;
};

}  // namespace

bool PackingSearch::take_turn(std::uint64_t /*work*/, Stop& stop) {
  const std::uint64_t before = stop.spent();
  const auto root = component_.root.get();
  const std::vector<Item> found = move_from(component_.incumbent.solution(), root.get(), stop);
  if (!found.empty()) cross_into(component_.incumbent, found, component_.model, stop);
  component_.search_work += stop.spent() - before;
  return true;
}

std::unique_ptr<Engine> annealing_search(Component& component, std::uint64_t seed) {
  return std::make_unique<AnnealingSearch>(component, seed);
}

std::unique_ptr<Engine> diving_search(Component& component, std::uint64_t seed) {
  return std::make_unique<DivingSearch>(component, seed);
}

}  // namespace locis::detail

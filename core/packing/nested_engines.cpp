#include "core/packing/nested_engines.hpp"

#include <algorithm>
#include <utility>

#include "core/packing/packing_run.hpp"
#include "core/packing/search/neighbourhoods.hpp"
#include "core/packing/search/search.hpp"
#include "core/run/tuning/packing.hpp"

namespace locis::detail {
namespace {

class Restart final : public Engine {
 public:
  Restart(Component& component, InstanceKind kind, std::uint64_t seed)
      : component_(component), kind_(kind), seeds_(seed) {}

  bool take_turn(std::uint64_t /*work*/, Stop& stop) override {
    if (auto latest = component_.fixing.get(); latest != fixing_) begin(std::move(latest), stop);
    const Model& model = component_.model;
    SetIncumbent& outer = component_.incumbent;
    const Weight taken = model.weight_of(fixing_->taken);
    inner_->tighten_cutoff(outer.cutoff() - taken);
    const bool goes_on = run_->take_turn(0, stop);
    if (taken + inner_->value() > outer.value()) {
      std::vector<Item> chosen = open_.in_whole(inner_->solution());
      chosen.insert(chosen.end(), fixing_->taken.begin(), fixing_->taken.end());
      cross_into(outer, chosen, model, stop);
    }
    outer.tighten_past_cutoff(taken + inner_->bound());
    return goes_on;
  }

 private:
  void begin(std::shared_ptr<const Fixing> fixing, Stop& stop) {
    const Model& model = component_.model;
    run_.reset();
    fixing_ = std::move(fixing);
    open_ = SubpackingCutter(model).cut(fixing_->open, fixing_->room, stop);
    const auto start = open_.in_subpacking(component_.incumbent.solution(), model.item_count());
    Run own = component_.run.nested(seeds_.next());
    own.proof = fixing_->proof;
    run_.emplace(open_.packing, inner_.emplace(), start, kind_, own, stop);
  }

  Component& component_;
  InstanceKind kind_;
  Random seeds_;
  std::shared_ptr<const Fixing> fixing_;
  Subpacking open_;
  std::optional<SetIncumbent> inner_;
  std::optional<PackingRun> run_;
};

class NeighbourhoodSolver : public PackingSearch {
 public:
  using PackingSearch::PackingSearch;

 protected:
  std::vector<Item> solve(const Neighbourhood& neighbourhood, ItemSpan solution, Stop& stop) {
    const Subpacking& open = neighbourhood.open;
    Budget budget(tuning::kNeighbourhoodWorkPerEntry *
                      (open.packing.rows.entries().size() + tuning::kNeighbourhoodExtraEntries),
                  stop);
    const auto start = open.in_subpacking(solution, component_.model.item_count());
    SetIncumbent inner;
    inner.offer(start, open.packing.weight_of(start));
    // All the work within counts for this engine.
    Run own = component_.run.nested(random_.next());
    own.statistics = nullptr;
    PackingRun run(open.packing, inner, start, InstanceKind::neighbourhood, own, stop);
    run.take_turn(budget.left(), stop);
    run.finish();
    std::vector<Item> found = open.in_whole(inner.solution());
    found.insert(found.end(), neighbourhood.kept.begin(), neighbourhood.kept.end());
    return found;
  }
};

class Recombination final : public NeighbourhoodSolver {
  using NeighbourhoodSolver::NeighbourhoodSolver;

  std::vector<Item> move_from(const std::vector<Item>& solution, const LinearRelaxation* /*root*/,
                              Stop& stop) override {
    std::vector<std::vector<Item>> parents = component_.pool.take();
    parents.push_back(solution);
    return solve(union_of(component_.model, parents, stop), solution, stop);
  }
};

class RegionSearch final : public NeighbourhoodSolver {
  using NeighbourhoodSolver::NeighbourhoodSolver;

  std::vector<Item> move_from(const std::vector<Item>& solution, const LinearRelaxation* root,
                              Stop& stop) override {
    const Model& model = component_.model;
    const auto drawn = static_cast<std::size_t>(
        random_.log_uniform(tuning::kSmallestPackingRegion, tuning::kLargestPackingRegion));
    const std::size_t size = std::min<std::size_t>(drawn, model.item_count() / 2);
    return solve(region_of(model, solution, root, size, random_, stop), solution, stop);
  }
};

}  // namespace

std::unique_ptr<Engine> restart(Component& component, InstanceKind kind, std::uint64_t seed) {
  return std::make_unique<Restart>(component, kind, seed);
}

std::unique_ptr<Engine> recombination(Component& component, std::uint64_t seed) {
  return std::make_unique<Recombination>(component, seed);
}

std::unique_ptr<Engine> region_search(Component& component, std::uint64_t seed) {
  if (component.model.item_count() <= tuning::kSmallestPackingRegion) return nullptr;
  return std::make_unique<RegionSearch>(component, seed);
}

}  // namespace locis::detail

#include "core/packing/component_run.hpp"

#include <stdexcept>
#include <utility>

#include "core/packing/bound/branching.hpp"
#include "core/packing/bound/enumeration.hpp"
#include "core/packing/bound/root_lp.hpp"
#include "core/packing/lp/cliques.hpp"
#include "core/packing/nested_engines.hpp"
#include "core/packing/search/search.hpp"
#include "core/polynomial/as_matching.hpp"
#include "core/run/scheduler.hpp"
#include "core/run/tuning/packing.hpp"

namespace locis::detail {
namespace {

class ComponentRun final : public Engine {
 public:
  ComponentRun(Model& model, SetIncumbent& incumbent, InstanceKind kind, const Run& run,
               std::function<void()> refresh_cutoff)
      : model_(model),
        incumbent_(incumbent),
        kind_(kind),
        run_(run),
        refresh_cutoff_(std::move(refresh_cutoff)),
        scheduler_(incumbent, run, {tuning::kPackingTurn, 0}) {}

  bool take_turn(std::uint64_t work, Stop& stop) override {
    refresh_cutoff_();
    if (incumbent_.settled()) return false;
    return component_ ? scheduler_.take_turn(work, stop) : begin(stop);
  }

  bool has_room() const override { return scheduler_.has_room(); }

 private:
  bool begin(Stop& stop) {
    if (solve_as_matching(model_, incumbent_, run_, stop)) return false;
    const bool grows_cliques = run_.once(EngineId::cliques, incumbent_, stop, [&] {
      component_.emplace(model_, incumbent_, run_, stop);
      model_ = Model(cover_by_cliques(model_, component_->conflicts, stop), stop);
    });
    if (!grows_cliques) component_.emplace(model_, incumbent_, run_, stop);
    if (run_.proof == nullptr && Enumeration::suits(model_, component_->conflicts)) {
      run_.once(EngineId::enumeration, incumbent_, stop, [&] {
        enumeration_ = std::make_unique<Enumeration>(model_, component_->conflicts, incumbent_);
        enumeration_->take_turn(tuning::kEnumerationStep, stop);
      });
    }
    if (incumbent_.settled()) return false;
    Random seeds(run_.seed);
    for (const auto [engine, share] : line_up(kind_, run_, run_.threads)) {
      if (engine == EngineId::enumeration && !enumeration_) continue;
      scheduler_.add(engine, share, factory_of(engine, seeds.next()));
    }
    return true;
  }

  EngineFactory factory_of(EngineId engine, std::uint64_t seed) {
    Component& on = *component_;
    switch (engine) {
      case EngineId::lp:
        return {[&on, seed](Stop& stop) { return std::make_unique<RootLp>(on, seed, stop); }};
      case EngineId::restart:
        return {[&on, seed, kind = kind_](Stop&) { return restart(on, kind, seed); },
                [&on] { return on.fixing.get() != nullptr; }};
      case EngineId::branching:
        return {[&on](Stop&) { return branching(on); },
                [&on] { return on.root_to_branch_on.get() != nullptr; }};
      case EngineId::enumeration:
        return {[this](Stop&) { return std::move(enumeration_); }};
      case EngineId::annealing:
        return {[&on, seed](Stop&) { return annealing_search(on, seed); }};
      case EngineId::dive:
        return {[&on, seed](Stop&) { return diving_search(on, seed); },
                [&on] { return on.is_ready_to_dive(); }};
      case EngineId::recombination:
        return {[&on, seed](Stop&) { return recombination(on, seed); },
                [&on] { return on.is_ready_for_neighbourhoods() && on.pool.has_enough_new(); }};
      case EngineId::regions:
        return {[&on, seed](Stop&) { return region_search(on, seed); },
                [&on] { return on.is_ready_for_neighbourhoods(); }};
      default:
        throw std::logic_error("the lineup has an engine that does not work on packings");
    }
  }

  Model& model_;
  SetIncumbent& incumbent_;
  InstanceKind kind_;
  Run run_;
  std::function<void()> refresh_cutoff_;
  std::optional<Component> component_;
  std::unique_ptr<Enumeration> enumeration_;  // until the scheduler takes it over
  Scheduler scheduler_;
};

}  // namespace

std::unique_ptr<Engine> component_run(Model& model, SetIncumbent& incumbent, InstanceKind kind,
                                      const Run& run, std::function<void()> refresh_cutoff) {
  return std::make_unique<ComponentRun>(model, incumbent, kind, run, std::move(refresh_cutoff));
}

}  // namespace locis::detail

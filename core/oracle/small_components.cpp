#include "core/oracle/small_components.hpp"

#include <deque>

#include "core/forms/crossover.hpp"
#include "core/oracle/core_handoff.hpp"
#include "core/run/scheduler.hpp"
#include "core/run/tuning/oracle.hpp"

namespace locis::detail {
namespace {

class SmallComponents final : public Engine {
 public:
  SmallComponents(const System& system, const Components& components, ComponentBounds& bounds,
                  SetIncumbent& incumbent, const Run& run)
      : graph_(system.graph()),
        bounds_(bounds),
        incumbent_(incumbent),
        scheduler_(incumbent, run, {tuning::kFirstComponentTurn, tuning::kComponentTurnGrowth}) {
    const std::vector<Weight> values = bounds.values_of(incumbent.solution());
    const std::vector<Weight> limits = bounds.bounds();
    for (std::uint32_t component = 0; component < components.count(); ++component) {
      const EdgeSpan edges = components.items[component];
      if (edges.size() > tuning::kMostEdgesToProve || values[component] >= limits[component]) {
        continue;
      }
      SetIncumbent& own = open_.emplace_back(component).incumbent;
      const auto create = [&system, &own, edges, seed = run.seed + component](Stop& stop) {
        return own.settled() ? nullptr
                             : std::make_unique<CoreHandoff>(system, edges, own, seed, stop);
      };
      scheduler_.add(std::nullopt, {}, {create});
    }
  }

  bool take_turn(std::uint64_t work, Stop& stop) override {
    const std::vector<Weight> values = bounds_.values_of(incumbent_.solution());
    std::vector<Weight> limits = bounds_.bounds();
    for (Open& open : open_) {
      open.incumbent.tighten_cutoff(values[open.component]);
      open.incumbent.tighten(limits[open.component]);
    }
    bool goes_on = false;
    const auto hand_back = [&] {
      std::vector<EdgeId> found;
      for (const Open& open : open_) {
        limits[open.component] = open.incumbent.bound();
        if (open.incumbent.value() <= values[open.component]) continue;
        for (const EdgeId edge : open.incumbent.solution()) found.push_back(edge);
      }
      if (!found.empty()) cross_into(incumbent_, found, graph_, stop);
      bounds_.tighten(limits);
    };
    keeping_results([&] { goes_on = scheduler_.take_turn(work, stop); }, hand_back);
    return goes_on;
  }

 private:
  struct Open {
    explicit Open(std::uint32_t index) : component(index) {}
    std::uint32_t component;
    SetIncumbent incumbent;
  };

  const Hypergraph& graph_;
  ComponentBounds& bounds_;
  SetIncumbent& incumbent_;
  std::deque<Open> open_;
  Scheduler scheduler_;
};

}  // namespace

std::unique_ptr<Engine> cores_on_small_components(const System& system,
                                                  const Components& components,
                                                  ComponentBounds& bounds, SetIncumbent& incumbent,
                                                  const Run& run) {
  return std::make_unique<SmallComponents>(system, components, bounds, incumbent, run);
}

}  // namespace locis::detail

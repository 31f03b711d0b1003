#include "core/packing/packing_run.hpp"

#include <utility>

#include "core/forms/components.hpp"
#include "core/packing/component_run.hpp"
#include "core/packing/model/greedy.hpp"
#include "core/packing/model/quick_bound.hpp"
#include "core/packing/model/subpacking.hpp"
#include "core/run/tuning/packing.hpp"
#include "core/support/lists.hpp"

namespace locis::detail {
namespace {

/// Those of a component's items that are flagged, by their places in it.
std::vector<Item> flagged_among(ItemSpan items, const std::vector<bool>& flags) {
  std::vector<Item> own;
  for (Item place = 0; place < items.size(); ++place) {
    if (flags[items[place]]) own.push_back(place);
  }
  return own;
}

/// What fits of `start`, and then of `order`.
std::vector<Item> completed(const Model& model, std::vector<Item> start, ItemSpan order,
                            Stop& stop) {
  start.insert(start.end(), order.begin(), order.end());
  return take_greedily(model, start, stop);
}

}  // namespace

struct PackingRun::ComponentSlot {
  ComponentSlot(PackingRun& whole, Subpacking cut, Stop& stop)
      : items(std::move(cut.items)),
        model(std::move(cut.packing), stop),
        incumbent([this, &whole](const auto&, Weight new_value, Weight new_bound) {
          whole.count(*this, new_value, new_bound);
        }) {}

  /// In the kernel.
  std::vector<Item> items;
  Model model;
  SetIncumbent incumbent;
  ComponentSums counted;
};

PackingRun::PackingRun(const Packing& packing, SetIncumbent& incumbent, ItemSpan start,
                       InstanceKind kind, const Run& run, Stop& stop)
    : packing_(packing),
      incumbent_(incumbent),
      kind_(kind),
      run_(run),
      scheduler_(std::in_place, incumbent, run, TurnLength{}) {
  // Left out, it still applies the row rules, on which the engines rely.
  const bool in_full = run.uses(EngineId::presolve);
  const Turn turn(in_full ? std::optional(EngineId::presolve) : std::nullopt, incumbent,
                  run.statistics, stop);
  presolved_.emplace(packing, in_full, stop, run.proof);
  sums_.value = sums_.bound = presolved_->offset();
  split(start, stop);
  publish(true);
}

PackingRun::~PackingRun() = default;

void PackingRun::split(ItemSpan start, Stop& stop) {
  const Model kernel = presolved_->take_kernel();
  kernel_size_ = kernel.item_count();
  const auto in_start = as_flags(presolved_->project({start.begin(), start.end()}), kernel_size_);
  const Components components = connected_components(kernel.rows, kernel.rows_of, stop);
  SubpackingCutter cutter(kernel);
  for (std::uint32_t index = 0; index < components.count(); ++index) {
    stop.check(1000);
    const ItemSpan items = components.items[index];
    ComponentSlot& slot = slots_.emplace_back(
        *this, cutter.cut({items.begin(), items.end()}, kernel.capacities, stop), stop);
    const Model& model = slot.model;
    ProofLog* proof = run_.proof;
    if (proof != nullptr) proof = &proof->add_component(presolved_->origins(items), model.weights);
    slot.incumbent.tighten(quick_bound(model, stop, proof));
    count(slot, 0, slot.incumbent.bound());
    const std::vector<Item> order = least_crowded_first(model, stop);
    for (const auto& first : {flagged_among(items, in_start), std::vector<Item>()}) {
      const std::vector<Item> chosen = completed(model, first, order, stop);
      slot.incumbent.offer(chosen, model.weight_of(chosen));
    }
    const auto create = [this, &slot, index, proof](Stop&) {
      Run own = run_.nested(run_.seed + index);
      own.threads = run_.threads;
      own.proof = proof;
      return component_run(slot.model, slot.incumbent, kind_, own,
                           [this, &slot] { pass_cutoff_to(slot); });
    };
    const auto size = static_cast<double>(items.size());
    if (!slot.incumbent.settled()) scheduler_->add(std::nullopt, {size, size}, {create});
  }
}

bool PackingRun::take_turn(std::uint64_t work, Stop& stop) {
  Budget budget(work, stop);
  bool goes_on = true;
  do {
    const std::uint64_t before = stop.spent();
    goes_on = scheduler_->take_turn(0, stop);
    work_since_lift_ += stop.spent() - before;
    publish(!goes_on || stop.spend());
  } while (goes_on && !budget.over());
  return goes_on && !incumbent_.settled();
}

void PackingRun::adopt(ItemSpan solution, Stop& stop) {
  stop.check(4 * packing_.item_count());
  const auto flags =
      as_flags(presolved_->project({solution.begin(), solution.end()}), kernel_size_);
  for (ComponentSlot& slot : slots_) {
    if (slot.incumbent.settled()) continue;
    const std::vector<Item> fitting = completed(slot.model, flagged_among(slot.items, flags),
                                                least_crowded_first(slot.model, stop), stop);
    cross_into(slot.incumbent, fitting, slot.model, stop);
  }
}

void PackingRun::finish() {
  scheduler_.reset();
  incumbent_.tighten(capped_bound(sums_.bound));
  const bool takes_ties = kind_ == InstanceKind::neighbourhood;
  if (sums_.value + (takes_ties ? 1 : 0) > incumbent_.value()) lift();
}

void PackingRun::count(ComponentSlot& slot, Weight value, Weight bound) {
  const std::lock_guard lock(mutex_);
  sums_.update(slot.counted, {value, bound});
}

/// A solution of the component matters only if it beats the cutoff with the others at their bounds.
void PackingRun::pass_cutoff_to(ComponentSlot& slot) {
  std::unique_lock lock(mutex_);
  const Weight of_the_others = capped_bound(sums_.bound - slot.counted.bound);
  lock.unlock();
  slot.incumbent.tighten_cutoff(incumbent_.cutoff() - of_the_others);
}

/// Lifting takes linear time, so among many components it cannot follow every gain.
void PackingRun::publish(bool is_urgent) {
  std::unique_lock lock(mutex_);
  const auto [value, bound] = sums_;
  lock.unlock();
  const bool is_due = work_since_lift_ >= tuning::kWorkPerItemBetweenLifts * packing_.item_count();
  if (value > incumbent_.value() && (is_urgent || is_due || value == bound)) lift();
  incumbent_.tighten(capped_bound(bound));
}

void PackingRun::lift() {
  work_since_lift_ = 0;
  std::vector<Item> in_kernel;
  for (const ComponentSlot& slot : slots_) {
    for (const Item own : slot.incumbent.solution()) in_kernel.push_back(slot.items[own]);
  }
  std::vector<Item> whole = presolved_->lift(std::move(in_kernel));
  const Weight value = packing_.weight_of(whole);
  incumbent_.offer_on_tie(std::move(whole), value);
}

}  // namespace locis::detail

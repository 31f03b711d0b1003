// A packing, presolved and split into components, each of which is a run of its own.
//
// A component's share of the work is its size. Engines use this class again for the smaller
// packings that they derive.
#pragma once

#include <atomic>
#include <deque>
#include <mutex>
#include <optional>
#include <vector>

#include "core/packing/presolve/presolve.hpp"
#include "core/run/incumbent.hpp"
#include "core/run/scheduler.hpp"

namespace locis::detail {

/// Several threads may take turns at once. After an exception, only `finish` may be called.
class PackingRun final : public Engine {
 public:
  /// It improves `incumbent`, and keeps references to it and to the packing. `start` need not fit
  /// together. Throws Stopped.
  PackingRun(const Packing& packing, SetIncumbent& incumbent, ItemSpan start, InstanceKind kind,
             const Run& run, Stop& stop);
  ~PackingRun() override;

  bool take_turn(std::uint64_t work, Stop& stop) override;
  bool has_room() const override { return scheduler_->has_room(); }

  /// Passes a solution from elsewhere on to the components. Only between turns. Throws Stopped.
  void adopt(ItemSpan solution, Stop& stop);

  /// Frees the engines, and gives the incumbent what it has not had yet. That of a neighbourhood
  /// also takes a tie, so that its search can cross plateaus.
  void finish();

 private:
  struct ComponentSlot;

  void split(ItemSpan start, Stop& stop);
  void count(ComponentSlot& slot, Weight value, Weight bound);
  void pass_cutoff_to(ComponentSlot& slot);
  void publish(bool is_urgent);
  void lift();

  const Packing& packing_;
  SetIncumbent& incumbent_;
  InstanceKind kind_;
  Run run_;
  std::optional<Presolved> presolved_;
  Item kernel_size_ = 0;
  std::deque<ComponentSlot> slots_;
  std::optional<Scheduler> scheduler_;
  std::atomic<std::uint64_t> work_since_lift_ = 0;

  std::mutex mutex_;  // guards the sums, and what each slot has added to them
  ComponentSums sums_;
};

}  // namespace locis::detail

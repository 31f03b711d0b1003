#pragma once

#include <atomic>
#include <memory>
#include <mutex>
#include <vector>

#include "core/packing/lp/fixing.hpp"
#include "core/packing/lp/relaxation.hpp"
#include "core/packing/model/conflicts.hpp"
#include "core/run/incumbent.hpp"
#include "core/run/run.hpp"

namespace locis::detail {

/// The latest version of what one engine works out for others; null before the first.
template <class T>
class Published {
 public:
  std::shared_ptr<const T> get() const {
    const std::lock_guard lock(mutex_);
    return latest_;
  }
  void set(std::shared_ptr<const T> version) {
    const std::lock_guard lock(mutex_);
    latest_.swap(version);
  }

 private:
  mutable std::mutex mutex_;
  std::shared_ptr<const T> latest_;
};

/// The latest solutions that searches ended with, for recombination.
class SolutionPool {
 public:
  void add(std::vector<Item> solution);
  bool has_enough_new() const;
  /// All of them; none counts as new afterwards.
  std::vector<std::vector<Item>> take();

 private:
  mutable std::mutex mutex_;
  std::vector<std::vector<Item>> solutions_;
  unsigned new_count_ = 0;
};

/// What the engines on one connected component of a kernel share, from any thread.
struct Component {
  /// Finds the conflicts. Throws Stopped.
  Component(Model& its_model, SetIncumbent& its_incumbent, const Run& its_run, Stop& stop)
      : model(its_model), incumbent(its_incumbent), run(its_run), conflicts(its_model, stop) {}

  /// The work of one sweep of annealing, in which searches are measured.
  std::uint64_t sweep_work() const { return 4 * model.item_count() + model.entry_count() / 4; }
  /// Whether the searches that follow the LP may begin.
  bool is_ready_to_dive() const;
  /// Whether those that solve neighbourhoods may, which need a good solution.
  bool is_ready_for_neighbourhoods() const;

  const Model& model;
  SetIncumbent& incumbent;
  Run run;
  Conflicts conflicts;

  /// The root LP, whose point and reduced costs guide the searches.
  Published<LinearRelaxation> root;
  /// The root LP as it was when a tree should begin, or begin anew.
  Published<LinearRelaxation> root_to_branch_on;
  /// What reduced costs leave open, once that is worth a restart.
  Published<Fixing> fixing;

  /// Even with cuts, the root LP is far above the incumbent.
  std::atomic<bool> has_weak_lp = false;

  SolutionPool pool;
  std::atomic<std::uint64_t> search_work = 0;
  std::atomic<unsigned> dives = 0;
};

}  // namespace locis::detail

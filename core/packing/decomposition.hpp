// A packing, presolved and split into components, on which search and proof take turns.
//
// The work comes in steps. Each goes to the search or proof that has had the least work for the
// size of its component, so one thread is reproducible, and further threads simply take steps too.
// The engines use this class again for the smaller packings that they derive.
#pragma once

#include <condition_variable>
#include <deque>
#include <mutex>
#include <set>
#include <tuple>
#include <vector>

#include "core/packing/presolve/presolve.hpp"

namespace locis::detail {

/// All members may be called from several threads.
class Decomposition {
 public:
  /// `start` need not fit together. `nesting` counts the neighbourhoods that this one lies within;
  /// only the outermost opens neighbourhoods. Throws Stopped.
  Decomposition(const Packing& packing, std::vector<Item> start, unsigned nesting,
                std::uint64_t seed, Stop& stop);
  ~Decomposition();

  /// Throws Stopped, after which only the results may be asked for.
  void step(Stop& stop);

  /// From now on, only solutions heavier than `floor` matter.
  void raise_floor(Weight floor);
  /// Whether no solution that matters is left to find.
  bool settled() const;

  Weight value() const;
  Weight bound() const;
  /// It weighs at least `value()`.
  std::vector<Item> chosen() const;

 private:
  struct Piece;
  struct Task {
    double debt;
    std::size_t piece;
    bool is_search;
    auto operator<=>(const Task&) const = default;
  };

  bool take_task(Task& task);
  void finish_task(Task task, std::uint64_t work);

  Presolved presolved_;
  unsigned nesting_;
  std::uint64_t seed_;
  std::vector<std::unique_ptr<Piece>> pieces_;
  mutable std::mutex mutex_;  // guards all below, and the pieces' bookkeeping
  std::condition_variable task_added_;
  std::set<Task> tasks_;
  Weight value_;
  Weight bound_;
  Weight floor_ = 0;
};

}  // namespace locis::detail

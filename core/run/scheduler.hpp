// Gives out turns to engines, on one thread or several.
//
// It is weighted fair queueing on counted work, so one thread is reproducible: the next turn goes
// to the engine that is furthest behind its share. A share shrinks while its engine improves
// neither the value nor the bound, and comes back when it does. The search that found the latest
// solution may claim more. A scheduler is an engine itself, which is how runs nest.
#pragma once

#include <condition_variable>
#include <deque>
#include <functional>
#include <memory>
#include <mutex>
#include <set>
#include <utility>
#include <vector>

#include "core/run/engine.hpp"
#include "core/run/lineup.hpp"
#include "core/run/run.hpp"

namespace locis::detail {

struct EngineFactory {
  /// Called in the engine's first turn. Null if there is nothing to do. May throw Stopped.
  std::function<std::unique_ptr<Engine>(Stop&)> create;
  /// If given, the engine waits while this is false, and saves up no turns meanwhile.
  std::function<bool()> ready = nullptr;
};

class Scheduler final : public Engine {
 public:
  Scheduler(const Gap& incumbent, const Run& run, TurnLength length)
      : incumbent_(incumbent), statistics_(run.statistics), length_(length) {}

  /// Before the first turn, which goes to the first engine that was added. One without a name is a
  /// nested run whose own engines have names.
  void add(std::optional<EngineId> id, Share share, EngineFactory factory);

  /// Gives out at least one turn. False once the incumbent is settled or no engine can go on.
  bool take_turn(std::uint64_t work, Stop& stop) override;
  bool has_room() const override;

 private:
  struct Task {
    std::optional<EngineId> id;
    Share share;
    EngineFactory factory;
    std::unique_ptr<Engine> engine = nullptr;
    std::uint64_t spent = 0;
    std::uint64_t spent_at_progress = 0;
    double present_share = share.full;
    /// The sum of each turn's work over the share that it had then.
    double virtual_time = 0;
    /// When its next turn would end in virtual time; its key in the queue.
    double deadline = 0;
    unsigned threads = 0;
    bool has_engine = false;
    bool retired = false;
  };
  struct Outcome {
    std::uint64_t work = 0;
    bool progressed = false;
    bool goes_on = false;
    std::optional<double> promise;
    bool improved_value = false;
  };

  bool give_turn(Stop& stop);
  std::optional<std::size_t> claim();
  Outcome run_task(Task& task, std::uint64_t work, Stop& stop);
  void release(std::size_t index, const Outcome& outcome);
  bool leads(std::size_t index) const;
  void enqueue(std::size_t index);
  std::uint64_t turn_of(const Task& task) const;

  const Gap& incumbent_;
  Statistics* statistics_;
  TurnLength length_;

  mutable std::mutex mutex_;  // guards all below, but for an engine that is in its turn
  std::condition_variable turn_ended_;
  std::deque<Task> tasks_;
  std::set<std::pair<double, std::size_t>> queue_;
  std::vector<std::size_t> waiting_;
  std::optional<std::size_t> latest_improver_;
  unsigned threads_at_work_ = 0;
  double virtual_time_ = 0;  // at which an engine joins that has waited
};

/// Gives the engine turns on so many threads until it has nothing left to do. The first thread to
/// end or throw stops the others, and its exception is thrown here. Stopped never hides another
/// exception.
void run_to_end(Engine& engine, unsigned threads, Stop& stop);

}  // namespace locis::detail

// What each engine did: the statistics of a run, and the turns that add to them.
#pragma once

#include <array>
#include <atomic>
#include <chrono>
#include <cstdint>
#include <optional>
#include <vector>

#include "core/run/engine_id.hpp"
#include "core/run/stop.hpp"

namespace locis::detail {

/// What a turn and a scheduler need to know of an incumbent, whatever its form.
class Gap {
 public:
  /// By how much a solution could still beat the cutoff.
  virtual std::uint64_t gap() const = 0;
  /// Whether no solution that matters is left to find.
  bool settled() const { return gap() == 0; }

 protected:
  ~Gap() = default;
};

class Statistics {
 public:
  /// Of the engines that had a turn.
  std::vector<EngineStats> engines() const;

 private:
  friend class Turn;
  struct Totals {
    std::atomic<std::uint64_t> turns = 0;
    std::atomic<std::uint64_t> work = 0;
    std::atomic<std::uint64_t> nanoseconds = 0;
    std::atomic<std::uint64_t> values = 0;
    std::atomic<std::uint64_t> bounds = 0;
  };
  std::array<Totals, kEngineCount> totals_;
};

/// Adds the figures of a further search to `totals`, engine by engine.
void add_statistics(const std::vector<EngineStats>& more, std::vector<EngineStats>& totals);

/// One engine's stretch of work on this thread, for as long as the object lives. The turns of a
/// nested run count for their own engines if they have the same statistics, and else for this one.
class Turn {
 public:
  /// `statistics` may be null. A turn without an engine only passes work on to a nested run.
  Turn(std::optional<EngineId> engine, const Gap& incumbent, Statistics* statistics, Stop& stop);
  Turn(const Turn&) = delete;
  Turn& operator=(const Turn&) = delete;
  ~Turn();

  /// With that of nested turns.
  std::uint64_t work() const { return stop_.spent() - spent_before_; }
  bool improved_value() const { return values_ > 0; }
  bool improved_bound() const { return bounds_ > 0; }

  /// An incumbent calls these. They count for this thread's innermost turn on that incumbent.
  static void credit_value(const Gap& incumbent);
  static void credit_bound(const Gap& incumbent);

  /// `Stop::check` for this thread's innermost turn, if there is one. It serves local systems with
  /// long steps, whose public interface has no Stop.
  static void check(std::uint64_t work);

 private:
  using Clock = std::chrono::steady_clock;
  static Turn* innermost_on(const Gap& incumbent);

  std::optional<EngineId> engine_;
  const Gap& incumbent_;
  Statistics* statistics_;
  Stop& stop_;
  Turn* outer_;
  std::uint64_t spent_before_;
  Clock::time_point began_;
  std::uint64_t nested_work_ = 0;
  Clock::duration nested_time_{};
  std::uint64_t values_ = 0;
  std::uint64_t bounds_ = 0;
};

}  // namespace locis::detail

// The one object that carries the limits on time, work and memory, and cancellation, to every loop.
//
// A unit of work is about one step of an inner loop: a few nanoseconds, so that 2e8 units take
// roughly a second. Engines take turns by work and never by the clock, which keeps a run with a
// work limit reproducible.
#pragma once

#include <atomic>
#include <chrono>
#include <cstdint>
#include <limits>
#include <memory>

#include "locis/error.hpp"
#include "locis/solve.hpp"

namespace locis::detail {

/// Thrown by `Stop::check`, out of a step that has no partial result to give.
class Stopped : public Error {
 public:
  Stopped() : Error("the run was stopped") {}
};

class Background;

/// Each thread has its own Stop, from `for_thread`.
class Stop {
 public:
  static constexpr std::uint64_t kUnlimited = std::numeric_limits<std::uint64_t>::max() / 4;

  /// Never stops by itself.
  Stop();
  /// The time limit counts from now.
  explicit Stop(const Options& options);
  /// Stops at the n-th call of `spend`, on it or on its slices. For tests of interruption.
  static Stop at_poll(std::uint64_t n);

  Stop(const Stop&) = delete;
  Stop& operator=(const Stop&) = delete;
  ~Stop();

  /// Counts work, and says whether to stop. Once true, it stays true.
  bool spend(std::uint64_t work = 1) {
    spent_ += work;
    return spent_ >= next_poll_ && poll();
  }
  /// `spend`, but throws Stopped.
  void check(std::uint64_t work = 1) {
    if (spend(work)) throw Stopped();
  }
  /// Looks at the clock now.
  bool stopped() { return poll(); }

  /// A turn of at most `work`, which also ends when this Stop does. Its work is charged to this
  /// Stop when it is destroyed; do not use this Stop in the meantime.
  Stop slice(std::uint64_t work) { return {*this, work, this}; }
  /// For another thread: the same deadline and cancellation, and the work that is left. It also
  /// ends when `done` is set.
  Stop for_thread(const std::atomic<bool>& done) const { return {*this, done}; }
  /// A slice that ends after this share of the time and of the work that are left.
  Stop share(double fraction) { return {*this, fraction}; }

  std::uint64_t spent() const { return spent_; }
  std::uint64_t work_left() const { return limit_ > spent_ ? limit_ - spent_ : 0; }
  double seconds_elapsed() const;
  /// `finished` until it has stopped.
  StopReason reason() const { return reason_; }

  /// The threads of the whole run that no engine waits for; null unless it began from Options.
  std::shared_ptr<Background> background() const;
  /// For the end of a public call: joins those threads. Once the time is up or the run is
  /// cancelled, it waits only a moment more, and leaves the rest to end by themselves.
  void join_background();

 private:
  using Clock = std::chrono::steady_clock;
  struct PollCount {
    std::uint64_t polls;
  };
  struct Shared;
  struct Flag {
    const std::atomic<bool>* raised;
    std::shared_ptr<const Flag> next;
  };

  explicit Stop(PollCount count);
  Stop(const Stop& outer, std::uint64_t work, Stop* charged);
  Stop(const Stop& outer, const std::atomic<bool>& done);
  Stop(Stop& outer, double fraction);
  bool poll();
  StopReason look();
  bool is_cancelled() const;

  Clock::time_point began_ = Clock::now();
  Clock::time_point deadline_ = Clock::time_point::max();
  std::shared_ptr<const Flag> flags_;
  std::shared_ptr<Shared> shared_;
  std::shared_ptr<std::atomic<std::int64_t>> polls_left_;
  Stop* charged_ = nullptr;
  std::uint64_t limit_ = kUnlimited;
  std::uint64_t spent_ = 0;
  std::uint64_t next_poll_ = 0;
  StopReason reason_ = StopReason::finished;
};

}  // namespace locis::detail

#pragma once

#include <cstdint>
#include <optional>

#include "core/support/stop.hpp"

namespace locis::detail {

/// A search on a formula that works in turns, and gives what it finds to a shared Incumbent.
class Engine {
 public:
  virtual ~Engine() = default;
  /// Goes on for about `work`, and ends a step that it has begun. False if it has nothing left to
  /// do. It may throw Stopped, and gets no further turn once `stop` has ended.
  virtual bool take_turn(std::uint64_t work, Stop& stop) = 0;
  /// From 0 to 1, if it can tell how far it is on the way to a proof.
  virtual std::optional<double> part_done() const { return std::nullopt; }
};

/// Measures a turn against the run's Stop.
class Turn {
 public:
  Turn(std::uint64_t work, Stop& stop) : stop_(stop), end_(stop.spent() + work) {}

  bool over() { return stop_.spend() || stop_.spent() >= end_; }
  std::uint64_t left() const { return end_ > stop_.spent() ? end_ - stop_.spent() : 0; }

 private:
  Stop& stop_;
  std::uint64_t end_;
};

}  // namespace locis::detail

#pragma once

#include <cstdint>
#include <optional>

#include "core/run/stop.hpp"

namespace locis::detail {

/// A search or a bound that works in turns of counted work, keeps its state between them, and gives
/// what it finds to an incumbent.
class Engine {
 public:
  virtual ~Engine() = default;

  /// Goes on for about `work`, and ends a step that it has begun. False if it has nothing left to
  /// do. It may throw Stopped, and gets no further turn once `stop` has ended.
  virtual bool take_turn(std::uint64_t work, Stop& stop) = 0;

  /// How many times its full share it deserves, if it can tell better than its recent progress
  /// does. It is above 1 only if the engine expects to settle the instance soon.
  virtual std::optional<double> promise() const { return std::nullopt; }

  /// Whether a further thread may take a turn while others are in theirs. Any thread may ask.
  virtual bool has_room() const { return false; }
};

/// The work of one turn. Unlike a slice of the Stop, its end throws nothing.
class Budget {
 public:
  Budget(std::uint64_t work, Stop& stop) : stop_(stop), end_(stop.spent() + work) {}

  bool over() { return stop_.spend() || stop_.spent() >= end_; }
  std::uint64_t left() const { return end_ > stop_.spent() ? end_ - stop_.spent() : 0; }

 private:
  Stop& stop_;
  std::uint64_t end_;
};

}  // namespace locis::detail

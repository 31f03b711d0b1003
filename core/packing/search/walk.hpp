#pragma once

#include <vector>

#include "core/packing/model/model.hpp"

namespace locis::detail {

/// How a walk treats an item.
struct Offer {
  Item item;
  /// How often a sweep offers it a place, on average; above 0.
  float rate = 1;
  /// Its own temperature, as a multiple of the sweep's.
  float heat = 1;
  /// Counts as a loss, beside the weight of its rivals.
  float handicap = 0;
};

/// A solution that changes by Metropolis moves: an item is offered a place, and its rivals leave.
/// It begins with items that fit together, and are all among its offers.
class Walk {
 public:
  virtual ~Walk() = default;

  /// Accepts a loss d with probability exp(-d / temperature). It ends early once the value is above
  /// `to_beat`. Throws Stopped, and still holds a solution then.
  virtual void sweep(double temperature, Weight to_beat, Stop& stop) = 0;

  virtual Weight value() const = 0;
  virtual std::vector<Item> chosen() const = 0;
};

}  // namespace locis::detail

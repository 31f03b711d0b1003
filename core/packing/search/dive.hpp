// Rounds the relaxation a little at a time: takes the highest of the fractional items, lets the
// others adjust, and now and then cuts again. The cost is about log(items) / pace rounds of passes.
#pragma once

#include <optional>
#include <vector>

#include "core/packing/state/component.hpp"
#include "core/support/random.hpp"

namespace locis::detail {

class Dive {
 public:
  /// `pace` is the share of the fractional mass that a step takes.
  Dive(const Component& component, LinearRelaxation root, double pace, std::uint64_t seed);

  /// Goes on for about `work`, and returns the solution once it has ended. When it is stopped, it
  /// rounds what is left at once if the model is quick to finish, and else throws Stopped.
  std::optional<std::vector<Item>> advance(std::uint64_t work, Stop& stop);

 private:
  bool step(Stop& stop);
  std::vector<Item> next_to_take(Stop& stop);
  void take(Item item);

  const Component& component_;
  LinearRelaxation relaxation_;
  double pace_;
  Random random_;
  double weight_exponent_;
  double noise_;
  std::vector<std::uint32_t> room_;
  unsigned rounds_ = 0;
};

}  // namespace locis::detail

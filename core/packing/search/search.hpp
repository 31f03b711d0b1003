// The engines that look for solutions of a component.
#pragma once

#include <memory>
#include <vector>

#include "core/packing/state/component.hpp"
#include "core/run/engine.hpp"
#include "core/support/random.hpp"

namespace locis::detail {

/// A turn is one move from the incumbent, whose result is crossed with it.
class PackingSearch : public Engine {
 public:
  PackingSearch(Component& component, std::uint64_t seed) : component_(component), random_(seed) {}

  bool take_turn(std::uint64_t work, Stop& stop) final;
  /// None where the LP is weak, since most searches follow it.
  std::optional<double> promise() const override {
    return component_.has_weak_lp ? std::optional(0.0) : std::nullopt;
  }

 protected:
  /// Items that fit together; none if the move goes on in the next turn. `root` is null until there
  /// is an LP.
  virtual std::vector<Item> move_from(const std::vector<Item>& solution,
                                      const LinearRelaxation* root, Stop& stop) = 0;

  Component& component_;
  Random random_;
};

std::unique_ptr<Engine> annealing_search(Component& component, std::uint64_t seed);
/// For a component that `is_ready_to_dive`.
std::unique_ptr<Engine> diving_search(Component& component, std::uint64_t seed);

}  // namespace locis::detail

#pragma once

#include <algorithm>
#include <cmath>
#include <string>
#include <vector>

#include "apps/generate/families.hpp"
#include "core/support/random.hpp"
#include "locis/error.hpp"

namespace locis::detail {

inline void require_range(const std::string& flag, double value, std::uint64_t least,
                          std::uint64_t most) {
  if (value >= static_cast<double>(least) && value <= static_cast<double>(most)) return;
  throw Error(flag + " must be from " + std::to_string(least) + " to " + std::to_string(most));
}

/// The random choices that the families share.
class Draws : public Random {
 public:
  /// The most distinct vertices in one draw, which takes time quadratic in their number.
  static constexpr std::uint32_t kMostDistinct = 1000;
  static constexpr std::uint32_t kMostVertices = 500'000'000;

  Draws(const FamilyShape& shape, std::uint32_t least_vertices)
      : Random(shape.seed), shape_(shape) {
    require_range("--skew", shape.skew, 1, 100);
    require_range("--max-weight", shape.max_weight, 1, 1'000'000'000);
    require_range("the number of vertices or variables", shape.vertices, least_vertices,
                  kMostVertices);
  }

  /// `count` different numbers from 1 to `last`, in ascending order. Low ones are the hubs.
  const std::vector<std::uint32_t>& distinct(std::uint32_t count, std::uint32_t last) {
    drawn_.clear();
    for (std::uint32_t left = last; drawn_.size() < count; --left) {
      auto number = 1 + static_cast<std::uint32_t>(left * std::pow(unit(), shape_.skew));
      auto place = drawn_.begin();
      for (; place != drawn_.end() && *place <= number; ++place) ++number;
      drawn_.insert(place, number);
    }
    return drawn_;
  }

  std::uint32_t weight() { return 1 + below(shape_.max_weight); }

 private:
  const FamilyShape& shape_;
  std::vector<std::uint32_t> drawn_;
};

}  // namespace locis::detail

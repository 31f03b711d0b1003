// The numbers that steer the searches of an instance with demands.
#pragma once

#include <cstdint>

namespace locis::detail::tuning {

/// The share of the time that the first search gets, with the full rewards, and the most work.
inline constexpr double kShareOfFullRewards = 0.2;
inline constexpr std::uint64_t kMostWorkOfFullRewards = 1'000'000'000;
/// If that search leaves open whether more vertices could be served or more edges kept, it gets
/// this share of the rest too.
inline constexpr double kShareUntilBestStanding = 0.6;
/// The first light reward, as a multiple of the heaviest weight, and the factor for each later one.
inline constexpr int kLightReward = 2;
inline constexpr int kLightRewardGrowth = 4;
/// The share of the remaining time that each search with light rewards gets.
inline constexpr double kShareOfLightRewards = 0.7;

}  // namespace locis::detail::tuning

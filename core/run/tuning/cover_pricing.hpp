// The numbers that tune the pricing of a set cover. None can make a result false.
#pragma once

#include <cstddef>
#include <cstdint>

namespace locis::detail::tuning {

/// With fewer, a search is as quick on all the sets, and the packing solver's LP serves.
inline constexpr std::size_t kLeastSetsPerElement = 15;
/// A step's length, as a share of what would close the gap. Prices are good once it has shrunk to
/// the last, and are taken up again between two searches.
inline constexpr double kFirstPricePace = 0.5;
inline constexpr double kLaterPricePace = 0.01;
inline constexpr double kLastPricePace = 0.001;
inline constexpr double kPaceGrowth = 1.05;
inline constexpr double kPaceShrinkage = 0.98;
/// A poor incumbent would make steps far too long, so the gap counts up to this share of the bound.
inline constexpr double kWidestPriceGap = 0.1;
/// What the newest subgradient counts for in the direction.
inline constexpr double kNewestSubgradient = 0.05;
/// A search gets so many sets for each element, and a random number more, at prices with this
/// noise.
inline constexpr std::size_t kLeastCheapSets = 4;
inline constexpr std::size_t kMoreCheapSets = 8;
inline constexpr double kPriceNoise = 0.03;
/// Each further search is a quarter longer.
inline constexpr std::uint64_t kFirstCheapSetWork = 100'000'000;

}  // namespace locis::detail::tuning

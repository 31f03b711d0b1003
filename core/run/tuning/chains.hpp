// The numbers that tune annealing by chains of flips. None can make a result false.
#pragma once

#include <cstddef>
#include <cstdint>

namespace locis::detail::tuning {

/// In mean weights of a false clause, each round draws its first temperature from this range, and
/// each move what a broken clause counts for.
inline constexpr double kLeastChainHeat = 0.7;
inline constexpr double kMostChainHeat = 3;
inline constexpr double kLeastBreakCost = 2;
inline constexpr double kMostBreakCost = 50;
/// A round's last temperature, as a share of its first.
inline constexpr double kChainCooling = 0.13;
/// Each round is longer than the one before.
inline constexpr double kChainRoundGrowth = 1.5;
inline constexpr std::uint64_t kFirstChainRoundPerLiteral = 30;
/// The chains that begin in a long hard clause; the others begin in a soft one.
inline constexpr double kShareOfChoices = 0.4;
/// Between two looks at the temperature and the incumbent.
inline constexpr int kChainsBetweenLooks = 16;
/// A chain that chooses or flips more hardly ever ends well.
inline constexpr unsigned kMostChoicesInAChain = 12;
inline constexpr std::size_t kLongestChain = 300;
/// A longer clause is mended by the best of a sample.
inline constexpr std::size_t kMostCandidatesToMend = 30;

}  // namespace locis::detail::tuning

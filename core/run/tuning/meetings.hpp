// The numbers that steer the colouring of pairs with slots.
#pragma once

#include <cstdint>

namespace locis::detail::tuning {

/// The steps of one round of colouring, for each chosen pair.
inline constexpr std::uint64_t kColouringStepsPerPair = 40;
/// After each round that leaves pairs without a slot, the pairs are chosen again.
inline constexpr unsigned kColouringRounds = 30;
/// If a round leaves a larger share of the pairs without a slot, the times decide which pairs meet,
/// and the LP is the better guide.
inline constexpr double kMostShareWithoutSlot = 0.02;
/// The chance to take a slot from two pairs at once, where no slot can be taken from just one.
inline constexpr double kChanceOfTwoEvictions = 0.05;

/// When the pairs are chosen again, a unit of weight has this many parts. A pair that has a slot
/// gains one part, and a pair loses `kPartsPerFailure` for each round that it ended without one.
inline constexpr std::int64_t kPartsOfAWeight = 64;
inline constexpr std::int64_t kPartsPerFailure = 16;

}  // namespace locis::detail::tuning

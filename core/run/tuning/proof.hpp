// The numbers that limit a proof. None can make a result false.
#pragma once

#include <cstddef>
#include <cstdint>

namespace locis::detail::tuning {

/// The odd sets of one matching may have so many terms, which take about 20 bytes each.
inline constexpr std::size_t kMostTermsOfOddSets = 50'000'000;
/// No cut is made from a longer chain of cuts, which is freed by recursion.
inline constexpr std::uint32_t kDeepestCut = 1000;
/// A tree's leaves are kept until it is done. It is given up at so many multipliers, of 32 bytes.
inline constexpr std::size_t kMostMultipliersOfATree = 20'000'000;
/// The search leaves this share of its time for writing the proof.
inline constexpr double kShareForWritingAProof = 0.1;

}  // namespace locis::detail::tuning

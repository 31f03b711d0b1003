// The numbers that tune annealing on packings. None can make a result false.
#pragma once

#include <cmath>
#include <cstddef>
#include <cstdint>

namespace locis::detail::tuning {

/// Each run draws its own number from it, since the best one varies with the model.
struct Range {
  double low;
  double high;
};

struct AnnealingRegime {
  /// The first temperature, in mean weights of the start's items, and the last as a share of it.
  Range hottest;
  double cooling;
  /// An item's own temperature grows with this power of its weight.
  Range heat_exponent;
  /// How often a sweep offers a place to an item that the LP does not use.
  Range least_rate;
  /// What the LP holds against an item counts so many times as a loss. Above this share of the
  /// item's weight, it gets no offer.
  Range handicap;
  double most_loss;
};

/// Solutions freeze in a narrow band of temperatures.
inline constexpr AnnealingRegime kWithEqualWeights{.hottest = {0.13, 0.18},
                                                   .cooling = 0.66,
                                                   .heat_exponent = {0, 0},
                                                   .least_rate = {0.02, 0.08},
                                                   .handicap = {1, 2},
                                                   .most_loss = 0.4};
/// Losses come in all sizes, and heavy items must melt together with light ones.
inline constexpr AnnealingRegime kWithVariedWeights{.hottest = {0.25, 0.45},
                                                    .cooling = 0.2,
                                                    .heat_exponent = {0.6, 1.2},
                                                    .least_rate = {0.01, 0.08},
                                                    .handicap = {0, 1},
                                                    .most_loss = 0.5};
/// Good solutions have items that the LP does not use.
inline constexpr AnnealingRegime kWithWeakLp{.hottest = {0.15, 0.3},
                                             .cooling = 0.7,
                                             .heat_exponent = {0, 1},
                                             .least_rate = {0.1, 0.7},
                                             .handicap = {0, 1},
                                             .most_loss = HUGE_VAL};

/// How often a sweep offers a place to an item at 1 in the LP; the rate follows the square root.
inline constexpr float kRateOfAWholeItem = 0.5F;
/// An item with a lower rate gets no offer, which makes the walk's graph smaller.
inline constexpr double kLeastRate = 0.03;

/// Where rows are so wide that they make more pairs, a move on the rows is the cheaper one.
inline constexpr std::size_t kMostPairsPerEntryToWalk = 100;

/// Crossovers get one in so many of a run's work, once this share of the run has passed.
inline constexpr std::uint64_t kCrossoverOneIn = 10;
inline constexpr double kTooHotToCross = 0.3;

/// A run lasts this many sweeps, or one in this many of all search so far, so that runs grow.
inline constexpr std::uint64_t kLeastSweeps = 20;
inline constexpr std::uint64_t kAnnealingOneIn = 10;
/// Where the LP is weak, the draws matter more than the length, so runs grow more slowly.
inline constexpr std::uint64_t kAnnealingOneInWithWeakLp = 30;

/// Cool annealing polishes a dive's result, for one in this many of the dive's work. It begins at
/// this multiple of a full run's last temperature.
inline constexpr std::uint64_t kPolishOneIn = 7;
inline constexpr double kPolishHeat = 1.1;
inline constexpr double kPolishCooling = 0.6;

}  // namespace locis::detail::tuning

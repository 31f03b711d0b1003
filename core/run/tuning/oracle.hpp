// The numbers that tune the engines on the oracle form. None can make a result false.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>

namespace locis::detail::tuning {

/// What one sweep of exchanges costs for each end of an edge.
inline constexpr std::uint64_t kSweepWorkPerEnd = 20;
/// The first turn, in sweeps and at least. Each step is linear in the system, so less would be
/// waste.
inline constexpr std::uint64_t kSweepsPerTurn = 8;
inline constexpr std::uint64_t kLeastOracleTurn = 100'000;
/// A turn is one run of annealing, and long runs are much better than short ones.
inline constexpr double kOracleTurnGrowth = 0.5;

/// The first descent ends after this many rounds without a gain.
inline constexpr unsigned kIdleRoundsAtTheStart = 4;
/// Leaves the rest of the run to the search, in case the system is too large for intersection.
inline constexpr double kShareOfIntersection = 0.7;

/// In mean chosen weights. Mild runs, for half a turn, alternate with full ones.
inline constexpr double kMildHeat = 0.06;
inline constexpr double kFullHeat = 0.25;
/// Skipping some edges keeps a sweep from undoing the last one move for move.
inline constexpr double kChanceOfAnOffer = 0.75;

/// CaDiCaL seldom proves a larger component.
inline constexpr std::size_t kMostEdgesToProve = 2'000;
/// Its first turn on a component settles most tiny ones; later ones double its work.
inline constexpr std::uint64_t kFirstComponentTurn = 100'000;
inline constexpr double kComponentTurnGrowth = 1;

/// The Lagrangian's step in round t is this over the root of t.
inline constexpr double kSplitStep = 0.4;
/// No end's share of a weight falls below this, so that it can grow again.
inline constexpr double kLeastSplitShare = 0.001;

/// For long intervals: the size of the rows that are listed, so many and so many more for each end
/// of an edge. The packing solver is slow on more.
inline constexpr std::size_t kListedEntries = 1'000'000;
inline constexpr std::size_t kListedEntriesPerEnd = 2;
/// Rows that are this many times larger are left unlisted at first, even if they would fit.
inline constexpr std::size_t kTimesTooManyEntries = 4;
/// Up to so many choices of edges are priced, each after these calls of the LP, until the edges
/// left out add no more than this share to the bound.
inline constexpr unsigned kMostPricingRounds = 5;
inline constexpr double kPricingTolerance = 0.001;
inline constexpr std::array kPricingPasses = {20U, 20U, 20U, 60U, 100U};

}  // namespace locis::detail::tuning

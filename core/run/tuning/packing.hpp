// The numbers that tune the packing solver. None can make a result false.
#pragma once

#include <cstddef>
#include <cstdint>

namespace locis::detail::tuning {

// Turns.

/// A turn is one step, of its own length. This is what a step is expected to cost at least.
inline constexpr std::uint64_t kPackingTurn = 100'000;
/// A better solution is lifted through presolve once this much work for each item has passed.
inline constexpr std::uint64_t kWorkPerItemBetweenLifts = 20;

// The conflict graph.

/// A wider row gives no pairs, so a hub never becomes its square.
inline constexpr std::size_t kWidestNarrowRow = 1000;
/// That width falls until the distinct pairs are no more than so many, and so many more for each
/// entry of the rows, up to 400 MB. With few rows and many items, wider rows than
/// pairs are used all or none, and only within the first number: pairs would only repeat what the
/// rows say.
inline constexpr double kPairsAlwaysAllowed = 3e6;
inline constexpr double kPairsPerEntry = 48;
inline constexpr double kMostConflictPairs = 1e8;
/// Rows overlap, so the share of the pairs that are distinct is estimated from this many items.
inline constexpr std::uint32_t kItemsSampledForPairs = 200;
/// Up to this many items, a bit matrix notes the pairs that cliques cover, and so skips most rows.
inline constexpr std::uint32_t kMostItemsForPairMatrix = 5000;
/// Noting a wider clique there costs more than it saves.
inline constexpr std::size_t kWidestNotedClique = 200;

// Presolve.

/// The conflict rules may take this share of the run, and then yield what they have.
inline constexpr double kConflictRulesShare = 0.25;
/// The rules that are quadratic in the degree stop here.
inline constexpr std::uint32_t kCheapDegree = 12;
/// Folding and twins seldom apply above this degree.
inline constexpr std::uint32_t kFoldDegree = 4;
/// Next to a hub, each application would pay for the hub's whole list.
inline constexpr std::uint32_t kHubDegree = 2000;
/// A confined set that grows past this seldom ends in a contradiction.
inline constexpr unsigned kMostConfined = 8;
/// Another pass for unconfined items follows only if the last dropped one in this many.
inline constexpr std::size_t kPassMustRemoveOneIn = 200;
/// Another round of both kinds of rules follows if the row rules left less than the first share of
/// the items, or the conflict rules no more than the second.
inline constexpr double kLeftByRowRules = 0.9;
inline constexpr double kLeftByConflictRules = 0.5;

// The augmented Lagrangian.

/// In mean weights: an item is in the working set if its reduced cost is nearly 0, and an
/// inequality if it has a dual or not much slack. Where weights vary, the point strays far in a
/// round, and a narrower margin makes the rounds diverge.
inline constexpr double kReducedCostMargin = 0.1;
inline constexpr double kSlackMargin = 0.6;
/// The penalty on an inequality's excess falls with its length. Softer ones make the duals converge
/// sooner, and the point later.
inline constexpr double kPenalty = 0.4;
inline constexpr double kPenaltyExponent = -0.8;
/// A dual drifts if it ends a round more than the first share of its travel from where it began,
/// and swings if less than the second. Its penalty then changes by these factors, within these
/// limits.
inline constexpr double kDriftShare = 0.9;
inline constexpr double kSwingShare = 0.4;
inline constexpr double kLeastDualTravel = 1e-4;
inline constexpr float kStiffening = 2;
inline constexpr float kSoftening = 0.8F;
inline constexpr float kLeastStiffness = 0.5F;
inline constexpr float kMostStiffness = 100;
/// The share of the full update that a dual takes; a full one oscillates.
inline constexpr float kDualStep = 0.8F;
/// Keeps the step of an item in few rows finite.
inline constexpr float kLeastCurvature = 0.1F;
/// A cut goes once it has had no dual for more rounds than this.
inline constexpr std::uint8_t kMostIdleRounds = 2;

// Sifting.

/// It serves a packing that has few rows: up to so many, with at least so many items for each.
inline constexpr std::uint32_t kFewRows = 2500;
inline constexpr std::uint32_t kManyItemsPerRow = 20;
/// So that a call takes about as long as with the other method.
inline constexpr unsigned kPassesForASiftingRound = 3;
/// Each row brings in so many items in a round. More make the simplex method slower than they save
/// rounds.
inline constexpr std::size_t kPricedForARow = 3;
inline constexpr double kPricingNoise = 0.2;
/// In shares of an item's weight: what it must gain to come in, and what it may lose to be there
/// from the start.
inline constexpr double kLeastPricedGain = 1e-6;
inline constexpr double kNearlyPriced = 0.01;

// Rounds at the root.

/// The first rounds are short and add no cuts, so that the searches get duals early.
inline constexpr unsigned kWarmUpRounds = 6;
inline constexpr unsigned kWarmUpPasses = 20;
inline constexpr unsigned kPassesPerRound = 100;
/// Cuts around a point that is far from the optimum only slow the passes down. So they wait until
/// the LP's error is below this share of the gap plus a little, or for this many rounds.
inline constexpr double kErrorShareForCuts = 0.3;
inline constexpr double kErrorForCuts = 0.05;
inline constexpr unsigned kMostRoundsBetweenCuts = 3;
/// Cuts have stalled when this many rounds closed less than this share of the gap.
inline constexpr std::size_t kRoundsToJudgeAStall = 8;
inline constexpr double kStallShare = 0.1;
/// Fewer rounds tell where the gap is this share of the bound.
inline constexpr std::size_t kRoundsToJudgeAHopelessGap = 2;
inline constexpr double kHopelessGap = 0.15;
/// What the LP deserves of its full share once the searches have their duals, unless it is weak.
inline constexpr double kPromiseAfterAStall = 0.1;
inline constexpr double kPromiseWhileCutting = 0.5;
/// The LP is weak if, with its first cuts, it is still this share above the incumbent.
inline constexpr double kWeakLpGap = 0.02;
/// A restart pays if reduced costs leave less than this share of the items open.
inline constexpr double kWorthARestart = 0.7;

// Cuts.

/// Items nearer than this to 0 or 1 are left out of the search for cliques.
inline constexpr float kCliqueNegligible = 0.005F;
/// Weaker cuts cost more in passes than they gain.
inline constexpr float kLeastCliqueViolation = 0.02F;
inline constexpr float kLeastZeroHalfViolation = 0.1F;
/// An item starts a search with so many times its value as its chance, so that each violated clique
/// has as many items that do.
inline constexpr float kSeedsInAClique = 6;
/// Bounds the search for a clique around one item.
inline constexpr unsigned kCliqueStepsPerItem = 200;
/// Items nearer than this to 0 or 1 count as integral in a zero-half sum.
inline constexpr float kZeroHalfNegligible = 0.002F;
/// A sum with more slack can hardly end in a violated cut.
inline constexpr float kMostZeroHalfSlack = 0.8F;
/// In the choice of a pivot, what a member and an odd column count for beside slack.
inline constexpr float kPivotMemberCost = 0.01F;
inline constexpr float kPivotColumnCost = 0.005F;
/// The most inequalities in one sum, which bounds the density of the cuts. After a stall it doubles
/// a random number of times, since a blossom can span hundreds of rows.
inline constexpr std::size_t kMembersOfACut = 30;
inline constexpr unsigned kMostMemberDoublings = 6;
/// From this size on, sums leave the columns' bounds out, whose slack would spoil them.
inline constexpr std::size_t kLargeSum = 100;

// Branching.

/// Above this, one simplex solve takes too long for a tree.
inline constexpr std::uint32_t kMostItemsToBranch = 10'000;
/// Branching closes a gap of this many mean weights; a run that goes on tries one more for each so
/// many rounds.
inline constexpr double kGapToBranch = 2;
inline constexpr double kRoundsToWidenTheGap = 100;
/// A tree that needs more work than this gets a smaller share.
inline constexpr double kModestTree = 1e9;
/// The share of the tree that counts as done from the start, so that a new one gets its chance.
inline constexpr double kBenefitOfTheDoubt = 0.02;
/// In mean weights: a cut with a smaller dual stays out of the tree.
inline constexpr double kLeastDualOfACut = 1e-3;
/// Strong branching, for items without pseudo-costs.
inline constexpr unsigned kProbesPerNode = 4;
inline constexpr int kPivotsPerProbe = 30;
/// Keeps a turn short while a node's LP is far from solved.
inline constexpr int kPivotsPerStep = 500;

// Enumeration.

/// It suits up to the first size, or up to the second from this density on.
inline constexpr std::uint32_t kMostItemsToEnumerate = 100;
inline constexpr std::uint32_t kMostDenseItemsToEnumerate = 1500;
inline constexpr double kLeastDensityToEnumerate = 0.09;
/// One step settles most tiny components before an LP is built for them.
inline constexpr std::uint64_t kEnumerationStep = 300'000;

// Dives.

/// Annealing gets this many sweeps first, which settle the easy components.
inline constexpr std::uint64_t kSweepsBeforeDives = 30;
/// A turn lasts so many sweeps and all the search so far, so that a slow dive blocks no other
/// engine.
inline constexpr std::uint64_t kLeastSweepsOfADiveTurn = 200;
/// The share of the fractional mass that a step takes. The first dive is quick, and later ones
/// approach the finest pace.
inline constexpr double kFirstPace = 0.07;
inline constexpr double kFinestPace = 0.015;
/// Each dive draws the power of the weight in an item's score, and its noise, so that dives differ.
inline constexpr double kLeastWeightExponent = 0.25;
inline constexpr double kMostWeightExponent = 0.75;
inline constexpr double kMostDiveNoise = 0.3;
/// An item this near to 0 or 1 needs no decision.
inline constexpr float kDiveIntegral = 0.015F;
/// Less than at the root, since a dive needs a good point and no bound.
inline constexpr unsigned kDivePasses = 15;
inline constexpr unsigned kDiveRoundsBetweenCuts = 4;
inline constexpr std::size_t kMembersOfADiveCut = 20;

// Neighbourhoods.

/// In mean weights: a region leaves out items whose reduced cost is worse than a draw from this
/// range.
inline constexpr double kLeastTolerance = 0.3;
inline constexpr double kMostTolerance = 1;
/// Regions of these sizes are mostly solved within their work.
inline constexpr double kSmallestPackingRegion = 500;
inline constexpr double kLargestPackingRegion = 3000;
/// A neighbourhood's work, for each of its entries and for this many more.
inline constexpr std::uint64_t kNeighbourhoodWorkPerEntry = 2000;
inline constexpr std::uint64_t kNeighbourhoodExtraEntries = 1000;
/// These two keep a region from paying for a hub again and again.
inline constexpr unsigned kMostReleasedFromARow = 4;
inline constexpr std::size_t kWidestRowSeenTwice = 1000;
/// Recombination takes the latest so many solutions; more make the union too hard. It waits for so
/// many new ones.
inline constexpr std::size_t kPoolSize = 4;
inline constexpr unsigned kNewForRecombination = 2;

// The certificate.

inline constexpr unsigned kCoverPasses = 60;
/// It ends after this many rounds that gain less than this.
inline constexpr unsigned kCoverRoundsWithoutGain = 15;
inline constexpr double kLeastCoverGain = 0.01;

}  // namespace locis::detail::tuning

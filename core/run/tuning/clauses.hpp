// The numbers that tune the engines on formulas. None can make a result false.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>

namespace locis::detail::tuning {

// Turns.

/// The first turn pays for an engine's set-up, which is linear in the formula.
inline constexpr std::uint64_t kLeastFormulaTurn = 1'000'000;
inline constexpr std::uint64_t kFormulaTurnPerLiteral = 30;
/// A small component, which may be one of thousands, has a shorter one.
inline constexpr std::uint64_t kSmallFormulaTurnPerLiteral = 300;
/// Turns grow with the work done, so that a long SAT call is interrupted rarely.
inline constexpr double kFormulaTurnGrowth = 0.25;
/// Beside hard clauses many engines compete, and shorter turns show sooner which of them gain. On a
/// huge formula, such a turn would end before its engine is set up.
inline constexpr std::size_t kMostLiteralsForShortTurns = 8'000'000;
inline constexpr std::uint64_t kPartialTurnsShorterBy = 3;
/// Core-guided search claims so many times its full share during its opening, and whenever its
/// bound is on course to close the gap.
inline constexpr double kLeadOfCores = 15;
inline constexpr std::uint64_t kLeastOpeningOfCores = 30'000'000;
inline constexpr std::uint64_t kOpeningOfCoresPerLiteral = 150;
inline constexpr std::size_t kMostLiteralsToOpenWithCores = 1'000'000;
/// On a larger formula with hard clauses, it waits for so much work for each literal, since
/// CaDiCaL's copy takes more time and memory than all our own engines. With no assignment yet, it
/// comes sooner.
inline constexpr std::uint64_t kWorkPerLiteralBeforeCores = 700;
inline constexpr std::uint64_t kWorkPerLiteralBeforeFirstModel = 200;
/// A bound gets its full share while its recent turns close this share of its gap. Each turn counts
/// for so much of the one after it.
inline constexpr double kPromisingBoundGain = 0.05;
inline constexpr double kBoundGainMemory = 0.8;
/// Each engine holds about a copy of the formula, so this limits the memory of further searches.
inline constexpr std::size_t kMostLiteralsInAllEngines = 100'000'000;
/// Random k-SAT is satisfiable up to about this many clauses for each variable, times 2^k.
inline constexpr double kSatisfiabilityThreshold = 0.7;

// CaDiCaL's work, which it does not tell. Fitted so that a unit takes as long as in our own loops.

inline constexpr std::uint64_t kSatWorkPerLiteral = 20;
inline constexpr std::uint64_t kSatWorkPerAssumption = 15;
inline constexpr std::uint64_t kSatWorkPerCall = 400;
inline constexpr std::uint64_t kSatWorkPerModelVariable = 12;
/// It asks whether to stop once in about ten decisions.
inline constexpr std::uint64_t kSatWorkPerPoll = 400;
/// A conflict costs a constant, a term in the root of the formula's size, and a linear one.
inline constexpr std::uint64_t kSatWorkPerConflict = 3000;
inline constexpr double kSatWorkPerConflictAndRoot = 30;
inline constexpr std::uint64_t kLiteralsPerConflictWork = 20;
inline constexpr std::uint64_t kSatWorkPerLearntLiteral = 10;
/// Past this, the tables leave the cache and adding a literal takes so many times as long.
inline constexpr std::size_t kCachedLiterals = 1'500'000;
inline constexpr std::uint64_t kUncachedFactor = 3;
/// From this size on, a step that cannot be interrupted may take a noticeable part of a second.
inline constexpr std::size_t kLiteralsForBackground = 300'000;

// Our own conflict-driven solver.

/// Times the terms of Luby's sequence.
inline constexpr std::uint64_t kConflictsBetweenRestarts = 50;
/// It forgets half of its learnt clauses at this many, and at so many more each time.
inline constexpr std::size_t kFirstLearntClauses = 3000;
inline constexpr std::size_t kMoreLearntClauses = 150;
/// How far the reasons of a learnt literal are followed to show it redundant.
inline constexpr unsigned kDeepestRedundancy = 30;

// All flip searches.

/// The first round lasts this long times the search's patience; each further one half as long
/// again.
inline constexpr std::uint64_t kLeastRoundWork = 2'000'000;
inline constexpr std::uint64_t kRoundWorkPerLiteral = 60;
inline constexpr double kRoundGrowth = 1.5;
/// Weights that take long to settle need long rounds, and several recipes need short ones.
inline constexpr double kSteadyPatience = 100;
inline constexpr double kCoverPatience = 20;
inline constexpr double kSoftPatience = 3;
inline constexpr double kPartialPatience = 1;
inline constexpr double kAnnealingPatience = 1;

// Dynamic weights.

struct WeightingRecipe {
  /// The improving flips that a step compares.
  std::uint32_t sample = 0;
  /// The chances of any improving flip, and of any flip in a false clause, in place of the best.
  double greedy_noise = 0;
  double walk_noise = 0;
  std::int64_t hard_step = 0;
  /// The objective's factor grows by 1, and then by this ratio. 0 keeps it at `first_factor`.
  double factor_growth = 0;
  double first_factor = 1;
  /// A soft penalty grows by this share of its first value, up to this multiple of it.
  double soft_step = 0;
  double soft_cap = 0;
  /// The chance that the raised soft penalties of true clauses fall instead.
  double smoothing = 0;
};

// clang-format off
/// After the settings of SPB-MaxSAT for weighted formulas, and for unweighted ones.
inline constexpr WeightingRecipe kWeightedRecipe{
    .sample = 90, .greedy_noise = 0.04, .walk_noise = 0.45, .hard_step = 28, .factor_growth = 1.001};
inline constexpr WeightingRecipe kUnweightedRecipe{
    .sample = 50, .greedy_noise = 0.07, .walk_noise = 0.1, .hard_step = 1, .factor_growth = 1.0007};

/// Each round takes the next recipe. Their number is odd, so that each meets both kinds of start.
inline constexpr std::array<WeightingRecipe, 5> kPartialRecipes{{
    // Each soft clause has a penalty of its own, as in NuWLS.
    {.sample = 50, .greedy_noise = 0.04, .walk_noise = 0.09, .hard_step = 1,
     .soft_step = 1, .soft_cap = 200, .smoothing = 0.001},
    // Hard clauses win quickly, where they are hard to satisfy.
    {.sample = 90, .greedy_noise = 0.04, .walk_noise = 0.45, .hard_step = 200, .factor_growth = 1.002},
    // The objective leads, where they are easy.
    {.sample = 15, .greedy_noise = 0.01, .walk_noise = 0.1, .hard_step = 1, .first_factor = 10,
     .soft_step = 0.1, .soft_cap = 10, .smoothing = 0.01},
    kWeightedRecipe,
    kUnweightedRecipe}};

inline constexpr std::array<WeightingRecipe, 3> kAllSoftRecipes{{
    // Penalties may drown the weights, where few clauses stay false.
    {.sample = 30, .greedy_noise = 0.005, .walk_noise = 0.02,
     .soft_step = 1, .soft_cap = 1000, .smoothing = 0.12},
    // They stay near the weights, where many do.
    {.sample = 90, .greedy_noise = 0.007, .walk_noise = 0.05,
     .soft_step = 0.02, .soft_cap = 2.5, .smoothing = 0.01},
    // Between the two.
    {.sample = 30, .greedy_noise = 0.005, .walk_noise = 0.02,
     .soft_step = 0.3, .soft_cap = 3, .smoothing = 0.1}}};
// clang-format on

// Row weighting.

/// The paid variables that a step compares.
inline constexpr std::uint32_t kCoverSample = 100;
/// So that a start far above the best cost does not make one long step.
inline constexpr int kMostDroppedPerStep = 100;

// Annealing, in typical gains of a flip. Rounds from a new start begin hot, and the others warm.

inline constexpr double kFlipsHot = 0.45;
inline constexpr double kFlipsWarm = 0.2;
inline constexpr double kFlipsCold = 0.04;

// SAT-based search.

/// Each pass draws its limit from this range. A soft clause that needs more is not worth waiting
/// for.
inline constexpr double kLeastConflictsPerCall = 50;
inline constexpr double kMostConflictsPerCall = 500;
/// A reset of the order of decisions visits every variable, so it waits for this much work each.
inline constexpr std::uint64_t kWorkPerVariableOfAnOrder = 4;
/// The share of the true clauses that a squeeze does not force.
inline constexpr double kLeastFreedGoals = 0.03;
inline constexpr double kMostFreedGoals = 0.4;
/// The most true clauses that are given up for one false one.
inline constexpr int kMostTraded = 20;
/// A pass ends after this much work without a gain; one in order gains late, and gets more.
inline constexpr std::uint64_t kIdleWork = 10'000'000;
inline constexpr std::uint64_t kIdleWorkPerLiteral = 100;
inline constexpr std::uint64_t kPatienceInOrder = 4;
/// The search goes on from an assignment that costs up to one in this many more than the incumbent.
inline constexpr std::uint64_t kDriftOneIn = 4;
/// A pass in order begins at the incumbent with this chance, and else where the last pass ended.
inline constexpr double kChanceToReturn = 0.5;
/// In doublings of the weight: how far noise may move a clause in the order of a pass.
inline constexpr double kMostOrderNoise = 3;

/// In the unit relaxation, the search gets one in this many parts once cores are wanted.
inline constexpr std::uint64_t kRelaxationSearchOneIn = 4;

// The LP over cores.

/// Weights are split for as long as a pass adds one in this many to the bound.
inline constexpr std::uint64_t kSplitGainOneIn = 200;
/// How far noise may move a goal in a pass: by this share of its weight, or this much of its value.
inline constexpr double kSplitNoise = 0.3;
inline constexpr double kMostPointNoise = 0.2;
/// Among goals of one value, those come first that the duals leave much of; up to this advantage,
/// which is nearly reached at so many mean weights.
inline constexpr double kMostReducedCostLead = 0.1;
inline constexpr double kLargeReducedCost = 10;
/// A goal with a lower value is in no core that is violated by much.
inline constexpr float kLeastValueToAssume = 0.3F;
inline constexpr double kLeastCoreViolation = 0.1;
inline constexpr unsigned kPassesPerCoreRound = 25;
/// Where propagation finds fewer cores, a search gets so many times its work, and a patience that
/// grows by half after each pass with no core at all.
inline constexpr std::uint32_t kEnoughCoresOfAPass = 30;
inline constexpr std::uint64_t kCoreSearchFactor = 5;
inline constexpr std::uint64_t kFirstCorePatience = 100'000;
inline constexpr std::uint64_t kConflictsBetweenLooks = 200;

// Core-guided search.

/// Minimising a core may take this much, and so many times the work that found it.
inline constexpr std::uint64_t kLeastMinimiseWork = 10'000'000;
inline constexpr std::uint64_t kMinimiseWorkFactor = 2;
inline constexpr int kMinimiseConflicts = 500;
/// It gives up after so many needed terms in a row, or one in a huge core, if the rest would take
/// so many times the work that is left.
inline constexpr int kMostMisses = 4;
inline constexpr std::size_t kHugeCore = 1000;
inline constexpr std::uint64_t kHopelessFactor = 4;
/// Exhaustion pays only where a refutation is quick.
inline constexpr int kExhaustConflicts = 2000;
/// So that a turn with many assumptions gets past them.
inline constexpr std::uint64_t kWorkPerAssumedTerm = 100;
/// Probing for exclusive groups, and covering by them, each end here.
inline constexpr std::uint64_t kMostGroupWork = 40'000'000;
inline constexpr std::size_t kMostExclusions = 2'000'000;
/// A series of searches begins again with a new solver once the cores that it cannot use have so
/// many more literals than the others, and one more for so many literals of the formula.
inline constexpr std::size_t kIdleCoreLiterals = 2000;
inline constexpr std::size_t kLiteralsPerIdleCoreLiteral = 8;
/// The pigeonhole argument copies the formula, and large ones are not of that kind.
inline constexpr std::size_t kMostLiteralsToCount = 300'000;

// A series of calls on one formula.

/// The kept solver works alone for about as long as the other engines would take to set up.
inline constexpr std::uint64_t kLeastHeadStart = 20'000'000;
inline constexpr std::uint64_t kHeadStartPerLiteral = 300;
inline constexpr double kMostShareOfAHeadStart = 0.5;
/// Its full and its least share afterwards, where all other engines together have 1.
inline constexpr double kFullShareOfKeptCores = 2;
inline constexpr double kLeastShareOfKeptCores = 0.25;
/// While a list of the best assignments is not full, a search may take this share of what is left.
/// Once a search has proved nothing, the missing places have equal shares, but at least the least.
inline constexpr double kShareOfAProvedRank = 0.7;
inline constexpr double kLeastShareOfARank = 0.05;

// Branch and bound.

/// A node costs the whole formula, and larger trees do not end.
inline constexpr std::size_t kMostVariablesToBranch = 350;
inline constexpr std::size_t kMostLiteralsToBranch = 40'000;
/// A tree that is this far along gets its full share.
inline constexpr double kPromisingShareOfTree = 0.1;
/// What a clause counts for in the choice of a variable, beside one of three literals.
inline constexpr double kBinaryScore = 4;
inline constexpr double kLongScore = 0.3;
/// The share of a score that does not depend on the other literals.
inline constexpr double kFlatScore = 0.6;
/// What max-resolution may add for one set; more makes every node below slower.
inline constexpr std::size_t kLongestNewClause = 3;
inline constexpr int kMostNewLongClauses = 2;
/// Keeps one node from taking a whole turn.
inline constexpr std::uint64_t kMostWorkPerNode = 20'000'000;

}  // namespace locis::detail::tuning

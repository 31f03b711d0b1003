// The numbers that tune the scheduler and the first steps of a run. None can make a result false.
#pragma once

#include <chrono>
#include <cstddef>
#include <cstdint>

namespace locis::detail::tuning {

/// An engine keeps its full share for about this many first turns without progress.
inline constexpr double kGraceTurns = 3;
/// A search can take the lead only after every engine has had the work of this many first turns.
inline constexpr std::uint64_t kTurnsBeforeALead = 3;
/// A better bound is progress if it closes one in this many parts of the gap.
inline constexpr std::uint64_t kProgressOneIn = 16;
/// What giving out a turn costs, so that a work limit also ends a run of empty turns.
inline constexpr std::uint64_t kWorkPerTurn = 100;
/// How long an idle thread waits before it looks at its Stop again.
inline constexpr std::chrono::milliseconds kIdleWait{2};

/// In a run that is short for its input, the rest goes to completion, which is worth far more.
inline constexpr double kShareOfThePaper = 0.6;
/// On a huge formula, the paper's algorithm must leave the search some time.
inline constexpr double kShareOfThePaperOnFormulas = 0.5;
/// With a certificate to find, the packing solver leaves it the rest of the time.
inline constexpr double kShareBeforeCertificate = 0.75;

/// A crossover nearly always ends in a few rounds, and this keeps the others linear too.
inline constexpr unsigned kMostCrossoverRounds = 40;

/// Address space that is held back to name, check and write the answer: this much at least, and
/// this much for each edge, variable or clause.
inline constexpr std::size_t kReservedBytes = std::size_t{2} << 20;
inline constexpr std::size_t kReservedBytesEach = 16;

}  // namespace locis::detail::tuning

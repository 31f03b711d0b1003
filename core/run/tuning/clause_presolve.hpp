// The numbers that tune the presolve of formulas. None can make a result false.
#pragma once

#include <cstddef>
#include <cstdint>

namespace locis::detail::tuning {

/// In literals, with so many for each variable. On a larger formula the rules would put the first
/// answer off by seconds.
inline constexpr std::size_t kLargestFormulaToPresolve = 8'000'000;
inline constexpr std::size_t kLiteralsForAVariable = 10;

/// Heavy clauses that need a longer search stay soft.
inline constexpr std::uint64_t kConflictsToHarden = 2000;

/// Elimination takes a few hundredths of a second, and as long again as reading did.
inline constexpr std::uint64_t kLeastEliminationWork = 10'000'000;
inline constexpr std::uint64_t kEliminationWorkPerLiteral = 5;
/// Where each variable of a clause is in more clauses, the encoding is too regular to repeat
/// itself.
inline constexpr std::size_t kMostOccurrencesToSubsume = 100;
/// A variable with more pairs of clauses hardly ever has few resolvents.
inline constexpr std::size_t kMostResolutions = 400;
/// Resolvents may be no more than the clauses that they replace, with so many times the literals.
inline constexpr double kLiteralGrowth = 1.2;

/// Branch and bound settles a component of so few variables at once, within this work.
inline constexpr std::uint32_t kMostVariablesOfATinyComponent = 30;
inline constexpr std::uint64_t kTinyComponentWork = 200'000;
/// The whole has no answer until each component has one, so each small one first gets a short
/// search.
inline constexpr std::size_t kMostLiteralsOfASmallComponent = 20'000;
inline constexpr std::uint64_t kConflictsForAFirstModel = 100;
/// Improvements are lifted once their components add up to one in this many of the variables.
inline constexpr std::size_t kLiftedOneIn = 8;

}  // namespace locis::detail::tuning

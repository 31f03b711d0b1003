// Runs the paper's algorithms, and turns what they build into a Result.
//
// These functions fill `result` as they go, so it holds an independent set and a true bound after
// Stopped. Its `upper_bound` must be true on entry.
#pragma once

#include "core/run/stop.hpp"
#include "locis/solve.hpp"

namespace locis::detail {

inline bool is_from_paper(Algorithm algorithm) {
  return algorithm != Algorithm::automatic && algorithm != Algorithm::exact;
}

using PaperAlgorithm = void (*)(const System&, const Options&, Stop&, Result&);

/// The algorithm that `options` names, unimproved, with the bound of Lemma 2.
void run_named_algorithm(const System& system, const Options& options, Stop& stop, Result& result);

/// The start of `automatic`: the applicable algorithm with the best ratio, then completion.
void run_best_algorithm(const System& system, const Options& options, Stop& stop, Result& result);

/// Only the degeneracy, for a run that uses none of the paper's algorithms.
void find_degeneracy(const System& system, Stop& stop, Result& result);

}  // namespace locis::detail

// Joins io/ to the front ends: each of these reads an input, and reduces it to an instance.
#pragma once

#include <memory>

#include "reductions/bmatch/bmatch.hpp"
#include "reductions/io/tables/open_input.hpp"
#include "reductions/maxsat/maxsat.hpp"
#include "reductions/system/caller_rules.hpp"
#include "reductions/timed/timed.hpp"

namespace locis::detail {

std::unique_ptr<TimedInstance> read_timed(const Input& input, const TimedSettings& settings,
                                          Reading& reading);
std::unique_ptr<FormulaInstance> read_maxsat(const Input& input, const MaxsatSettings& settings,
                                             Reading& reading);
std::unique_ptr<GraphInstance> read_bmatch(const Input& input, const GraphSettings& settings,
                                           Reading& reading);
/// The same, but a dense grid becomes a GridInstance if the reading allows that.
std::unique_ptr<Instance> read_bmatch_or_grid(const Input& input, const GraphSettings& settings,
                                              Reading& reading);
std::unique_ptr<SystemInstance> read_matchoid(const Input& input, const MatchoidSettings& settings,
                                              Reading& reading);
std::unique_ptr<SystemFileInstance> read_system(const Input& input, Reading& reading);

/// These two are for a Network, which has no rules of its own.
Reader reader_with_rules(RulesFor rules);
Reader reader_with_capacity(std::uint32_t capacity);

/// The steps of those readers that come before the reduction.
TimedProblem read_timed_problem(OpenInput& input, const TimedSettings& settings);
FormulaData read_clauses(OpenInput& input);

}  // namespace locis::detail

// Joins io/ to the front ends: each of these reads an input, and reduces it to an instance.
#pragma once

#include <memory>

#include "reductions/bmatch/bmatch.hpp"
#include "reductions/io/tables/open_input.hpp"
#include "reductions/maxsat/maxsat.hpp"
#include "reductions/system/caller_rules.hpp"
#include "reductions/timed/timed.hpp"

namespace locis::detail {

std::unique_ptr<SystemInstance> read_schedule(const Input& input, const ScheduleSettings& settings,
                                              Reading& reading);
std::unique_ptr<SystemInstance> read_timed(const Input& input, const TimedSettings& settings,
                                           Reading& reading);
std::unique_ptr<FormulaInstance> read_maxsat(const Input& input, const MaxsatSettings& settings,
                                             Reading& reading);
std::unique_ptr<SystemInstance> read_bmatch(const Input& input, const GraphSettings& settings,
                                            Reading& reading);
/// The same, but a dense grid becomes a GridInstance if the reading allows that.
std::unique_ptr<Instance> read_bmatch_or_grid(const Input& input, const GraphSettings& settings,
                                              Reading& reading);
std::unique_ptr<SystemInstance> read_matchoid(const Input& input, const MatchoidSettings& settings,
                                              Reading& reading);
std::unique_ptr<SystemInstance> read_system(const Input& input, const DemandSettings& demands,
                                            Reading& reading);

/// These two are for a Network, which has no rules of its own.
std::unique_ptr<SystemInstance> read_with_rules(const Input& input, const RulesFor& rules,
                                                const DemandSettings& demands, Reading& reading);
std::unique_ptr<SystemInstance> read_with_capacity(const Input& input, std::uint32_t capacity,
                                                   const DemandSettings& demands, Reading& reading);

/// The step of `read_maxsat` that comes before the reduction.
FormulaData read_clauses(OpenInput& input);

}  // namespace locis::detail

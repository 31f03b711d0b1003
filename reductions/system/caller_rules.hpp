// A system whose local systems come from the caller's program.
#pragma once

#include "locis/front_ends.hpp"
#include "reductions/system/system.hpp"

namespace locis::detail {

/// Makes the local system for the edges of a file that has no rules of its own.
using RulesFor = std::function<LocalSystemPtr(const SystemFile& edges)>;

std::unique_ptr<SystemInstance> instance_with_rules(SystemFile edges, const RulesFor& rules,
                                                    const Source& source);

}  // namespace locis::detail

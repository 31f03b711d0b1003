#pragma once

#include "core/forms/wcnf.hpp"
#include "core/run/stop.hpp"

namespace locis::detail {

/// Many encodings write a hard clause as one that outweighs all lighter clauses together. If a
/// short search satisfies all such clauses, some best assignment does, and they become hard. False
/// if none did. For a simplified formula; throws Stopped.
bool harden_heavy_clauses(Wcnf& formula, Stop& stop);

}  // namespace locis::detail

#pragma once

#include <functional>

#include "core/support/stop.hpp"

namespace locis::detail {

/// The number of threads that `Options::threads` asks for.
unsigned thread_count(unsigned requested);

/// Runs task(index, stop) for each index below `threads`, index 0 on the calling thread. The first
/// task to return or throw stops the others. Its exception, if any, is thrown here.
void race(unsigned threads, Stop& stop, const std::function<void(unsigned, Stop&)>& task);

}  // namespace locis::detail

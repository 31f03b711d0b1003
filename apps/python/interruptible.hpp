#pragma once

#include <functional>
#include <string>

#include "locis/answer.hpp"

namespace locis::detail {

/// Solves on another thread without the GIL, while this one looks out for Python's signals. If a
/// handler raises, as on Ctrl-C, the search ends and that exception is thrown. Returns the JSON.
std::string solve_interruptibly(Options options,
                                const std::function<Answer(const Options&)>& solve);

}  // namespace locis::detail

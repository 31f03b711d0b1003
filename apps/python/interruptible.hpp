#pragma once

#include <atomic>
#include <functional>

namespace locis::detail {

/// Works on another thread without the GIL, while this one looks out for Python's signals. If a
/// handler raises, as on Ctrl-C, `cancel` is set, and that exception is thrown once the work has
/// ended.
void run_interruptibly(const std::function<void(const std::atomic<bool>& cancel)>& work);

}  // namespace locis::detail

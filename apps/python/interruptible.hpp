#pragma once

#include <atomic>
#include <functional>

namespace locis::detail {

/// Works on another thread without the GIL, while this one looks out for Python's signals. If a
/// handler raises, as on Ctrl-C, `cancel` is set, and that exception is thrown once the work has
/// ended.
void run_interruptibly(const std::function<void(const std::atomic<bool>& cancel)>& work);

/// Python kills a daemon thread that asks for the GIL while the interpreter shuts down, and C++
/// frames do not survive that. So before the shutdown, work on other threads is cancelled and
/// awaited, and those threads get SystemExit, which ends them in silence.
void end_work_at_exit();

}  // namespace locis::detail

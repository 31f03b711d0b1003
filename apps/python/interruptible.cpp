#include "apps/python/interruptible.hpp"

#include <chrono>
#include <future>
#include <optional>
#include <thread>

#include <pthread.h>
#include <pybind11/pybind11.h>

namespace locis::detail {
namespace {

constexpr std::chrono::milliseconds kPatience{20};

// The GIL guards these two.
int running_calls = 0;
std::optional<std::thread::id> exiting_thread;

struct CountedCall {
  CountedCall() { ++running_calls; }
  CountedCall(const CountedCall&) = delete;
  CountedCall& operator=(const CountedCall&) = delete;
  ~CountedCall() { --running_calls; }
};

/// If another thread is shutting the interpreter down, this raises SystemExit in Python.
bool must_end() {
  if (!exiting_thread || exiting_thread == std::this_thread::get_id()) return false;
  PyErr_SetNone(PyExc_SystemExit);
  return true;
}

/// The solver may need the GIL for a callback, so nothing may wait for it while holding that.
bool ends_soon(const std::future<void>& work) {
  const pybind11::gil_scoped_release unlocked;
  return work.wait_for(kPatience) == std::future_status::ready;
}

}  // namespace

void run_interruptibly(const std::function<void(const std::atomic<bool>& cancel)>& work) {
  if (must_end()) throw pybind11::error_already_set();
  const CountedCall counted;
  std::atomic<bool> cancel = false;
  auto running = std::async(std::launch::async, [&] { work(cancel); });
  while (!ends_soon(running)) {
    if (PyErr_CheckSignals() == 0 && !must_end()) continue;
    const pybind11::error_already_set raised;
    cancel = true;
    while (!ends_soon(running)) continue;
    throw pybind11::error_already_set(raised);
  }
  running.get();
}

void end_work_at_exit() {
  // The threads that a parent had at work do not exist in its child.
  pthread_atfork(nullptr, nullptr, [] { running_calls = 0; });
  const auto wait_for_calls = [] {
    exiting_thread = std::this_thread::get_id();
    while (running_calls > 0) {
      const pybind11::gil_scoped_release unlocked;
      std::this_thread::sleep_for(kPatience);
    }
  };
  pybind11::module_::import("atexit").attr("register")(pybind11::cpp_function(wait_for_calls));
}

}  // namespace locis::detail

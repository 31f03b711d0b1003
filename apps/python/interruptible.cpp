#include "apps/python/interruptible.hpp"

#include <chrono>
#include <future>

#include <pybind11/pybind11.h>

namespace locis::detail {
namespace {

/// The solver may need the GIL for a callback, so nothing may wait for it while holding that.
bool ends_soon(const std::future<void>& work) {
  const pybind11::gil_scoped_release unlocked;
  return work.wait_for(std::chrono::milliseconds(20)) == std::future_status::ready;
}

}  // namespace

void run_interruptibly(const std::function<void(const std::atomic<bool>& cancel)>& work) {
  std::atomic<bool> cancel = false;
  auto running = std::async(std::launch::async, [&] { work(cancel); });
  while (!ends_soon(running)) {
    if (PyErr_CheckSignals() == 0) continue;
    const pybind11::error_already_set raised;
    cancel = true;
    while (!ends_soon(running)) continue;
    throw pybind11::error_already_set(raised);
  }
  running.get();
}

}  // namespace locis::detail

#include "apps/python/interruptible.hpp"

#include <chrono>
#include <future>

#include <pybind11/pybind11.h>

#include "reductions/answer/formats.hpp"
#include "reductions/answer/output_file.hpp"

namespace locis::detail {
namespace {

/// The solver may need the GIL for a callback, so nothing may wait for it while holding that.
bool ends_soon(const std::future<std::string>& answer) {
  const pybind11::gil_scoped_release unlocked;
  return answer.wait_for(std::chrono::milliseconds(20)) == std::future_status::ready;
}

}  // namespace

std::string solve_interruptibly(const Input& input, const CallOptions& call,
                                const std::function<Answer(const Options&)>& solve) {
  std::optional<OutputFile> proof;
  if (!call.proof_file.empty()) proof.emplace(call.proof_file, std::vector{input.name()});
  Options options = call.options;
  options.proof = proof.has_value();
  std::atomic<bool> cancel = false;
  options.cancel = &cancel;
  auto answer = std::async(std::launch::async, [&] {
    const Answer found = solve(options);
    if (proof) proof->write([&](TextWriter& out) { write_vipr(*found.proof, out); });
    return found.to_json();
  });
  while (!ends_soon(answer)) {
    if (PyErr_CheckSignals() == 0) continue;
    const pybind11::error_already_set raised;
    cancel = true;
    while (!ends_soon(answer)) continue;
    throw pybind11::error_already_set(raised);
  }
  return answer.get();
}

}  // namespace locis::detail

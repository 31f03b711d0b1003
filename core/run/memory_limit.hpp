#pragma once

#include <atomic>
#include <chrono>
#include <cstdint>

namespace locis::detail {

/// A limit on the resident memory of the whole process, for all threads of a run.
class MemoryLimit {
 public:
  /// Throws Error if the system does not tell a process its size.
  explicit MemoryLimit(std::uint64_t bytes);

  /// Asks the system about once a millisecond. Once true, it stays true.
  bool is_exceeded(std::chrono::steady_clock::time_point now);

 private:
  std::uint64_t bytes_;
  std::atomic<std::chrono::steady_clock::time_point> next_look_{};
  std::atomic<bool> is_exceeded_ = false;
};

}  // namespace locis::detail

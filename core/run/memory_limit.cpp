#include "core/run/memory_limit.hpp"

#include <algorithm>
#include <array>
#include <charconv>

#include <fcntl.h>
#include <unistd.h>

#include "locis/error.hpp"

namespace locis::detail {
namespace {

/// 0 if it is not known. It allocates nothing.
std::uint64_t resident_bytes() {
  const int file = open("/proc/self/statm", O_RDONLY | O_CLOEXEC);
  if (file < 0) return 0;
  std::array<char, 128> text{};
  const ssize_t size = read(file, text.data(), text.size());
  close(file);
  char* const end = text.data() + std::max<ssize_t>(size, 0);
  const char* const blank = std::find(text.data(), end, ' ');
  std::uint64_t pages = 0;
  if (blank != end) std::from_chars(blank + 1, end, pages);
  return pages * static_cast<std::uint64_t>(getpagesize());
}

}  // namespace

MemoryLimit::MemoryLimit(std::uint64_t bytes) : bytes_(bytes) {
  if (resident_bytes() == 0) throw Error("a memory limit needs /proc, which cannot be read");
}

bool MemoryLimit::is_exceeded(std::chrono::steady_clock::time_point now) {
  if (now >= next_look_.load()) {
    next_look_ = now + std::chrono::milliseconds(1);
    if (resident_bytes() > bytes_) is_exceeded_ = true;
  }
  return is_exceeded_;
}

}  // namespace locis::detail

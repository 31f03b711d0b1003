#include "core/run/run.hpp"

#include <memory>
#include <new>

#include "core/run/processors.hpp"

namespace locis::detail {

Run::Run(const Options& options, Statistics& all)
    : seed(options.seed),
      threads(options.threads > 0 ? options.threads : usable_processors()),
      left_out(engines_named(options.without)),
      statistics(options.stats ? &all : nullptr) {}

StopReason search_until_stopped(const std::function<void()>& search, std::size_t reserved_bytes,
                                Stop& stop) {
  try {
    // Never touched, so it takes no physical memory.
    const auto release = [](void* block) { ::operator delete(block); };
    const std::unique_ptr<void, decltype(release)> reserve(::operator new(reserved_bytes));
    search();
  } catch (const Stopped&) {
    stop.stopped();
  } catch (const std::bad_alloc&) {
    return StopReason::out_of_memory;
  }
  return stop.reason();
}

}  // namespace locis::detail

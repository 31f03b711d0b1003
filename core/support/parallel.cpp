#include "core/support/parallel.hpp"

#include <algorithm>
#include <atomic>
#include <exception>
#include <mutex>
#include <system_error>
#include <thread>
#include <vector>

namespace locis::detail {

unsigned thread_count(unsigned requested) {
  return requested > 0 ? requested : std::max(1U, std::thread::hardware_concurrency());
}

void race(unsigned threads, Stop& stop, const std::function<void(unsigned, Stop&)>& task) {
  if (threads <= 1) return task(0, stop);
  std::atomic<bool> done = false;
  std::mutex mutex;
  std::exception_ptr failure;
  std::uint64_t most_spent = 0;
  const auto run = [&](unsigned index) {
    std::exception_ptr thrown;
    std::uint64_t spent = 0;
    try {
      Stop own = stop.for_thread(done);
      try {
        task(index, own);
      } catch (const Stopped&) {
        // Being stopped by another task is no failure.
        if (!done) thrown = std::current_exception();
      }
      spent = own.spent();
    } catch (...) {
      thrown = std::current_exception();
    }
    done = true;
    const std::lock_guard lock(mutex);
    most_spent = std::max(most_spent, spent);
    if (!failure) failure = thrown;
  };
  {
    std::vector<std::jthread> others;
    others.reserve(threads);
    try {
      for (unsigned index = 1; index < threads; ++index) others.emplace_back(run, index);
    } catch (const std::system_error&) {
      // The machine gives no more threads: go on with those that started.
    }
    run(0);
  }
  stop.spend(most_spent);
  if (failure) std::rethrow_exception(failure);
}

}  // namespace locis::detail

#include "core/run/background.hpp"

#include <exception>
#include <utility>

namespace locis::detail {
namespace {

bool ends_within(const std::future<void>& ended, std::chrono::milliseconds time) {
  return ended.wait_for(time) == std::future_status::ready;
}

}  // namespace

Background::~Background() {
  for (Job& job : jobs_) job.thread.detach();
}

bool Background::start(std::function<void()> task) noexcept {
  const std::lock_guard lock(mutex_);
  for (Job& job : jobs_) {
    if (ends_within(job.ended, {})) job.thread.join();
  }
  std::erase_if(jobs_, [](const Job& job) { return !job.thread.joinable(); });
  try {
    jobs_.reserve(jobs_.size() + 1);
    std::promise<void> end;
    std::future<void> ended = end.get_future();
    std::thread thread([task = std::move(task), end = std::move(end)]() mutable {
      task();
      task = nullptr;  // what it owns can take long to free
      end.set_value();
    });
    jobs_.push_back({std::move(thread), std::move(ended)});
    return true;
  } catch (const std::exception&) {
    return false;
  }
}

void Background::join(const std::function<bool()>& has_waited_enough) {
  constexpr std::chrono::milliseconds kBetweenLooks{5};
  for (; !jobs_.empty(); jobs_.pop_back()) {
    while (!ends_within(jobs_.back().ended, kBetweenLooks)) {
      if (has_waited_enough()) return;
    }
    jobs_.back().thread.join();
  }
}

}  // namespace locis::detail

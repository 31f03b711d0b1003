// Threads for steps of a library that cannot be interrupted, so that the caller need not wait.
#pragma once

#include <chrono>
#include <functional>
#include <future>
#include <mutex>
#include <thread>
#include <vector>

namespace locis::detail {

class Background {
 public:
  Background() = default;
  Background(const Background&) = delete;
  Background& operator=(const Background&) = delete;
  /// The threads that are still at work end by themselves.
  ~Background();

  /// The task throws nothing, and owns all that it uses. False if no thread could be started.
  bool start(std::function<void()> task) noexcept;
  /// Joins the threads, one after the other, until `has_waited_enough`. Not beside `start`.
  void join(const std::function<bool()>& has_waited_enough);

 private:
  struct Job {
    std::thread thread;
    std::future<void> ended;
  };

  std::mutex mutex_;
  std::vector<Job> jobs_;
};

}  // namespace locis::detail

#include "core/run/stop.hpp"

#include <algorithm>
#include <optional>

#include "core/run/background.hpp"
#include "core/run/memory_limit.hpp"

namespace locis::detail {
namespace {

constexpr std::uint64_t kWorkBetweenPolls = 20'000;
// A longer limit would overflow the clock's arithmetic, and is as good as none.
constexpr double kLongestLimit = 1e9;

std::chrono::steady_clock::duration as_duration(double seconds) {
  return std::chrono::duration_cast<std::chrono::steady_clock::duration>(
      std::chrono::duration<double>(seconds));
}

}  // namespace

struct Stop::Shared {
  std::optional<MemoryLimit> memory_limit;
  Background background;
};

Stop::Stop() = default;

Stop::Stop(const Options& options) : shared_(std::make_shared<Shared>()) {
  if (!(options.time_limit >= 0)) throw Error("the time limit must be 0 or more seconds");
  if (options.time_limit > 0 && options.time_limit < kLongestLimit) {
    deadline_ = began_ + as_duration(options.time_limit);
  }
  if (options.work_limit > 0) limit_ = std::min(options.work_limit, kUnlimited);
  if (options.memory_limit > 0) shared_->memory_limit.emplace(options.memory_limit);
  if (options.cancel != nullptr) flags_ = std::make_shared<Flag>(Flag{options.cancel, nullptr});
}

Stop::Stop(PollCount count)
    : polls_left_(std::make_shared<std::atomic<std::int64_t>>(count.polls)) {}

Stop Stop::at_poll(std::uint64_t n) { return Stop(PollCount{n}); }

Stop::Stop(const Stop& outer, std::uint64_t work, Stop* charged)
    : began_(outer.began_),
      deadline_(outer.deadline_),
      flags_(outer.flags_),
      shared_(outer.shared_),
      polls_left_(outer.polls_left_),
      charged_(charged),
      limit_(std::min(work, outer.work_left())),
      reason_(outer.reason_) {}

Stop::Stop(const Stop& outer, const std::atomic<bool>& done) : Stop(outer, kUnlimited, nullptr) {
  flags_ = std::make_shared<Flag>(Flag{&done, flags_});
}

Stop::Stop(Stop& outer, double fraction)
    : Stop(outer, static_cast<std::uint64_t>(fraction * static_cast<double>(outer.work_left())),
           &outer) {
  if (deadline_ != Clock::time_point::max()) {
    const Clock::time_point now = Clock::now();
    deadline_ = now + std::chrono::duration_cast<Clock::duration>(fraction * (deadline_ - now));
  }
}

Stop::~Stop() {
  if (charged_ == nullptr) return;
  charged_->spent_ += spent_;
  charged_->next_poll_ = 0;
}

std::shared_ptr<Background> Stop::background() const {
  return {shared_, shared_ ? &shared_->background : nullptr};
}

void Stop::join_background() {
  constexpr std::chrono::milliseconds kGrace{250};
  if (!shared_) return;
  Clock::time_point last_in_time = Clock::now();
  shared_->background.join([&] {
    const Clock::time_point now = Clock::now();
    if (now < deadline_ && !is_cancelled()) last_in_time = now;
    return now > last_in_time + kGrace;
  });
}

double Stop::seconds_elapsed() const {
  return std::chrono::duration<double>(Clock::now() - began_).count();
}

bool Stop::poll() {
  if (reason_ == StopReason::finished) reason_ = look();
  const bool ended = reason_ != StopReason::finished;
  next_poll_ = ended || polls_left_ ? 0 : std::min(limit_, spent_ + kWorkBetweenPolls);
  return ended;
}

bool Stop::is_cancelled() const {
  for (const Flag* flag = flags_.get(); flag != nullptr; flag = flag->next.get()) {
    if (flag->raised->load(std::memory_order_relaxed)) return true;
  }
  return false;
}

StopReason Stop::look() {
  if (is_cancelled()) return StopReason::cancelled;
  if (spent_ >= limit_ || (polls_left_ && --*polls_left_ <= 0)) return StopReason::work_limit;
  if (!shared_) return StopReason::finished;
  const Clock::time_point now = Clock::now();
  if (shared_->memory_limit && shared_->memory_limit->is_exceeded(now)) {
    return StopReason::out_of_memory;
  }
  return now >= deadline_ ? StopReason::time_limit : StopReason::finished;
}

}  // namespace locis::detail

#include "core/support/stop.hpp"

#include <algorithm>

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

Stop::Stop() = default;

Stop::Stop(const Options& options) {
  if (!(options.time_limit >= 0)) throw Error("the time limit must be 0 or more seconds");
  if (options.time_limit > 0 && options.time_limit < kLongestLimit) {
    deadline_ = began_ + as_duration(options.time_limit);
  }
  if (options.work_limit > 0) limit_ = std::min(options.work_limit, kUnlimited);
  if (options.cancel != nullptr) flags_ = std::make_shared<Flag>(Flag{options.cancel, nullptr});
}

Stop::Stop(PollCount count)
    : polls_left_(std::make_shared<std::atomic<std::int64_t>>(count.polls)) {}

Stop Stop::at_poll(std::uint64_t n) { return Stop(PollCount{n}); }

Stop::Stop(const Stop& outer, std::uint64_t work, Stop* charged)
    : began_(outer.began_),
      deadline_(outer.deadline_),
      flags_(outer.flags_),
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
    deadline_ = Clock::now() + as_duration(fraction * seconds_left());
  }
}

Stop::~Stop() {
  if (charged_ == nullptr) return;
  charged_->spent_ += spent_;
  charged_->next_poll_ = 0;
}

double Stop::seconds_left() const {
  if (deadline_ == Clock::time_point::max()) return std::numeric_limits<double>::infinity();
  return std::max(0.0, std::chrono::duration<double>(deadline_ - Clock::now()).count());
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

StopReason Stop::look() {
  for (const Flag* flag = flags_.get(); flag != nullptr; flag = flag->next.get()) {
    if (flag->raised->load(std::memory_order_relaxed)) return StopReason::cancelled;
  }
  if (spent_ >= limit_ || (polls_left_ && --*polls_left_ <= 0)) return StopReason::work_limit;
  if (deadline_ != Clock::time_point::max() && Clock::now() >= deadline_) {
    return StopReason::time_limit;
  }
  return StopReason::finished;
}

}  // namespace locis::detail

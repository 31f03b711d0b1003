#include "apps/cli/progress_line.hpp"

#include <algorithm>
#include <chrono>
#include <cstdio>
#include <cstdlib>

#include <sys/ioctl.h>
#include <unistd.h>

#include "locis/answer.hpp"
#include "reductions/io/answers/text_writer.hpp"

namespace locis::detail {
namespace {

/// A line that wraps could not be erased.
void redraw(const std::string& text) {
  winsize size{};
  const bool knows_width = ioctl(STDERR_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col > 0;
  std::fprintf(stderr, "\r%.*s\033[K", knows_width ? size.ws_col - 1 : 79, text.c_str());
}

}  // namespace

ProgressLine::ProgressLine(int places, double seconds)
    : places_(places), drawer_([this, seconds] { keep_drawing(seconds); }) {}

ProgressLine::~ProgressLine() {
  {
    const std::lock_guard lock(mutex_);
    ended_ = true;
  }
  woken_.notify_one();
  drawer_.join();
}

bool ProgressLine::has_terminal() {
  const char* const terminal = std::getenv("TERM");
  return isatty(STDERR_FILENO) != 0 &&
         (terminal == nullptr || std::string_view(terminal) != "dumb");
}

void ProgressLine::note(const Progress& progress) {
  const std::lock_guard lock(mutex_);
  latest_ = progress;
}

void ProgressLine::keep_drawing(double seconds) {
  using namespace std::chrono_literals;
  const auto began = std::chrono::steady_clock::now();
  bool drawn = false;
  std::unique_lock lock(mutex_);
  while (!woken_.wait_for(lock, 200ms, [&] { return ended_; })) {
    const double now =
        seconds + std::chrono::duration<double>(std::chrono::steady_clock::now() - began).count();
    if (now < 1) continue;
    const std::string text = text_at(now);
    lock.unlock();  // a terminal that stalls must not hold up the search
    redraw(text);
    lock.lock();
    drawn = true;
  }
  if (drawn) redraw("");
}

std::string ProgressLine::text_at(double seconds) const {
  std::string text = rounded(seconds, 1) + " s";
  if (!latest_ || !latest_->value) return text + "  searching";
  const auto [low, high] = std::minmax(*latest_->value, latest_->bound);
  const double gap = high == 0 ? 0 : static_cast<double>(high - low) / static_cast<double>(high);
  return text + "  best " + Amount{*latest_->value, places_}.to_string() + "  bound " +
         Amount{latest_->bound, places_}.to_string() + "  gap " + rounded(100 * gap, 2) + "%";
}

}  // namespace locis::detail

// One line on a terminal with the time, value, bound and gap of a long run.
#pragma once

#include <condition_variable>
#include <mutex>
#include <optional>
#include <thread>

#include "locis/solve.hpp"

namespace locis::detail {

/// It appears on standard error after a second, and is gone when the object is.
class ProgressLine {
 public:
  /// Values have `places` decimal places, and the run is `seconds` old.
  ProgressLine(int places, double seconds);
  ProgressLine(const ProgressLine&) = delete;
  ProgressLine& operator=(const ProgressLine&) = delete;
  ~ProgressLine();

  static bool has_terminal();
  void note(const Progress& progress);

 private:
  void keep_drawing(double seconds);
  std::string text_at(double seconds) const;

  int places_;
  std::mutex mutex_;
  std::condition_variable woken_;
  bool ended_ = false;
  std::optional<Progress> latest_;
  std::thread drawer_;
};

}  // namespace locis::detail

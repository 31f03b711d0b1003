// An input by its name, for errors and warnings that say where the fault lies.
#pragma once

#include <cstdint>
#include <string>

#include "locis/input.hpp"
#include "reductions/model/values/reading.hpp"

namespace locis::detail {

class Source {
 public:
  Source(std::string name, Reading& reading) : name_(std::move(name)), reading_(reading) {}

  const std::string& name() const { return name_; }
  Reading& reading() const { return reading_; }
  /// The line of a file, or the row of a table in memory, that was read last. It counts from 1.
  std::uint64_t line_number() const { return line_number_; }
  void count_line() { ++line_number_; }

  /// Throws InputError for the current line.
  [[noreturn]] void fail(const std::string& cause) const { fail_at(line_number_, cause); }
  /// Line 0 is the input as a whole.
  [[noreturn]] void fail_at(std::uint64_t line, const std::string& cause) const {
    throw InputError(name_, line, cause);
  }
  void warn(const std::string& message) const {
    reading_.warnings.push_back(name_ + ": " + message);
  }
  void note(std::string message) const { reading_.notes.push_back(std::move(message)); }

  /// These three are for the Survey, and do nothing if there is none.
  void pin(GivenFlag flag) const {
    if (reading_.survey) reading_.survey->pinning_flags.push_back(std::move(flag));
  }
  void offer(GivenFlags other_reading) const {
    if (reading_.survey) reading_.survey->other_readings.push_back(std::move(other_reading));
  }
  void mark_far_fetched() const {
    if (reading_.survey) reading_.survey->is_far_fetched = true;
  }

  /// Fails if `count` is past the limit; `what` is a plural, such as "vertices".
  void check_limit(std::uint64_t count, std::uint64_t limit, const char* what) const {
    if (count > limit) fail_limit(limit, what);
  }

 protected:
  [[noreturn]] void fail_limit(std::uint64_t limit, const char* what) const {
    fail("past the limit of " + std::to_string(limit) + " " + what);
  }

  std::string name_;
  Reading& reading_;
  std::uint64_t line_number_ = 0;
};

}  // namespace locis::detail

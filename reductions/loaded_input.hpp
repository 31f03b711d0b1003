// Runs a front end under one time limit, from the first byte read to the last one written.
#pragma once

#include <memory>
#include <string>
#include <vector>

#include "reductions/demands/why.hpp"
#include "reductions/model/instance.hpp"

namespace locis::detail {

/// Time or memory ran out, or the run was cancelled, before the input was read.
class ReadingStopped : public Error {
 public:
  using Error::Error;
};

/// What a caller needs of an input, beside an answer.
struct Needs {
  std::optional<Input> start = {};
  RowsKept rows = RowsKept::none;
  /// The caller looks at the instance's System. Otherwise a dense grid need not have one.
  bool system = true;
};

class LoadedInput {
 public:
  /// What becomes of the threads in the run's Background. A program that is about to end need not
  /// wait for them.
  enum class Threads : bool { join, leave };

  /// Reads under the limits and cancellation of `options`. The work limit is for solving only.
  LoadedInput(const Reader& read, const Input& input, const Options& options,
              const Needs& needs = {});

  const Instance& instance() const { return *instance_; }
  const std::vector<std::string>& warnings() const { return remarks_.warnings; }
  const std::vector<std::string>& notes() const { return remarks_.notes; }
  double read_seconds() const { return read_seconds_; }
  /// Throws Error unless an answer will have its `rows`.
  void require_rows() const;

  /// The time of reading counts against the limit of each call, and in the seconds of its progress.
  /// Throws std::logic_error if the answer fails its check, which would be a fault of ours.
  Answer solve(const Options& options, Threads threads = Threads::join) const;

 private:
  double search_seconds(const Options& options) const;
  /// The answer gets up to half of the time, and the question of --why the rest.
  Answer solve_and_explain(const Options& options, Stop& stop) const;

  std::unique_ptr<Instance> instance_;
  Start start_;
  std::optional<WhyQuestion> why_;
  bool has_rounded_weights_ = false;
  Remarks remarks_;
  std::string read_as_;
  std::vector<Setting> settings_;
  double read_seconds_ = 0;
  double busy_seconds_ = 0;  // without Reading::stream_seconds
};

}  // namespace locis::detail

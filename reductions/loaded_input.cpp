#include "reductions/loaded_input.hpp"

#include <algorithm>

#include "core/paper/paper.hpp"
#include "core/run/engine_id.hpp"
#include "core/run/tuning/proof.hpp"
#include "reductions/model/values/spelling.hpp"
#include "reductions/start.hpp"

namespace locis::detail {

LoadedInput::LoadedInput(const Reader& read, const Input& input, const Options& options,
                         const Needs& needs) {
  const std::optional<Input>& start = needs.start;
  if (start && is_from_paper(options.algorithm)) {
    throw Error("the algorithm " + name_of(options.algorithm) +
                " takes no start; use auto or exact");
  }
  if (start && start->is_standard_input() && input.is_standard_input()) {
    throw Error("the input and the start cannot both be standard input");
  }
  engines_named(options.without);  // a wrong name should not wait for the reading
  Options clock;
  clock.time_limit = options.time_limit;
  clock.cancel = options.cancel;
  clock.memory_limit = options.memory_limit;
  Stop stop(clock);
  Reading reading(stop);
  reading.notes = notes_on_removed_engines(options.without);
  reading.rows_kept = needs.rows;
  reading.allows_grid = !needs.system && !start && !options.proof && !options.certificate &&
                        options.algorithm == Algorithm::automatic && options.without.empty();
  try {
    instance_ = read(input, reading);
    if (start) start_ = read_start(*start, *instance_, reading);
    if (!reading.why.empty())
      why_.emplace(dynamic_cast<const SystemInstance&>(*instance_), reading.why);
  } catch (const Stopped&) {
    switch (stop.reason()) {
      case StopReason::cancelled:
        throw ReadingStopped("interrupted while reading " + input.name());
      case StopReason::out_of_memory:
        throw ReadingStopped("out of memory while reading " + input.name() +
                             "; raise --memory-limit, or give 0 for none");
      default:
        throw ReadingStopped("time ran out while reading " + input.name() +
                             "; raise --time-limit, or give 0 for none");
    }
  }
  read_seconds_ = stop.seconds_elapsed();
  busy_seconds_ = read_seconds_ - reading.stream_seconds;
  has_rounded_weights_ = reading.has_rounded_weights;
  remarks_ = reading;
  read_as_ = std::move(reading.read_as);
  settings_ = std::move(reading.settings);
}

void LoadedInput::require_rows() const {
  if (instance_->keeps_rows()) return;
  throw Error("--rows is for a table with an edge in each row; --output saves any solution");
}

double LoadedInput::search_seconds(const Options& options) const {
  const double time_limit = options.time_limit;
  if (!(time_limit > 0)) return time_limit;
  constexpr double kNextToNone = 1e-6;
  constexpr double kToleratedOverrun = 0.1;
  // A short search finds a small solution, which is quick to check.
  constexpr double kMostShareKeptBack = 0.4;
  const double left = time_limit - read_seconds_;
  double finishing = instance_->finishing_seconds(busy_seconds_) - kToleratedOverrun;
  // A proof lists the input once more, and all that the search has kept.
  if (options.proof) finishing += busy_seconds_ + tuning::kShareForWritingAProof * left;
  return std::max(kNextToNone,
                  left - std::max(0.0, std::min(finishing, kMostShareKeptBack * left)));
}

Answer LoadedInput::solve_and_explain(const Options& options, Stop& stop) const {
  Answer answer;
  {
    Stop first_half = stop.share(0.5);
    answer = instance_->solve(options, start_, first_half);
  }
  const double checking_seconds = stop.seconds_elapsed() - answer.solve_seconds;
  answer.why = why_->answer(answer, options, stop);
  answer.solve_seconds = stop.seconds_elapsed() - checking_seconds;
  return answer;
}

Answer LoadedInput::solve(const Options& options, Threads threads) const {
  Options search = options;
  search.time_limit = search_seconds(options);
  if (instance_->weight_scale().has_stand_in()) {
    search.on_progress = nullptr;  // its values would count the stand-in
  } else if (options.on_progress) {
    search.on_progress = [&](Progress progress) {
      progress.seconds += read_seconds_;
      options.on_progress(progress);
    };
  }
  Stop stop(search);
  Answer answer;
  try {
    answer = why_ ? solve_and_explain(search, stop) : instance_->solve(search, start_, stop);
  } catch (const Violation& violation) {
    fail_own_check(violation);
  }
  if (threads == Threads::join) stop.join_background();
  answer.problem = instance_->problem();
  answer.algorithm = options.algorithm;
  if (has_rounded_weights_) answer.weight_unit = Amount{1, instance_->weight_places()};
  answer.read_seconds = read_seconds_;
  answer.check_seconds = stop.seconds_elapsed() - answer.solve_seconds;
  answer.warnings.insert(answer.warnings.begin(), warnings().begin(), warnings().end());
  answer.notes.insert(answer.notes.begin(), notes().begin(), notes().end());
  answer.read_as = read_as_;
  answer.settings = settings_;
  if (answer.status == Status::optimal && !answer.assignment && answer.solution.size() == 0) {
    const std::string cause = instance_->cause_of_empty_solution();
    if (!cause.empty())
      answer.warnings.push_back("the best choice is no edge at all, since " + cause);
  }
  if (answer.stop_reason == StopReason::out_of_memory) {
    answer.warnings.emplace_back(kOutOfMemoryWarning);
  }
  return answer;
}

}  // namespace locis::detail

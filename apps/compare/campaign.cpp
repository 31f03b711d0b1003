#include "apps/compare/campaign.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "apps/cli/console.hpp"
#include "apps/cli/solving.hpp"
#include "apps/compare/outside.hpp"
#include "reductions/demands/demands.hpp"
#include "reductions/maxsat/maxsat.hpp"
#include "reductions/model/demands.hpp"
#include "reductions/model/name_index.hpp"
#include "reductions/model/values/spelling.hpp"
#include "reductions/model/values/text.hpp"

namespace locis::detail {
namespace {

std::string limits_of(const Options& options) {
  TextWriter out;
  out << "time-limit=" << options.time_limit;
  if (options.work_limit != 0) out << " work-limit=" << options.work_limit;
  if (options.threads != 1) out << " threads=" << options.threads;
  if (options.seed != 1) out << " seed=" << options.seed;
  if (options.memory_limit != 0) out << " memory-limit=" << options.memory_limit;
  if (!options.without.empty()) out << " without=" << joined(options.without, ",");
  return out.take_text();
}

void set_objective(const SystemInstance& instance, Trial& trial) {
  const Demands* const demands = instance.demands();
  trial.minimizes = demands != nullptr && demands->minimizes;
  if (demands != nullptr && demands->has_aim_before_weight()) trial.standing.emplace();
}
void set_objective(const FormulaInstance& instance, Trial& trial) {
  trial.soft_weight = Amount{instance.stated().soft_weight, instance.weight_places()};
}

void run_algorithm(const LoadedInput& loaded, const Options& options, Trial& trial) {
  const Answer answer = loaded.solve(options);
  trial.outcome = static_cast<Trial::Outcome>(answer.status);
  if (answer.has_solution()) trial.value = answer.value;
  if (answer.status != Status::unsatisfiable) trial.bound = answer.bound();
  if (trial.standing) {
    const auto& instance = dynamic_cast<const SystemInstance&>(loaded.instance());
    trial.standing =
        standing_of(instance, *instance.demands(), NameIndex(instance).edges(answer.solution));
  }
  trial.seconds = answer.read_seconds + answer.solve_seconds;
  trial.oracle_calls = answer.oracle_calls;
  if (answer.guarantee && std::isfinite(answer.guarantee->ratio))
    trial.promised = answer.guarantee->ratio;
  if (answer.stop_reason != StopReason::finished)
    trial.note = "stopped: " + name_of(answer.stop_reason);
}

/// Reads its file once, and only if a trial needs it.
class FileRunner {
 public:
  FileRunner(const Campaign& campaign, const std::string& file)
      : campaign_(campaign), file_(file) {}

  /// Without an algorithm, the trial's solver is an outside one.
  void run(Trial& trial, std::optional<Algorithm> algorithm) {
    Options options = campaign_.options;
    try {
      if (!unreadable_.empty()) throw Error(unreadable_);
      if (!loaded_) loaded_.emplace(load(campaign_.read, file_, options, true));
      loaded_->instance().visit([&](const auto& form) { set_objective(form, trial); });
      if (!algorithm) return run_outside(loaded_->instance(), options, trial);
      options.algorithm = *algorithm;
      run_algorithm(*loaded_, options, trial);
    } catch (const Error& error) {
      trial.outcome = loaded_ && algorithm ? Trial::Outcome::inapplicable : Trial::Outcome::error;
      trial.note = error.what();
      if (!loaded_) unreadable_ = trial.note;
    } catch (const std::exception& error) {
      trial.outcome = Trial::Outcome::crashed;
      trial.note = error.what();
    }
  }

 private:
  const Campaign& campaign_;
  const std::string& file_;
  std::optional<LoadedInput> loaded_;
  std::string unreadable_;
};

}  // namespace

std::vector<Trial> run_campaign(const Campaign& campaign, Journal& journal) {
  const std::vector<Algorithm> all = {
      Algorithm::fixed_order, Algorithm::greedy,  Algorithm::ordered,   Algorithm::decom,
      Algorithm::bipartite,   Algorithm::maximal, Algorithm::automatic, Algorithm::exact};
  std::vector<std::pair<std::string, std::optional<Algorithm>>> solvers;
  for (const Algorithm algorithm : campaign.algorithms.empty() ? all : campaign.algorithms) {
    solvers.emplace_back(name_of(algorithm), algorithm);
  }
  for (const std::string& solver : campaign.outside_solvers)
    solvers.emplace_back(solver, std::nullopt);

  std::vector<Trial> trials;
  for (std::size_t file = 0; file < campaign.files.size(); ++file) {
    FileRunner runner(campaign, campaign.files[file]);
    for (std::size_t solver = 0; solver < solvers.size(); ++solver) {
      // Along diagonals, so that no shard gets all the runs of a slow solver.
      const std::size_t stride =
          solvers.size() + (std::gcd(solvers.size(), campaign.shard_count) == 1 ? 0 : 1);
      if ((file * stride + solver) % campaign.shard_count != campaign.shard) continue;
      const auto& [name, algorithm] = solvers[solver];
      Trial trial{campaign.files[file], campaign.problem, name, limits_of(campaign.options)};
      const Trial* const saved = journal.find(trial);
      if (saved == nullptr) runner.run(trial, algorithm);
      if (*campaign.options.cancel) return trials;
      if (trial.outcome == Trial::Outcome::inapplicable && campaign.algorithms.empty()) continue;
      trials.push_back(saved != nullptr ? *saved : trial);
      if (saved != nullptr) continue;
      journal.save(trial);
      if (!campaign.quiet)
        tell(trial.file + ", " + name + ": " + name_of(trial.outcome) + " in " +
             rounded(trial.seconds, 3) + " s");
    }
  }
  return trials;
}

}  // namespace locis::detail

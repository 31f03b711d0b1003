#include <algorithm>
#include <map>

#include "apps/compare/trial.hpp"
#include "reductions/model/values/amounts.hpp"

namespace locis::detail {
namespace {

bool is_worse(const Amount& one, const Amount& other, bool minimizes) {
  return minimizes ? is_below(exactly(other), exactly(one))
                   : is_below(exactly(one), exactly(other));
}

bool has_worse_solution(const Trial& one, const Trial& other) {
  if (one.standing != other.standing) return one.standing < other.standing;
  return is_worse(*one.value, *other.value, one.minimizes);
}

/// Where an aim comes before the weight, a bound speaks only of the solutions that are best in it.
bool is_refuted(const Trial& trial, const Trial& best) {
  if (trial.outcome == Trial::Outcome::unsatisfiable) return true;
  if (trial.outcome == Trial::Outcome::optimal && trial.value && has_worse_solution(trial, best))
    return true;
  return trial.bound && !best.standing && is_worse(*trial.bound, *best.value, best.minimizes);
}

std::optional<double> observed_ratio(const Trial& trial, const Trial& best) {
  if (!trial.value || trial.standing != best.standing) return std::nullopt;
  if (!has_worse_solution(trial, best)) return 1;
  const double own = trial.value->to_double();
  const double other = best.value->to_double();
  return own > 0 && other > 0 ? std::optional(std::max(own / other, other / own)) : std::nullopt;
}

void rank_on_instance(std::vector<Trial>& trials) {
  std::optional<Trial> best;
  for (const Trial& trial : trials) {
    if (trial.value && (!best || has_worse_solution(*best, trial))) best = trial;
  }
  if (!best) return;
  bool optimum_is_known = false;
  for (Trial& trial : trials) {
    if (is_refuted(trial, *best)) {
      trial.note = "a solution by " + best->solver + " refutes its " +
                   (trial.bound ? "bound" : "claim that there is none");
      trial.outcome = Trial::Outcome::wrong;
    } else if (best->standing
                   ? trial.outcome == Trial::Outcome::optimal
                   : trial.bound && !is_worse(*best->value, *trial.bound, best->minimizes)) {
      optimum_is_known = true;
    }
  }
  for (Trial& trial : trials) {
    trial.observed = observed_ratio(trial, *best);
    trial.optimum_is_known = trial.observed && optimum_is_known;
  }
}

}  // namespace

void rank(std::vector<Trial>& trials) {
  std::map<std::pair<std::string, std::string>, std::size_t> place_of_instance;
  std::vector<std::vector<Trial>> instances;
  for (Trial& trial : trials) {
    const auto [place, is_new] =
        place_of_instance.try_emplace({trial.file, trial.problem}, instances.size());
    std::vector<Trial>& own = is_new ? instances.emplace_back() : instances[place->second];
    std::erase_if(own, [&](const Trial& earlier) { return earlier.is_same_run(trial); });
    own.push_back(std::move(trial));
  }
  trials.clear();
  for (std::vector<Trial>& own : instances) {
    rank_on_instance(own);
    trials.insert(trials.end(), own.begin(), own.end());
  }
}

}  // namespace locis::detail

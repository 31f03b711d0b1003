#include <algorithm>
#include <map>
#include <tuple>

#include "apps/compare/trial.hpp"
#include "reductions/answer/amounts.hpp"

namespace locis::detail {
namespace {

bool is_below(const Amount& one, const Amount& other) {
  return is_below(exactly(one), exactly(other));
}

void rank_on_instance(std::vector<Trial>& trials) {
  std::optional<Amount> best;
  std::string finder;
  for (const Trial& trial : trials) {
    if (trial.value && (!best || is_below(*best, *trial.value)))
      std::tie(best, finder) = std::tie(trial.value, trial.solver);
  }
  if (!best) return;
  bool optimum_is_known = false;
  for (Trial& trial : trials) {
    if (trial.outcome == Trial::Outcome::unsatisfiable ||
        (trial.upper_bound && is_below(*trial.upper_bound, *best))) {
      trial.note = "a solution by " + finder + " refutes its " +
                   (trial.upper_bound ? "bound" : "claim that there is none");
      trial.outcome = Trial::Outcome::wrong;
    } else if (trial.upper_bound && !is_below(*best, *trial.upper_bound)) {
      optimum_is_known = true;
    }
  }
  for (Trial& trial : trials) {
    if (!trial.value || (trial.value->units == 0 && best->units > 0)) continue;
    trial.observed = best->units == 0 ? 1 : best->to_double() / trial.value->to_double();
    trial.optimum_is_known = optimum_is_known;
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

#include <algorithm>
#include <limits>

#include "core/forms/selection.hpp"
#include "core/paper/paper.hpp"
#include "core/run/tuning/demands.hpp"
#include "core/run/turn.hpp"
#include "core/solve.hpp"
#include "core/support/lists.hpp"
#include "reductions/demands/demands.hpp"
#include "reductions/demands/rewards.hpp"
#include "reductions/model/values/spelling.hpp"

namespace locis::detail {
namespace {

/// What fits of the hint, and the spare edges beside it.
std::vector<EdgeId> start_from(const SystemInstance& base, const Demands& demands, EdgeSpan hint,
                               Stop& stop) {
  if (hint.empty()) return {};
  const Hypergraph& graph = base.system().graph();
  Selection selection(base.system());
  for (const EdgeId edge : hint) {
    stop.spend(20);
    if (!selection.contains(edge) && !std::ranges::binary_search(demands.forbidden, edge) &&
        selection.can_add(edge))
      selection.add(edge);
  }
  std::vector<EdgeId> edges = selection.edges();
  EdgeId first_spare = graph.edge_count();
  for (const Tally& tally : demands.tallies) {
    const std::size_t taken = std::ranges::count_if(
        tally.counted(graph), [&](EdgeId edge) { return selection.contains(edge); });
    const std::size_t spare_count = tally.spare_weights.size();
    for (EdgeId spare = 0; spare < std::min(spare_count, tally.places - taken); ++spare)
      edges.push_back(first_spare + spare);
    first_spare += spare_count;
  }
  return edges;
}

bool meets_demands(const SystemInstance& base, const Aims& aims, EdgeSpan edges) {
  try {
    check_demands(base, aims, edges);
    return true;
  } catch (const Violation&) {
    return false;
  }
}

/// Full rewards dwarf the weights. The searches then hardly see the weights, and the LP loses them
/// in its rounding. So unless the first search ends soon, later ones use light rewards, which grow
/// until their solution is as good in the demands as the best so far.
class RewardedSearch {
 public:
  RewardedSearch(const SystemInstance& base, const Demands& demands, const Options& options,
                 Stop& stop)
      : base_(base), demands_(demands), options_(options), stop_(stop) {
    options_.on_progress = nullptr;  // its values would count the rewards
  }

  RewardedRun run(EdgeSpan hint) {
    // A graph is solved exactly, and certificates and proofs speak of the full rewards.
    if (base_.as_capacity_graph() != nullptr || options_.certificate || options_.proof ||
        options_.algorithm == Algorithm::exact) {
      search_in_full(hint, stop_);
    } else if (demands_.is_plainly_unsatisfiable) {
      Stop no_work = stop_.slice(1);
      search_in_full(hint, no_work);
    } else {
      search_in_stages(hint);
    }
    if (is_settled()) best_.result.stop_reason = StopReason::finished;
    best_.result.engines = std::move(engines_);
    best_.result.oracle_calls = oracle_calls_;
    return std::move(best_);
  }

 private:
  void search_in_stages(EdgeSpan hint) {
    const Weight heaviest = heaviest_weight();
    if (heaviest == 0 || (!demands_.may_be_unsatisfiable() && !demands_.has_aim_before_weight()))
      return search_in_full(hint, stop_);
    {
      Stop share = stop_.share(tuning::kShareOfFullRewards);
      Stop first = share.slice(tuning::kMostWorkOfFullRewards);
      search_in_full(hint, first);
    }
    if (!is_done() && !(best_.is_solution && has_best_standing_)) {
      Stop share = stop_.share(best_.is_solution ? tuning::kShareUntilBestStanding : 1);
      search_in_full(std::vector(best_.edges), share);
    }
    const Wide full_reward = (Wide{demands_.most_gain} + demands_.most_loss) * demands_.unit;
    for (Wide light = Wide{tuning::kLightReward} * heaviest;
         light < full_reward && best_.is_solution && !is_done();
         light *= tuning::kLightRewardGrowth) {
      if (!search_lightly(static_cast<Weight>(light))) break;
    }
    if (!is_done()) search_in_full(std::vector(best_.edges), stop_);
  }

  Weight heaviest_weight() const {
    Weight heaviest = 0;
    for (EdgeId edge = 0; edge < base_.system().graph().edge_count(); ++edge)
      heaviest = std::max(heaviest, std::abs(base_.input_weight(edge)));
    return heaviest;
  }

  bool is_settled() const {
    return best_.proves_there_is_none || (best_.is_solution && best_.value == best_.bound);
  }

  bool is_done() {
    if (is_exhausted_ || is_settled() || best_.result.stop_reason == StopReason::out_of_memory)
      return true;
    if (!stop_.stopped()) return false;
    best_.result.stop_reason = stop_.reason();
    return true;
  }

  void search_in_full(EdgeSpan hint, Stop& stop) {
    best_.result = search(demands_, hint, stop);
    const Result& result = best_.result;
    full_bound_ = std::min(full_bound_, result.upper_bound);
    is_exhausted_ = result.optimal() || result.stop_reason == StopReason::finished;
    best_.proves_there_is_none =
        !best_.is_solution && (result.optimal() || demands_.is_plainly_unsatisfiable ||
                               demands_.are_refuted_by(full_bound_));
    set_bound();
  }

  /// False if larger rewards would be of no use.
  bool search_lightly(Weight light_reward) {
    try {
      const Demands light = reward_lightly(base_, demands_, light_reward, stop_);
      Stop share = stop_.share(tuning::kShareOfLightRewards);
      const Result result = search(light, std::vector(best_.edges), share);
      const Wide gain = light.gain_within(result.upper_bound, best_.standing) * light.unit;
      gain_bound_ = static_cast<Weight>(std::min<Wide>(gain_bound_, gain));
      set_bound();
      return result.stop_reason != StopReason::out_of_memory;
    } catch (const Stopped&) {
      return false;
    }
  }

  Result search(const Demands& demands, EdgeSpan hint, Stop& stop) {
    const SystemInstance& rewarded = *demands.rewarded;
    options_.start = start_from(base_, demands, hint, stop);
    Result result = detail::solve(rewarded.system(), options_, stop, rewarded.pair_form());
    std::vector<EdgeId> edges = result.edges;
    rewarded.drop_negative_edges(edges);
    // A run that is cut short may have traded a minimum of its start for another reward.
    const bool is_full = &demands == &demands_;
    if (!consider(std::move(edges), is_full) && !best_.is_solution) consider(options_.start, false);
    oracle_calls_ += result.oracle_calls;
    add_statistics(result.engines, engines_);
    return result;
  }

  /// Keeps the edges if they are the best solution so far, or `is_best_attempt` while there is
  /// none. Returns whether they are a solution.
  bool consider(std::vector<EdgeId> edges, bool is_best_attempt) {
    std::erase_if(edges, [&](EdgeId edge) { return edge >= base_.system().graph().edge_count(); });
    if (!meets_demands(base_, demands_, edges)) {
      if (is_best_attempt && !best_.is_solution) best_.edges = std::move(edges);
      return false;
    }
    const Standing standing = standing_of(base_, demands_, edges);
    Weight value = 0;
    for (const EdgeId edge : edges) value += base_.input_weight(edge);
    if (best_.is_solution && std::pair(standing, demands_.oriented(value)) <
                                 std::pair(best_.standing, demands_.oriented(best_.value)))
      return true;
    best_.edges = std::move(edges);
    best_.is_solution = true;
    best_.standing = standing;
    best_.value = value;
    return true;
  }

  /// An earlier bound stays true when the standing improves, since it then has fewer solutions to
  /// hold for.
  void set_bound() {
    const Wide gain =
        std::min<Wide>(demands_.gain_within(full_bound_, best_.standing), demands_.most_gain);
    gain_bound_ = std::min(gain_bound_, static_cast<Weight>(gain) * demands_.unit);
    has_best_standing_ = demands_.proves_best(full_bound_, best_.standing);
    best_.bound = demands_.bound_on_value(gain_bound_, best_.value, has_best_standing_);
  }

  const SystemInstance& base_;
  const Demands& demands_;
  Options options_;
  Stop& stop_;
  RewardedRun best_;
  Weight full_bound_ = kMaxTotalWeight;
  Weight gain_bound_ = std::numeric_limits<Weight>::max();
  bool has_best_standing_ = false;
  /// No further search could improve anything.
  bool is_exhausted_ = false;
  std::vector<EngineStats> engines_;
  std::uint64_t oracle_calls_ = 0;
};

}  // namespace

RewardedRun search_with_rewards(const SystemInstance& base, const Demands& demands, EdgeSpan hint,
                                const Options& options, Stop& stop) {
  if (is_from_paper(options.algorithm)) {
    throw Error("the algorithm " + name_of(options.algorithm) +
                " is not for assignments or other demands; use auto or exact");
  }
  return RewardedSearch(base, demands, options, stop).run(hint);
}

}  // namespace locis::detail

#include <algorithm>

#include "core/forms/selection.hpp"
#include "core/paper/paper.hpp"
#include "core/solve.hpp"
#include "core/support/lists.hpp"
#include "reductions/demands/demands.hpp"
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

}  // namespace

RewardedRun::RewardedRun(const SystemInstance& base, const Demands& demands, EdgeSpan hint,
                         Options options, Stop& stop) {
  if (is_from_paper(options.algorithm)) {
    throw Error("the algorithm " + name_of(options.algorithm) +
                " is not for assignments or other demands; use auto or exact");
  }
  const SystemInstance& rewarded = *demands.rewarded;
  const auto is_spare = [&](EdgeId edge) { return edge >= base.system().graph().edge_count(); };
  options.on_progress = nullptr;  // its values would count the rewards
  options.start = start_from(base, demands, hint, stop);
  result = detail::solve(rewarded.system(), options, stop, rewarded.pair_form());
  edges = result.edges;
  rewarded.drop_negative_edges(edges);
  std::erase_if(edges, is_spare);
  is_solution = meets_demands(base, demands, edges);
  // A run that is cut short may have traded a minimum for another reward.
  std::erase_if(options.start, is_spare);
  if (!is_solution && meets_demands(base, demands, options.start)) {
    edges = std::move(options.start);
    is_solution = true;
  }
  proves_there_is_none =
      !is_solution && (result.optimal() || demands.are_refuted_by(result.upper_bound));
}

}  // namespace locis::detail

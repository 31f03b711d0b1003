#include "reductions/timed/timed.hpp"

#include <algorithm>

#include "core/support/lists.hpp"

namespace locis::detail {

std::string TimedInstance::cause_of_empty_solution() const {
  if (problem_.row_count() == 0 || system().graph().edge_count() > 0)
    return SystemInstance::cause_of_empty_solution();
  const std::string& step = problem_.step_above_label;
  return "no pair is present for the " + std::to_string(problem_.rules.presence) +
         " labels in a row that --gamma asks for" +
         (step.empty()
              ? ""
              : "; the times are usually " + step + " apart, so give --resolution " + step);
}

std::vector<std::uint32_t> TimedInstance::rows_of(EdgeSpan edges) const {
  // For each lower end, the other end and the last label that the edge needs.
  using Need = std::pair<VertexId, std::int64_t>;
  const TimedRules& rules = problem_.rules;
  const Lists<Need> by_end = group<Need>(problem_.names.count(), [&](const auto& emit) {
    for (const EdgeId edge : edges) {
      const auto [low, high] = std::ranges::minmax(system().graph().ends(edge));
      emit(low, Need{high, rules.hold == 0 ? 0 : reduced_.times[edge] + rules.presence - 1});
    }
  });
  std::vector<Need> needs = by_end.entries();
  const auto needs_at = [&](VertexId low) {
    return std::span(needs).subspan(by_end.start(low), by_end[low].size());
  };
  for (VertexId low = 0; low < by_end.size(); ++low) std::ranges::sort(needs_at(low));
  std::vector<std::uint32_t> rows;
  for (std::uint32_t row = 0; row < problem_.row_count(); ++row) {
    const auto [low, high] = problem_.pairs[row];
    const Interval labels = rules.hold == 0 ? Interval{0, 1} : problem_.labels_of(row);
    const std::span<const Need> own = needs_at(low);
    const auto next = std::ranges::lower_bound(own, Need{high, labels.start});
    if (next != own.end() && next->first == high && next->second - rules.presence + 1 < labels.end)
      rows.push_back(row);
  }
  return rows;
}

}  // namespace locis::detail

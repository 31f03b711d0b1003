#include "reductions/timed/timed.hpp"

#include <algorithm>

#include "core/support/lists.hpp"
#include "reductions/loaded_input.hpp"

namespace locis {

std::vector<std::uint32_t> detail::TimedInstance::rows_of(EdgeSpan edges) const {
  // For each lower end, the other end and the last label that the edge needs.
  using Need = std::pair<VertexId, std::int64_t>;
  const TimedRules& rules = network_.rules;
  const Lists<Need> by_end = group<Need>(network_.names.count(), [&](const auto& emit) {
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
  for (std::uint32_t row = 0; row < network_.row_count(); ++row) {
    const auto [low, high] = network_.pairs[row];
    const Interval labels = rules.hold == 0 ? Interval{0, 1} : network_.labels(row);
    const std::span<const Need> own = needs_at(low);
    const auto next = std::ranges::lower_bound(own, Need{high, labels.start});
    if (next != own.end() && next->first == high && next->second - rules.presence + 1 < labels.end)
      rows.push_back(row);
  }
  return rows;
}

std::unique_ptr<detail::TimedInstance> detail::read_timed(const Input& input,
                                                          const TimedSettings& settings,
                                                          Reading& reading) {
  LineReader lines(input, reading, settings.table.sheet);
  return std::make_unique<TimedInstance>(lines, settings);
}

Answer solve_timed(const Input& input, const TimedSettings& settings, const Options& options) {
  const auto read = [&](const Input& source, detail::Reading& reading) {
    return detail::read_timed(source, settings, reading);
  };
  return detail::solve_input(read, input, options, settings.start);
}

}  // namespace locis

#include "reductions/bmatch/bmatch.hpp"

#include <algorithm>

#include "reductions/bmatch/assignment.hpp"
#include "reductions/loaded_input.hpp"

namespace locis {

std::vector<std::uint32_t> detail::GraphInstance::rows_of(EdgeSpan edges) const {
  std::vector<std::uint32_t> rows;
  for (const EdgeId edge : edges) rows.push_back(file_.hyperedges ? edge : row_of_edge_[edge]);
  std::ranges::sort(rows);
  return rows;
}

std::unique_ptr<detail::GraphInstance> detail::read_graph(LineReader& lines,
                                                          const GraphSettings& settings,
                                                          std::optional<std::uint32_t> per_class) {
  Stop& stop = lines.reading().stop;
  GraphFile file = read_problem(lines, settings, per_class);
  if (file.is_assignment()) make_room_for_rewards(file, lines);
  const std::vector<std::uint32_t> rows = merge_repeats(file, lines);
  if (file.is_assignment())
    return std::make_unique<AssignmentInstance>(std::move(file), rows, stop);
  return std::make_unique<GraphInstance>(std::move(file), rows, stop);
}

std::unique_ptr<detail::GraphInstance> detail::read_bmatch(const Input& input,
                                                           const GraphSettings& settings,
                                                           Reading& reading) {
  LineReader lines(input, reading, settings.table.sheet);
  return read_graph(lines, settings, std::nullopt);
}

Answer solve_bmatch(const Input& input, const GraphSettings& settings, const Options& options) {
  const auto read = [&](const Input& source, detail::Reading& reading) {
    return detail::read_bmatch(source, settings, reading);
  };
  return detail::solve_input(read, input, options, settings.start);
}

}  // namespace locis

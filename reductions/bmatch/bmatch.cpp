#include "reductions/bmatch/bmatch.hpp"

#include "reductions/frontend/loaded_input.hpp"

namespace locis {

std::unique_ptr<detail::GraphInstance> detail::read_bmatch(const Input& input,
                                                           const GraphSettings& settings,
                                                           Reading& reading) {
  LineReader lines(input, reading, settings.table.sheet);
  return std::make_unique<GraphInstance>(lines, settings, std::nullopt);
}

Answer solve_bmatch(const Input& input, const GraphSettings& settings, const Options& options) {
  const auto read = [&](const Input& source, detail::Reading& reading) {
    return detail::read_bmatch(source, settings, reading);
  };
  return detail::solve_input(read, input, options);
}

}  // namespace locis

#include "reductions/timed/timed.hpp"

#include "reductions/loading/loaded_input.hpp"

namespace locis {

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

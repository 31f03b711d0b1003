#include "reductions/maxsat/maxsat.hpp"

#include "reductions/loaded_input.hpp"

namespace locis {

std::unique_ptr<detail::MaxsatInstance> detail::read_maxsat(const Input& input,
                                                            const MaxsatSettings& settings,
                                                            Reading& reading) {
  LineReader lines(input, reading);
  return std::make_unique<MaxsatInstance>(lines, settings);
}

Answer solve_maxsat(const Input& input, const MaxsatSettings& settings, const Options& options) {
  const auto read = [&](const Input& source, detail::Reading& reading) {
    return detail::read_maxsat(source, settings, reading);
  };
  return detail::solve_input(read, input, options, settings.start);
}

}  // namespace locis

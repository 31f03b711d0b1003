#include "reductions/system/system.hpp"

#include "reductions/loaded_input.hpp"

namespace locis {

std::unique_ptr<detail::SystemFileInstance> detail::read_system(const Input& input,
                                                                Reading& reading) {
  LineReader lines(input, reading);
  return std::make_unique<SystemFileInstance>(lines, false);
}

Answer solve_system(const Input& input, const Options& options) {
  return detail::solve_input(detail::read_system, input, options);
}

Answer solve_system_from(const Input& input, const Input& start, const Options& options) {
  return detail::solve_input(detail::read_system, input, options, start);
}

}  // namespace locis

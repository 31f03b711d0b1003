// locis._core: the C++ calls, each giving the JSON answer. locis/_core.pyi declares them.
#include <pybind11/functional.h>
#include <pybind11/pybind11.h>
#include <pybind11/stl.h>

#include "apps/python/interruptible.hpp"
#include "apps/python/tested_system.hpp"
#include "locis/front_ends.hpp"
#include "reductions/answer/spelling.hpp"
#include "reductions/input/header_words.hpp"
#include "reductions/input/size.hpp"
#include "reductions/timed/recognise.hpp"

namespace locis::detail {
namespace {

namespace py = pybind11;

Options options_of(const std::string& algorithm, double time_limit, std::uint64_t work_limit,
                   unsigned threads, std::uint64_t seed, const std::string& memory_limit,
                   std::vector<std::string> without, bool stats) {
  Options options;
  options.algorithm = algorithm_named(algorithm);
  options.time_limit = time_limit;
  options.work_limit = work_limit;
  options.threads = threads;
  options.seed = seed;
  options.memory_limit = parse_size("memory_limit", memory_limit);
  options.without = std::move(without);
  options.stats = stats;
  return options;
}

/// From 0, for each role that has a column.
std::map<std::string, std::size_t> timed_columns(const Input& sample, const std::string& given) {
  Stop never;
  Reading reading(never);
  LineReader lines(sample, reading);
  const TableReader table(lines, {3, {}});
  std::map<std::string, std::size_t> found;
  for (const auto& [role, column] : recognise_columns(table, timed_column_choice(given)).roles()) {
    if (column) found[role] = *column;
  }
  return found;
}

std::string role_of(const std::string& name) {
  const Meaning meaning = meaning_of(name);
  if (meaning == Meaning::weight) return "weight";
  return meaning == Meaning::first_end ? "u" : meaning == Meaning::second_end ? "v" : "";
}

template <class Settings>
void bind_call(py::module_& module, const char* name,
               Answer (*call)(const Input&, const Settings&, const Options&)) {
  module.def(name, [call](const Input& input, const Settings& settings, const Options& options) {
    return solve_interruptibly(options,
                               [&](const Options& run) { return call(input, settings, run); });
  });
}

void bind_settings(py::module_& module) {
  using Count = std::optional<std::uint32_t>;
  using Labels = std::optional<std::int64_t>;
  using std::string;
  py::class_<Input>(module, "Input")
      .def_static("file", &Input::file)
      .def_static("text", &Input::text);
  py::class_<Options>(module, "Options").def(py::init(&options_of));
  py::class_<TimedSettings>(module, "TimedSettings")
      .def(py::init<string, string, string, Labels, Labels, bool>());
  py::class_<MaxsatSettings>(module, "MaxsatSettings").def(py::init<bool>());
  py::class_<GraphSettings>(module, "GraphSettings")
      .def(py::init<Count, std::optional<Input>, bool, bool, string, string>());
  py::class_<MatchoidSettings>(module, "MatchoidSettings").def(py::init<GraphSettings, Count>());
}

std::string solve_any_system(const Input& input, const NamedTest& test, std::optional<double> k,
                             const Options& options) {
  return solve_interruptibly(options, [&](const Options& run) {
    return test ? solve_tested_system(input, test, k, run) : solve_system(input, run);
  });
}

void bind(py::module_& module) {
  module.attr("version") = LOCIS_VERSION;
  py::register_exception<Error>(module, "Error", PyExc_ValueError).attr("__module__") = "locis";
  bind_settings(module);
  bind_call(module, "timed", solve_timed);
  bind_call(module, "maxsat", solve_maxsat);
  bind_call(module, "bmatch", solve_bmatch);
  bind_call(module, "matchoid", solve_matchoid);
  module.def("system", &solve_any_system);
  module.def("timed_columns", &timed_columns);
  module.def("role_of", &role_of);
}

}  // namespace
}  // namespace locis::detail

PYBIND11_MODULE(_core, module) { locis::detail::bind(module); }

// locis._core: the readers, and what works with them. locis/_core.pyi declares them.
#include <pybind11/functional.h>
#include <pybind11/pybind11.h>
#include <pybind11/stl.h>

#include "apps/python/calls.hpp"
#include "apps/python/columns.hpp"
#include "apps/python/tested_system.hpp"
#include "locis/front_ends.hpp"
#include "reductions/bmatch/bmatch.hpp"
#include "reductions/io/recognise/edge_columns.hpp"
#include "reductions/io/recognise/header_words.hpp"
#include "reductions/io/recognise/time_words.hpp"
#include "reductions/io/recognise/timed_columns.hpp"
#include "reductions/matchoid/matchoid.hpp"
#include "reductions/maxsat/maxsat.hpp"
#include "reductions/system/system.hpp"
#include "reductions/timed/timed.hpp"

namespace locis::detail {
namespace {

namespace py = pybind11;

using Places = std::map<std::string, std::size_t>;

/// The reader's choice of columns in the first rows of a frame: from 0, for each role that has one.
template <class FindRoles>
Places places_in(const Input& sample, bool has_header, const FindRoles& find_roles) {
  Stop never;
  Reading reading(never);
  LineReader lines(sample, reading);
  Places places;
  for (const auto& [role, column] : find_roles(TableReader(lines, {2, {}, has_header}))) {
    if (column) places[role] = *column;
  }
  return places;
}

Places timed_columns(const Input& sample, const std::string& given, bool has_header) {
  return places_in(sample, has_header, [&](const TableReader& table) {
    return recognise_columns(table, profile_columns(table), timed_column_choice(given)).roles();
  });
}

Places edge_columns(const Input& sample, const std::string& given, bool weights, bool classes) {
  const ColumnChoice choice(given, {"u", "v", "weight", "class", role_of_end(3)});
  return places_in(sample, true, [&](const TableReader& table) {
    return find_edge_columns(table, choice, weights, classes).roles();
  });
}

std::string unit_word(const std::string& name) {
  return unit_in_name(name) ? words_of(name).back() : "";
}

template <class Read, class Settings>
void bind_reader(py::module_& module, const char* name,
                 std::unique_ptr<Read> (*read)(const Input&, const Settings&, Reading&)) {
  module.def(name, [read](const Settings& settings) {
    return HeldReader{
        [=](const Input& input, Reading& reading) { return read(input, settings, reading); }};
  });
}

void bind_settings(py::module_& module) {
  using Count = std::optional<std::uint32_t>;
  using Labels = std::optional<std::int64_t>;
  using Table = std::optional<Input>;
  using std::string;
  py::class_<Input>(module, "Input")
      .def_static("file", &Input::file)
      .def_static("text", &Input::text);
  py::class_<TableSettings>(module, "TableSettings")
      .def(py::init<std::optional<bool>, bool, string>());
  py::enum_<Instants>(module, "Instants")
      .value("keep", Instants::keep)
      .value("drop", Instants::drop);
  py::class_<TimedSettings>(module, "TimedSettings")
      .def(py::init<string, string, string, Labels, Labels, bool, bool, std::optional<Instants>,
                    string, TableSettings, std::uint32_t, Count, Table>());
  py::class_<MaxsatSettings>(module, "MaxsatSettings").def(py::init<bool>());
  py::class_<AssignmentSettings>(module, "AssignmentSettings")
      .def(py::init<std::uint32_t, Count, Count, bool, bool, bool, Table, Table>());
  py::class_<GraphSettings>(module, "GraphSettings")
      .def(py::init<Count, Table, bool, bool, string, string, TableSettings, AssignmentSettings>());
  py::class_<MatchoidSettings>(module, "MatchoidSettings").def(py::init<GraphSettings, Count>());
}

HeldReader system_reader(const NamedTest& test, std::optional<double> k) {
  return {test ? tested_system_reader(test, k) : read_system};
}

void bind(py::module_& module) {
  module.attr("version") = LOCIS_VERSION;
  py::register_exception<Error>(module, "Error", PyExc_ValueError).attr("__module__") = "locis";
  bind_settings(module);
  bind_columns(module);
  bind_calls(module);
  bind_reader(module, "timed", read_timed);
  bind_reader(module, "maxsat", read_maxsat);
  bind_reader(module, "bmatch", read_bmatch);
  bind_reader(module, "matchoid", read_matchoid);
  module.def("system", &system_reader);
  module.def("timed_columns", &timed_columns);
  module.def("edge_columns", &edge_columns);
  module.def("unit_word", &unit_word);
  py::enum_<Kinds>(module, "Kinds")
      .value("one", Kinds::one)
      .value("unclear", Kinds::unclear)
      .value("likely_two", Kinds::likely_two)
      .value("two", Kinds::two);
  module.def("kinds_named", &kinds_named);
}

}  // namespace
}  // namespace locis::detail

PYBIND11_MODULE(_core, module) { locis::detail::bind(module); }

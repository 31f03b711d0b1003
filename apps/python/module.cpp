// locis._core, which locis/_core.pyi declares.
#include <map>

#include <pybind11/stl.h>

#include "apps/python/answers.hpp"
#include "apps/python/calls.hpp"
#include "apps/python/inputs.hpp"
#include "apps/python/interruptible.hpp"
#include "reductions/io/bytes/unpack.hpp"
#include "reductions/io/recognise/conditions.hpp"
#include "reductions/io/recognise/edge_columns.hpp"
#include "reductions/io/recognise/find_layout.hpp"
#include "reductions/io/recognise/timed_columns.hpp"

namespace locis::detail {
namespace {

namespace py = pybind11;

/// The column of each role that has one, from 0, and the warnings about that choice.
using FoundRoles = std::pair<std::map<std::string, std::size_t>, std::vector<std::string>>;

using Where = std::vector<std::string>;

/// Python asks this about the first rows of a frame, so that it has to convert only the columns
/// that have a role, and knows which of them hold vertices.
template <class FindRoles>
FoundRoles roles_in(const Input& sample, std::size_t fewest_columns, const Where& where,
                    const FindRoles& find_roles) {
  Stop never;
  Reading reading(never);
  OpenInput input(sample, reading);
  Layout layout = find_layout(input, {fewest_columns});
  layout.conditions = conditions_on(*input.table(layout), where);
  FoundRoles found;
  for (const auto& [role, column] : find_roles(*input.table(layout))) {
    if (column) found.first[role] = *column;
  }
  found.second = reading.warnings;
  return found;
}

FoundRoles timed_columns(const Input& sample, const std::string& given, const Where& where) {
  return roles_in(sample, 3, where, [&](const Table& table) {
    return roles_of(recognise_columns(table, profile_columns(table), timed_column_choice(given)));
  });
}

FoundRoles edge_columns(const Input& sample, const std::string& given, const Where& where,
                        bool weights, bool classes) {
  const ColumnChoice choice(given, {"u", "v", "weight", "class", role_of_end(3)});
  return roles_in(sample, 2, where, [&](const Table& table) {
    return roles_of(find_edge_columns(table, choice, weights, classes));
  });
}

void bind(py::module_& module) {
  module.attr("version") = LOCIS_VERSION;
  py::register_exception<Error>(module, "Error", PyExc_ValueError).attr("__module__") = "locis";
  bind_inputs(module);
  bind_answers(module);
  bind_calls(module);
  module.def("timed_columns", &timed_columns);
  module.def("edge_columns", &edge_columns);
  module.def("tested_column",
             [](const std::string& text) { return WrittenCondition(text).column; });
  module.def("without_sheet",
             [](const std::string& name) { return py::bytes(path_and_sheet(name).first); });
  end_work_at_exit();
}

}  // namespace
}  // namespace locis::detail

PYBIND11_MODULE(_core, module) { locis::detail::bind(module); }

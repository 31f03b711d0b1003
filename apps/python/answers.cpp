#include "apps/python/answers.hpp"

#include <pybind11/stl.h>

#include "reductions/io/answers/escape.hpp"
#include "reductions/io/recognise/find_layout.hpp"

namespace locis::detail {
namespace {

namespace py = pybind11;

py::str as_str(std::string_view text) { return {text.data(), text.size()}; }

/// `objects` has what the names stand for, and is empty if the source is a file.
py::list edges_of(const SplitAnswer& answer, const py::dict& objects) {
  const Solution& solution = answer.solution;
  py::list edges(solution.size());
  for (std::size_t edge = 0; edge < solution.size(); ++edge) {
    const std::size_t count = solution.end_count(edge);
    py::tuple fields(count + (solution.time(edge) ? 1 : 0));
    for (std::size_t index = 0; index < count; ++index) {
      py::str name = as_str(solution.end(edge, index));
      fields[index] = objects.empty() ? py::object(std::move(name)) : py::object(objects[name]);
    }
    if (const auto time = solution.time(edge)) fields[count] = *time;
    edges[edge] = std::move(fields);
  }
  return edges;
}

/// Empty if the edges have no such text.
template <auto TextOf>
py::list texts_of(const SplitAnswer& answer) {
  py::list texts;
  for (std::size_t edge = 0; const auto text = (answer.solution.*TextOf)(edge); ++edge)
    texts.append(as_str(*text));
  return texts;
}

std::vector<std::uint32_t> tables_of(const SplitAnswer& answer) {
  std::vector<std::uint32_t> tables;
  while (const auto table = answer.solution.table(tables.size())) tables.push_back(*table);
  return tables;
}

/// From 0, as the bytes of an array of 64-bit integers.
py::bytes places_of(const InputRows& rows) {
  std::vector<std::uint64_t> places = rows.lines;
  for (std::uint64_t& place : places) --place;
  return {reinterpret_cast<const char*>(places.data()), sizeof(std::uint64_t) * places.size()};
}

py::dict labels_of(const SplitAnswer& answer) {
  const Solution& solution = answer.solution;
  py::dict labels;
  for (std::size_t edge = 0; edge < solution.size() && solution.label(edge, 0); ++edge) {
    for (std::size_t index = 0; index < solution.end_count(edge); ++index)
      labels[as_str(solution.end(edge, index))] = as_str(*solution.label(edge, index));
  }
  return labels;
}

/// The header of the rows that --rows would write, which may be empty, and the fields of those
/// rows.
std::pair<Fields, std::vector<Fields>> table_fields(const std::string& text, bool has_header,
                                                    char delimiter) {
  Stop never;
  Reading reading(never);
  const std::string hint = delimiter == kBlanks ? "" : std::string("sep=") + delimiter + '\n';
  OpenInput input(Input::text(hint + text), reading);
  const auto table = open_table(input, {1, {}, has_header});
  const auto unguarded = [](const auto& fields) {
    Fields plain;
    for (const std::string_view field : fields) plain.emplace_back(without_formula_guard(field));
    return plain;
  };
  std::vector<Fields> rows;
  while (table->next()) rows.push_back(unguarded(table->fields()));
  return {unguarded(table->header()), std::move(rows)};
}

}  // namespace

SplitAnswer::SplitAnswer(Answer answer)
    : solution(std::exchange(answer.solution, {})),
      rows(std::move(answer.rows)),
      json_of_the_rest(answer.to_json()) {}

void bind_answers(py::module_& module) {
  py::class_<InputRows>(module, "InputRows")
      .def_readonly("text", &InputRows::text)
      .def_readonly("has_header", &InputRows::has_header)
      .def_readonly("delimiter", &InputRows::delimiter)
      .def("places", &places_of);
  py::class_<SplitAnswer>(module, "Answer")
      .def_readonly("json", &SplitAnswer::json_of_the_rest)
      .def_readonly("rows", &SplitAnswer::rows)
      .def("edges", &edges_of)
      .def("ids", &texts_of<&Solution::id>)
      .def("starts", &texts_of<&Solution::start>)
      .def("end_times", &texts_of<&Solution::end_time>)
      .def("tables", &tables_of)
      .def("labels", &labels_of);
  module.def("table_fields", &table_fields);
}

}  // namespace locis::detail

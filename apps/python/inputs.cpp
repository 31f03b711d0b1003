#include "apps/python/inputs.hpp"

#include <cstring>

#include <pybind11/stl.h>

#include "reductions/model/in_memory.hpp"
#include "reductions/model/values/amounts.hpp"

namespace locis::detail {
namespace {

namespace py = pybind11;

using Texts = std::vector<std::string>;

/// A copy, since another thread of Python may change the array while the search runs.
template <class Value>
std::vector<Value> copy_of(const py::buffer_info& array) {
  if (array.ndim != 1 || array.itemsize != sizeof(Value))
    throw py::type_error("a column has one dimension, and items of 8 bytes");
  std::vector<Value> values(array.size);
  for (py::ssize_t row = 0; row < array.size; ++row) {
    std::memcpy(&values[row], static_cast<const char*>(array.ptr) + row * array.strides[0],
                sizeof(Value));
  }
  return values;
}

ArrayColumn integer_column(ArrayColumn::Kind kind, const py::buffer& values) {
  return {kind, copy_of<std::int64_t>(values.request())};
}

ArrayColumn number_column(const py::buffer& values) {
  const py::buffer_info array = values.request();
  if (!array.format.ends_with('d')) return integer_column(ArrayColumn::Kind::integers, values);
  return {.kind = ArrayColumn::Kind::reals, .reals = copy_of<double>(array)};
}

ArrayColumn coded_column(const py::buffer& codes, Texts texts, bool are_names) {
  ArrayColumn column =
      integer_column(are_names ? ArrayColumn::Kind::names : ArrayColumn::Kind::texts, codes);
  column.texts = std::move(texts);
  return column;
}

ArrayColumn length_column(const py::buffer& values, int places) {
  ArrayColumn column = integer_column(ArrayColumn::Kind::lengths, values);
  column.places = places;
  return column;
}

ArrayColumn date_column(const py::buffer& values, int places, bool has_zone,
                        const std::string& shown) {
  using enum ArrayColumn::Shown;
  ArrayColumn column = length_column(values, places);
  column.kind = ArrayColumn::Kind::dates;
  column.has_zone = has_zone;
  column.shown = shown == "day" ? day : shown == "seconds" ? seconds : minutes;
  return column;
}

std::size_t size_of(const ArrayColumn& column) {
  return column.integers.size() + column.reals.size();
}

/// It takes the data out of the columns.
Input table_input(Texts header, const std::vector<ArrayColumn*>& columns, std::size_t rows,
                  std::string name) {
  Arrays table{std::move(header), {}, rows};
  for (ArrayColumn* const column : columns) {
    if (column->kind != ArrayColumn::Kind::blank && size_of(*column) != rows)
      throw Error("the columns differ in length");
    table.columns.push_back(std::exchange(*column, {}));
  }
  return input_of(std::move(table), std::move(name));
}

void name_lines(const std::optional<Texts>& given, NameTable& names, bool& has_names) {
  if (!given) return;
  const std::size_t count = std::exchange(names, {}).size();
  has_names = true;
  for (const std::string& name : *given) {
    if (names.find(name))
      throw Error(in_quotes(name) + " names two rows or two columns of the matrix");
    names.add(name);
  }
  if (names.size() != count) throw Error("the matrix has too many names, or too few");
}

/// The cells are contiguous doubles. They are not copied, since a copy would take a tenth as long
/// as the whole search.
Input grid_input(const py::buffer& cells, std::size_t height, std::size_t width,
                 const std::optional<Texts>& rows, const std::optional<Texts>& columns) {
  const std::shared_ptr<py::buffer_info> array(new py::buffer_info(cells.request()),
                                               [](const py::buffer_info* held) {
                                                 const py::gil_scoped_acquire locked;
                                                 delete held;
                                               });
  if (array->ndim != 1 || array->format != "d" || Wide{array->size} != Wide{height} * width ||
      (array->size > 1 && array->strides[0] != sizeof(double))) {
    throw py::type_error("the cells of a grid are one contiguous array of doubles");
  }
  Grid grid = Grid::of_array(height, width, {array, static_cast<const double*>(array->ptr)});
  name_lines(rows, grid.rows, grid.names_rows);
  name_lines(columns, grid.columns, grid.names_columns);
  return input_of(std::move(grid), "the matrix");
}

/// Rows and columns count from 0 in the arrays, and their names from 1. With blank `weights`, every
/// edge weighs 1.
Input sparse_input(VertexId height, VertexId width, bool two_sided, const ArrayColumn& rows,
                   const ArrayColumn& columns, const ArrayColumn& weights) {
  auto network = std::make_shared<NetworkData>();
  VertexNames& names = network->names;
  names.two_sided = two_sided;
  for (VertexId row = 0; row < height; ++row) names.first.add(std::to_string(row + 1));
  for (VertexId column = 0; column < width; ++column)
    names.of_second_column().add(std::to_string(column + 1));
  for (std::size_t cell = 0; cell < size_of(rows); ++cell) {
    const auto row = static_cast<VertexId>(rows.integers[cell]);
    const auto column = static_cast<VertexId>(columns.integers.at(cell));
    if (row >= height || column >= width) throw Error("a cell lies outside the matrix");
    if (row == column && !two_sided) continue;
    network->pairs.push_back({row, column});
    if (weights.kind == ArrayColumn::Kind::blank) continue;
    const Number weight =
        weights.reals.empty() ? Number(weights.integers.at(cell)) : Number(weights.reals.at(cell));
    network->given_weights.push(exactly(weight.amount()));
  }
  return input_of(Network(std::move(network)), "the matrix");
}

Input capacities_input(
    const std::vector<std::tuple<std::string, std::uint32_t, std::optional<std::uint32_t>>>&
        given) {
  std::vector<VertexCapacity> rows;
  for (const auto& [name, capacity, minimum] : given) rows.push_back({name, capacity, minimum});
  return Input::capacities(rows);
}

void add_edge(Network& network, Texts ends, py::handle weight, std::optional<std::string> id) {
  network.add_edge({.ends = std::move(ends), .weight = number_of(weight), .id = std::move(id)});
}

}  // namespace

Number number_of(py::handle number) {
  if (PyFloat_Check(number.ptr()) != 0) return number.cast<double>();
  if (PyLong_Check(number.ptr()) != 0) {
    int overflows = 0;
    const std::int64_t integer = PyLong_AsLongLongAndOverflow(number.ptr(), &overflows);
    if (overflows == 0) return integer;
  }
  const std::string digits = py::str(number);
  const std::optional<Decimal> exact = parse_real(digits);
  if (!exact) throw Error("the weight " + in_quotes(digits) + " is not a number");
  return nearest_amount(*exact);
}

void bind_inputs(py::module_& module) {
  py::class_<ArrayColumn>(module, "Column")
      .def(py::init<>())
      .def_static("numbers", &number_column)
      .def_static("coded", &coded_column)
      .def_static("lengths", &length_column)
      .def_static("dates", &date_column);
  py::class_<Network>(module, "Network").def(py::init<>()).def("add_edge", &add_edge);
  py::class_<Formula>(module, "Formula")
      .def(py::init<>())
      .def("add_hard", &Formula::add_hard)
      .def("add_soft", [](Formula& formula, const std::vector<int>& literals,
                          py::handle weight) { formula.add_soft(literals, number_of(weight)); })
      .def("reserve_variables", &Formula::reserve_variables);
  py::class_<Input>(module, "Input")
      .def_property_readonly("is_file", &Input::is_file)
      .def_static("file", &Input::file)
      .def_static("text", &Input::text)
      .def_static("network", &input_of<Network>)
      .def_static("formula", &input_of<Formula>)
      .def_static("table", &table_input)
      .def_static("grid", &grid_input)
      .def_static("sparse", &sparse_input)
      .def_static("capacities", &capacities_input);
}

}  // namespace locis::detail

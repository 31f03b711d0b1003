// The arrays are written as text here, which costs less than reading it. So one reader decides what
// a table means, whether it is a file or a frame.
#include "apps/python/columns.hpp"

#include <cmath>
#include <cstring>
#include <functional>
#include <limits>
#include <unordered_map>

#include <pybind11/stl.h>

#include "core/support/wide.hpp"
#include "reductions/io/answers/escape.hpp"
#include "reductions/io/tables/table.hpp"
#include "reductions/model/values/dates.hpp"

namespace locis::detail {
namespace {

/// NumPy's NaT.
constexpr std::int64_t kNotATime = std::numeric_limits<std::int64_t>::min();

struct ArrayColumn {
  std::size_t size = 0;
  std::function<void(std::size_t row, TextWriter& out)> write;
};

/// `spell` writes one value, or nothing for one that is missing.
template <class Value, class Spell>
ArrayColumn column_of(const pybind11::buffer& values, Spell spell) {
  const auto array = std::make_shared<pybind11::buffer_info>(values.request());
  if (array->ndim != 1 || array->itemsize != sizeof(Value))
    throw pybind11::type_error("a column has one dimension, and items of 8 bytes");
  return {static_cast<std::size_t>(array->size),
          [array, spell = std::move(spell)](std::size_t row, TextWriter& out) mutable {
            Value value{};
            const auto offset = static_cast<pybind11::ssize_t>(row) * array->strides[0];
            std::memcpy(&value, static_cast<const char*>(array->ptr) + offset, sizeof value);
            spell(value, out);
          }};
}

ArrayColumn integer_column(const pybind11::buffer& values) {
  return column_of<std::int64_t>(values, [](std::int64_t value, TextWriter& out) { out << value; });
}

ArrayColumn real_column(const pybind11::buffer& values) {
  return column_of<double>(values, [](double value, TextWriter& out) {
    if (!std::isnan(value)) out << value;
  });
}

ArrayColumn coded_column(const pybind11::buffer& codes, std::vector<std::string> fields) {
  return column_of<std::int64_t>(codes,
                                 [fields = std::move(fields)](std::int64_t code, TextWriter& out) {
                                   if (code >= 0) out << fields.at(code);
                                 });
}

ArrayColumn duration_column(const pybind11::buffer& values, std::string unit) {
  return column_of<std::int64_t>(values,
                                 [unit = std::move(unit)](std::int64_t value, TextWriter& out) {
                                   if (value != kNotATime) out << value << unit;
                                 });
}

/// Spelling a day takes long, and rows have few of them.
class DateSpeller {
 public:
  DateSpeller(int places, bool has_zone)
      : places_(places),
        second_(static_cast<std::int64_t>(Decimal{1, 0}.at_places(places).value())),
        has_zone_(has_zone) {}

  void operator()(std::int64_t value, TextWriter& out) {
    if (value == kNotATime) return;
    const std::int64_t day_length = kSecondsPerDay * second_;
    const std::int64_t within_day = (value % day_length + day_length) % day_length;
    const std::int64_t day = floor_quotient(value, day_length);
    std::string& date = days_[day];
    if (date.empty()) date = spell_date({Wide{day} * kSecondsPerDay, 0});
    const Decimal clock =
        within_day % second_ == 0 ? Decimal{within_day / second_, 0} : Decimal{within_day, places_};
    out << '"' << date << ' ' << spell_clock(clock) << (has_zone_ ? "Z\"" : "\"");
  }

 private:
  int places_;
  std::int64_t second_;
  bool has_zone_;
  std::unordered_map<std::int64_t, std::string> days_;
};

ArrayColumn date_column(const pybind11::buffer& values, int places, bool has_zone) {
  return column_of<std::int64_t>(values, DateSpeller(places, has_zone));
}

Input table_input(std::string_view head, const std::vector<ArrayColumn>& columns, char delimiter,
                  std::string name) {
  const std::size_t rows = columns.empty() ? 0 : columns[0].size;
  for (const ArrayColumn& column : columns) {
    if (column.size != rows) throw Error("the columns differ in length");
  }
  TextWriter out;
  out << head;
  for (std::size_t row = 0; row < rows; ++row) {
    for (const ArrayColumn& column : columns) {
      column.write(row, out);
      out << (&column == &columns.back() ? '\n' : delimiter);
    }
  }
  return Input::text(out.take_text(), std::move(name));
}

/// The header, which may be empty, and the rows.
std::pair<Fields, std::vector<Fields>> table_fields(const std::string& text, bool has_header,
                                                    char delimiter) {
  Stop never;
  Reading reading(never);
  const std::string hint = delimiter == kBlanks ? "" : std::string("sep=") + delimiter + '\n';
  LineReader lines(Input::text(hint + text), reading);
  TableReader table(lines, {1, {}, has_header});
  const auto unguarded = [](const auto& fields) {
    Fields plain;
    for (const std::string_view field : fields) plain.emplace_back(without_formula_guard(field));
    return plain;
  };
  std::vector<Fields> rows;
  while (table.next()) rows.push_back(unguarded(table.fields()));
  return {unguarded(table.header()), std::move(rows)};
}

}  // namespace

void bind_columns(pybind11::module_& module) {
  pybind11::class_<ArrayColumn>(module, "Column")
      .def_static("integers", &integer_column)
      .def_static("reals", &real_column)
      .def_static("coded", &coded_column)
      .def_static("durations", &duration_column)
      .def_static("dates", &date_column);
  module.def("table_input", &table_input);
  module.def("table_fields", &table_fields);
}

}  // namespace locis::detail

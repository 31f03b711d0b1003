#include "apps/python/calls.hpp"

#include <pybind11/functional.h>
#include <pybind11/stl.h>

#include "apps/python/interruptible.hpp"
#include "reductions/check/review.hpp"
#include "reductions/io/answers/formats.hpp"
#include "reductions/io/answers/output_files.hpp"
#include "reductions/loaded_input.hpp"
#include "reductions/model/values/spelling.hpp"
#include "reductions/model/values/words.hpp"
#include "reductions/settings/size.hpp"

namespace locis::detail {
namespace {

namespace py = pybind11;

/// The value and the bound count in 10^-places.
using ProgressCallback = std::function<void(double seconds, std::optional<std::uint64_t> value,
                                            std::uint64_t bound, int places)>;

/// Edges are too many to go through JSON.
struct SplitAnswer {
  std::string json_of_the_rest;
  Solution solution;
  std::optional<InputRows> rows;
};

Options options_of(const std::string& algorithm, double time_limit, std::uint64_t work_limit,
                   unsigned threads, std::uint64_t seed, const std::string& memory_limit,
                   std::vector<std::string> without, bool stats) {
  return {.algorithm = algorithm_named(algorithm),
          .time_limit = time_limit,
          .work_limit = work_limit,
          .threads = threads,
          .seed = seed,
          .memory_limit = parse_size("memory_limit", memory_limit),
          .without = std::move(without),
          .stats = stats};
}

/// The paths of the proof and the rows may be empty. Python holds the rows of what is not a file.
SplitAnswer solve_with(const HeldReader& reader, const Input& input,
                       const std::optional<Input>& start, Options options,
                       const ProgressCallback& progress, const std::string& proof_path,
                       const std::string& rows_path, const std::vector<std::string>& input_paths) {
  const OutputFiles files({.rows = rows_path, .proof = proof_path}, input_paths, start);
  if (files.take_standard_output()) throw Error("rows needs a file of its own");
  options.proof = files.proof.has_value();
  SplitAnswer split;
  run_interruptibly([&](const std::atomic<bool>& cancel) {
    options.cancel = &cancel;
    const LoadedInput loaded(
        keeping_rows(reader.read, input.content() ? RowsKept::lines : RowsKept::text), input,
        options, start);
    if (files.rows) loaded.require_rows();
    if (progress) {
      options.on_progress = [&, places = loaded.instance().weight_places()](const Progress& now) {
        progress(now.seconds, now.value, now.bound, places);
      };
    }
    Answer answer = loaded.solve(options);
    if (files.proof) files.proof->write([&](TextWriter& out) { write_vipr(*answer.proof, out); });
    if (files.rows) files.rows->write([&](TextWriter& out) { out << answer.rows->text; });
    split.solution = std::exchange(answer.solution, {});
    split.rows = std::move(answer.rows);
    split.json_of_the_rest = answer.to_json();
  });
  return split;
}

/// The verdict as JSON, and the readers' warnings.
std::pair<std::string, std::vector<std::string>> verify_with(const HeldReader& reader,
                                                             const Input& input,
                                                             const std::optional<Input>& solution,
                                                             const std::optional<Input>& proof,
                                                             bool is_strict) {
  TextWriter out;
  std::vector<std::string> warnings;
  run_interruptibly([&](const std::atomic<bool>& cancel) {
    const Options options{.time_limit = 0, .cancel = &cancel};
    const LoadedInput loaded(reader.read, input, options);
    Stop stop(options);
    Reading reading(stop);
    reading.warnings = loaded.warnings();
    Review(loaded.instance(), solution, proof, is_strict, reading).write_json(out);
    warnings = std::move(reading.warnings);
  });
  return {out.take_text(), std::move(warnings)};
}

py::str as_str(std::string_view text) { return {text.data(), text.size()}; }

/// Names that are numbers from 1 stand for those of `objects`, unless that is empty.
py::list edges_of(const SplitAnswer& answer, const py::list& objects) {
  const Solution& solution = answer.solution;
  py::list edges(solution.size());
  for (std::size_t edge = 0; edge < solution.size(); ++edge) {
    const std::size_t count = solution.end_count(edge);
    py::tuple fields(count + (solution.time(edge) ? 1 : 0));
    for (std::size_t index = 0; index < count; ++index) {
      const std::string_view name = solution.end(edge, index);
      fields[index] = objects.empty()
                          ? py::object(as_str(name))
                          : py::object(objects[parse_integer<std::size_t>(name).value() - 1]);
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

}  // namespace

void bind_calls(py::module_& module) {
  const py::class_<HeldReader> reader(module, "Reader");
  py::class_<Options>(module, "Options").def(py::init(&options_of));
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
      .def("labels", &labels_of);
  module.def("solve", &solve_with);
  module.def("verify", &verify_with);
}

}  // namespace locis::detail

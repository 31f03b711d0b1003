#include "apps/python/calls.hpp"

#include <pybind11/functional.h>
#include <pybind11/stl.h>

#include "apps/python/answers.hpp"
#include "apps/python/inputs.hpp"
#include "apps/python/interruptible.hpp"
#include "reductions/check/review.hpp"
#include "reductions/inspect.hpp"
#include "reductions/io/answers/command_line.hpp"
#include "reductions/maxsat/growing_formula.hpp"
#include "reductions/readers.hpp"
#include "reductions/requested_run.hpp"

namespace locis::detail {
namespace {

namespace py = pybind11;

/// The value and the bound count in 10^-places.
using ProgressCallback = std::function<void(double seconds, std::optional<std::uint64_t> value,
                                            std::uint64_t bound, int places)>;

/// Gets a vertex by its name, and edges by their places in the network.
using NamedTest = std::function<bool(std::string_view vertex, const std::vector<EdgeId>& edges)>;

std::string keyword_of(const Flag& flag) { return keyword_of_flag(flag.name); }

const char* type_of(const Flag& flag) {
  constexpr std::array kNames = {"toggle",     "yes_or_no", "count", "counts", "number",
                                 "size",       "span",      "text",  "names",  "columns",
                                 "conditions", "slots",     "pair",  "output", "capacities",
                                 "pairs",      "times",     "answer"};
  static_assert(kNames.size() == static_cast<std::size_t>(Flag::Type::answer) + 1);
  return kNames[static_cast<std::size_t>(flag.type)];
}

class PythonCall {
 public:
  explicit PythonCall(const std::string& name) : front_end_(front_end_named(name)) {}
  /// Its flags point into it.
  PythonCall(const PythonCall&) = delete;
  PythonCall& operator=(const PythonCall&) = delete;
  ~PythonCall() = default;

  std::vector<Flag> problem_flags() const {
    std::vector<Flag> flags = front_end_.flags;
    flags.insert(flags.end(), front_end_.answer_flags.begin(), front_end_.answer_flags.end());
    return flags;
  }
  const std::vector<Flag>& run_flags() const { return run_flags_; }

  void set(const std::string& keyword, const std::string& text) {
    const Flag& flag = flag_for(keyword);
    try {
      flag.take(text);
    } catch (const Error& error) {
      const std::string message = error.what();
      if (!message.starts_with(flag.name)) throw;
      throw Error(keyword + message.substr(flag.name.size()));
    }
  }
  void set_input(const std::string& keyword, const Input& input) {
    *flag_for(keyword).input = input;
  }

  /// These two give the rule for a network, which the front end `system` then solves.
  void use_capacity(std::uint32_t capacity) {
    front_end_.read = [capacity, demands = front_end_.demands](const Input& input,
                                                               Reading& reading) {
      return read_with_capacity(input, capacity, *demands, reading);
    };
  }
  void use_test(NamedTest test, std::optional<double> k) {
    const RulesFor rules = [test = std::move(test), k](const SystemFile& edges) {
      const auto by_name = [test, &edges](VertexId vertex, EdgeSpan chosen) {
        return test(edges.vertex_names[vertex], {chosen.begin(), chosen.end()});
      };
      return custom_system(by_name, k);
    };
    front_end_.read = [rules, demands = front_end_.demands](const Input& input, Reading& reading) {
      return read_with_rules(input, rules, *demands, reading);
    };
  }

  SplitAnswer solve(const Input& input, const ProgressCallback& progress) {
    for (const std::string& path :
         {request_.paths.answer, request_.paths.rows, request_.paths.agenda}) {
      if (names_standard_output(path)) throw Error("each output needs a file of its own");
    }
    std::optional<SplitAnswer> split;
    run_interruptibly([&](const std::atomic<bool>& cancel) {
      request_.options.cancel = &cancel;
      // Python itself holds the rows of what is not a file.
      RequestedRun run(front_end_, input, request_,
                       input.is_file() ? RowsKept::text : RowsKept::lines);
      if (progress) {
        run.options.on_progress =
            [&, places = run.loaded.instance().weight_places()](const Progress& now) {
              progress(now.seconds, now.value, now.bound, places);
            };
      }
      Answer answer = run.loaded.solve(run.options);
      run.files.write_solution(run.loaded.instance(), answer);
      run.files.write_proof(answer);
      split.emplace(std::move(answer));
    });
    return std::move(*split);
  }

  /// Of the settings, only those of the search count.
  SplitAnswer solve_again(GrowingFormula& formula, const std::vector<int>& assumptions,
                          const ProgressCallback& progress) const {
    std::optional<SplitAnswer> split;
    run_interruptibly([&](const std::atomic<bool>& cancel) {
      Options options = request_.options;
      options.cancel = &cancel;
      if (progress) {
        options.on_progress = [&](const Progress& now) {
          progress(now.seconds, now.value, now.bound, formula.weight_places());
        };
      }
      split.emplace(formula.solve(assumptions, options));
    });
    return std::move(*split);
  }

  /// The verdict as JSON, and the readers' warnings.
  std::pair<std::string, std::vector<std::string>> verify(const Input& input,
                                                          const std::optional<Input>& solution,
                                                          const std::optional<Input>& proof,
                                                          bool is_strict) const {
    TextWriter out;
    std::vector<std::string> warnings;
    run_interruptibly([&](const std::atomic<bool>& cancel) {
      const Options options{.time_limit = 0, .cancel = &cancel};
      const LoadedInput loaded(front_end_.read, input, options, {.system = false});
      Stop stop(options);
      Reading reading(stop);
      reading.warnings = loaded.warnings();
      Review(loaded.instance(), solution, proof, is_strict, reading).write_json(out);
      warnings = std::move(reading.warnings);
    });
    return {out.take_text(), std::move(warnings)};
  }

 private:
  const Flag& flag_for(const std::string& keyword) const {
    for (const auto* flags : {&front_end_.flags, &front_end_.answer_flags, &run_flags_}) {
      const auto found = std::ranges::find(*flags, keyword, keyword_of);
      if (found != flags->end()) return *found;
    }
    throw py::key_error(keyword);
  }

  FrontEnd front_end_;
  SolveRequest request_;
  std::vector<Flag> run_flags_ = solve_flags(request_);
};

std::vector<Flag> settings_of_inspect() {
  GivenFlags unused;
  std::vector<Flag> flags = inspect_flags(unused);
  for (Flag& flag : flags) flag.set = nullptr;
  return flags;
}

/// The inspection as JSON and as text.
std::pair<std::string, std::string> inspect_input(
    const Input& input, const std::vector<std::pair<std::string, std::string>>& keywords) {
  GivenFlags given;
  const std::vector<Flag> flags = inspect_flags(given);
  for (const auto& [keyword, text] : keywords) {
    const auto flag = std::ranges::find(flags, keyword, keyword_of);
    if (flag == flags.end()) throw py::key_error(keyword);
    flag->take(text);
  }
  TextWriter json;
  TextWriter text;
  run_interruptibly([&](const std::atomic<bool>& cancel) {
    Stop stop(Options{.time_limit = 0, .cancel = &cancel});
    try {
      const Inspection found = inspect(input, given, stop);
      write_json(found, json);
      write_summary(found, as_utf8(input.name()), text);
    } catch (const Stopped&) {
      throw ReadingStopped("interrupted while reading " + input.name());
    }
  });
  return {json.take_text(), text.take_text()};
}

}  // namespace

void bind_calls(py::module_& module) {
  py::class_<Flag>(module, "Setting")
      .def_property_readonly("keyword", &keyword_of)
      .def_property_readonly("type", &type_of)
      .def_readonly("initial", &Flag::initial)
      .def_readonly("help", &Flag::help);
  py::class_<GrowingFormula>(module, "MaxsatSolver")
      .def(py::init(
          [](const Input& input) { return std::make_unique<GrowingFormula>(read_formula(input)); }))
      .def("add_hard", &GrowingFormula::add_hard)
      .def("add_soft",
           [](GrowingFormula& formula, const std::vector<int>& literals, py::handle weight) {
             return formula.add_soft(literals, number_of(weight));
           })
      .def("set_weight", [](GrowingFormula& formula, std::uint64_t handle,
                            py::handle weight) { formula.set_weight(handle, number_of(weight)); })
      .def("add_at_most", &GrowingFormula::add_at_most);
  py::class_<PythonCall>(module, "Call")
      .def(py::init<const std::string&>())
      .def("problem_settings", &PythonCall::problem_flags)
      .def("search_settings", &PythonCall::run_flags)
      .def("set", &PythonCall::set)
      .def("set_input", &PythonCall::set_input)
      .def("use_capacity", &PythonCall::use_capacity)
      .def("use_test", &PythonCall::use_test)
      .def("solve", &PythonCall::solve)
      .def("solve_again", &PythonCall::solve_again)
      .def("verify", &PythonCall::verify);
  module.def("inspect_settings", &settings_of_inspect);
  module.def("inspect", &inspect_input);
}

}  // namespace locis::detail

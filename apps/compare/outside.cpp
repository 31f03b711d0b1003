#include "apps/compare/outside.hpp"

#include <algorithm>
#include <cmath>
#include <csignal>
#include <cstring>
#include <fstream>

#include "apps/compare/solver_dialects.hpp"
#include "reductions/answer/output_file.hpp"
#include "reductions/export/export.hpp"
#include "reductions/input/text.hpp"
#include "reductions/maxsat/maxsat.hpp"
#include "reductions/verify/verdict.hpp"

namespace locis::detail {
namespace {

using Outcome = Trial::Outcome;

struct Solver {
  std::string name;
  std::string command;
  Claim (*read)(LineReader&, std::uint64_t) = read_solver_output;
  int stop_signal = SIGTERM;
  ExportFormat format = ExportFormat::wcnf;
};

std::optional<Solver> known_solver(const std::string& name) {
  const std::vector<Solver> known = {
      {"clasp", "clasp --quiet=1 {}"},
      {"toulbar2", "toulbar2 {} -s=1", read_toulbar2_output},
      {"z3", "z3 -wcnf -model {}", read_z3_output, SIGINT},
      {"cbc", "cbc {} timeMode elapsed seconds {seconds} solve solution {solution}",
       read_cbc_solution, SIGINT, ExportFormat::lp},
  };
  const auto found = std::ranges::find(known, name, &Solver::name);
  return found == known.end() ? std::nullopt : std::optional(*found);
}

Solver solver_of(const std::string& text) {
  Solver solver = known_solver(text).value_or(Solver{text, text});
  if (text.find("{2022}") != std::string::npos) solver.format = ExportFormat::wcnf_2022;
  return solver;
}

/// Replaces the mark in every word, and says whether there was one.
bool fill_in(std::vector<std::string>& words, std::string_view mark, const std::string& text) {
  bool found = false;
  for (std::string& word : words) {
    for (std::size_t at = word.find(mark); at != std::string::npos;
         at = word.find(mark, at + text.size())) {
      word.replace(at, mark.size(), text);
      found = true;
    }
  }
  return found;
}

/// The variables of an export are the edges, and its cost is the weight that is left out.
void take_edges(const SystemInstance& instance, const Claim& claim, Trial& trial) {
  const Hypergraph& graph = instance.system().graph();
  std::vector<EdgeId> edges;
  for (EdgeId edge = 0; edge < std::min<std::size_t>(graph.edge_count(), claim.assignment->size());
       ++edge) {
    if ((*claim.assignment)[edge] == '1') edges.push_back(edge);
  }
  const Weight value = instance.verify(instance.lift(edges));
  const Decimal cost{graph.total_weight() - value, 0};
  if (claim.cost && *claim.cost != cost) {
    throw Violation("it claims a cost of " + to_text(*claim.cost) + ", but that is " +
                    to_text(cost));
  }
  if (claim.bound && is_below(cost, *claim.bound))
    throw Violation("its solution passes its own bound");
  trial.value = {static_cast<std::uint64_t>(value), instance.weight_places()};
}

void take_claim(const Instance& instance, const Claim& claim, Trial& trial) {
  const auto* const system = dynamic_cast<const SystemInstance*>(&instance);
  if (claim.status == Status::unsatisfiable) {
    if (system != nullptr) throw Violation("it claims that there is no solution");
    judge(instance, claim);
    trial.outcome = Outcome::unsatisfiable;
    return;
  }
  if (!claim.assignment) {
    if (claim.status == Status::optimal)
      throw Violation("it claims an optimum, and gives no model");
    return;
  }
  if (system != nullptr) {
    take_edges(*system, claim, trial);
  } else {
    trial.value = {*trial.soft_weight - judge(instance, claim).value->units};
  }
  const std::uint64_t total =
      system != nullptr ? system->system().graph().total_weight() : *trial.soft_weight;
  if (claim.bound && claim.bound->places == 0 && claim.bound->units >= 0) {
    trial.upper_bound = {total - static_cast<std::uint64_t>(claim.bound->units),
                         trial.value->places};
  }
  if (claim.status == Status::optimal) trial.upper_bound = trial.value;
  trial.outcome = trial.upper_bound == trial.value ? Outcome::optimal : Outcome::feasible;
}

/// Why an output gives no solution; empty if it was read and is true.
std::string take_output(const Instance& instance, const Solver& solver, const std::string& path,
                        Trial& trial) {
  const auto* const formula = dynamic_cast<const MaxsatInstance*>(&instance);
  const std::uint64_t variables =
      formula != nullptr
          ? formula->clauses().variable_count
          : dynamic_cast<const SystemInstance&>(instance).system().graph().edge_count();
  try {
    Stop never;
    Reading reading(never);
    LineReader lines(Input::file(path), reading);
    take_claim(instance, solver.read(lines, variables), trial);
    return "";
  } catch (const Violation& violation) {
    trial.outcome = Outcome::wrong;
    return violation.what();
  } catch (const InputError& error) {
    return "its output" + std::string(error.what()).substr(path.size());
  }
}

std::string first_line_of(const std::string& path) {
  std::string start(200, '\0');
  start.resize(std::ifstream(path).read(start.data(), std::ssize(start)).gcount());
  // Only ASCII, since the bytes need not be UTF-8.
  std::ranges::replace_if(
      start, [](unsigned char c) { return c > '~'; }, '?');
  return start.substr(0, start.find('\n'));
}

/// An output that our signal cut short is no fault of the solver's.
void explain(const Ending& ending, const std::string& complaint, Trial& trial) {
  if (ending.was_stopped && ending.signal != 0 && !trial.value) {
    trial.outcome = Outcome::unknown;
    trial.note = "no whole answer within the time limit";
  } else if (ending.was_stopped) {
    if (trial.note.empty() || trial.outcome == Outcome::unknown) trial.note = "stopped: time-limit";
  } else if (ending.signal != 0) {
    trial.outcome = Outcome::crashed;
    trial.note = strsignal(ending.signal);
  } else if (trial.outcome == Outcome::unknown && ending.status != 0) {
    trial.outcome = Outcome::crashed;
    trial.note = "exit status " + std::to_string(ending.status) + (complaint.empty() ? "" : ": ") +
                 complaint;
  }
}

/// False if the instance has no form that the solver reads.
bool write_input(const Instance& instance, ExportFormat format, const std::string& path,
                 Trial& trial) {
  TextWriter text;
  try {
    export_instance(instance, {format, {}}, text);
  } catch (const Error& refusal) {
    trial.outcome = Outcome::inapplicable;
    trial.note = refusal.what();
    return false;
  }
  OutputFile(path, {}).write([&](TextWriter& out) { out << text.take_text(); });
  return true;
}

}  // namespace

bool is_known_solver(const std::string& name) { return known_solver(name).has_value(); }

void run_outside(const Instance& instance, const Options& options, Trial& trial) {
  const Solver solver = solver_of(trial.solver);
  const ScratchFolder folder;
  const std::string input =
      folder.file(solver.format == ExportFormat::lp ? "input.lp" : "input.wcnf");
  if (!write_input(instance, solver.format, input, trial)) return;

  Launch launch{split_command(solver.command), folder.file("output"), folder.file("errors"),
                options.time_limit, solver.stop_signal};
  constexpr double kAsGoodAsNoLimit = 1e9;
  fill_in(launch.arguments, "{seconds}",
          rounded(std::ceil(options.time_limit > 0 ? options.time_limit : kAsGoodAsNoLimit), 0));
  const bool writes_file = fill_in(launch.arguments, "{solution}", folder.file("solution"));
  if (!fill_in(launch.arguments, solver.format == ExportFormat::wcnf_2022 ? "{2022}" : "{}",
               input)) {
    launch.arguments.push_back(input);
  }
  const Ending ending = run_program(launch, *options.cancel);
  trial.seconds = ending.seconds;
  if (!ending.failure.empty()) {
    trial.outcome = Outcome::missing;
    trial.note = "cannot start " + in_quotes(launch.arguments[0]) + ": " + ending.failure;
    return;
  }
  trial.note =
      take_output(instance, solver, writes_file ? folder.file("solution") : launch.output, trial);
  explain(ending, first_line_of(launch.errors), trial);
}

}  // namespace locis::detail

#include "apps/compare/outside.hpp"

#include <algorithm>
#include <cmath>
#include <csignal>
#include <cstring>
#include <fstream>

#include "apps/compare/solver_dialects.hpp"
#include "reductions/check/verdict.hpp"
#include "reductions/demands/demands.hpp"
#include "reductions/io/answers/output_file.hpp"
#include "reductions/io/exports/edges.hpp"
#include "reductions/maxsat/maxsat.hpp"
#include "reductions/model/demands.hpp"
#include "reductions/model/values/amounts.hpp"
#include "reductions/model/values/text.hpp"

namespace locis::detail {
namespace {

using Outcome = Trial::Outcome;

/// The weights of an export, or the most that a solver can take.
struct WeightRange {
  Cost heaviest = kInfiniteCost;
  Cost total = kInfiniteCost;
};

struct Solver {
  std::string name;
  std::string command;
  WeightRange range = {};
  Claim (*read)(LineReader&, std::uint64_t) = read_solver_output;
  int stop_signal = SIGTERM;
  ExportFormat format = ExportFormat::wcnf;
};

std::optional<Solver> known_solver(const std::string& name) {
  // Past these ranges they abort, or round the weights and prove another optimum.
  const std::vector<Solver> known = {
      {"clasp", "clasp --quiet=1 {}", {.heaviest = (Cost{1} << 31) - 1}},
      {"toulbar2", "toulbar2 {} -s=1", {.total = Cost{1} << 53}, read_toulbar2_output},
      {"z3", "z3 -wcnf -model {}", {.total = (Cost{1} << 32) - 2}, read_z3_output, SIGINT},
      {"cbc",
       "cbc {} timeMode elapsed seconds {seconds} solve solution {solution}",
       {.total = 1'000'000'000'000'000},
       read_cbc_solution,
       SIGINT,
       ExportFormat::lp},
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

std::uint64_t variable_count(const SystemInstance& instance) {
  return instance.system().graph().edge_count();
}
std::uint64_t variable_count(const FormulaInstance& instance) {
  return instance.stated().variable_count;
}

WeightRange range_of(const SystemInstance& instance) {
  WeightRange range{0, 0};
  for (EdgeId edge = 0; edge < instance.system().graph().edge_count(); ++edge) {
    const Cost size = std::abs(export_score(instance, edge));
    range = {std::max(range.heaviest, size), range.total + size};
  }
  return range;
}
WeightRange range_of(const FormulaInstance& instance) {
  const ReducedFormula& reduced = instance.reduced();
  Cost heaviest = reduced.fixed_cost;
  for (const Cost weight : reduced.formula.weights) heaviest = std::max(heaviest, weight);
  return {heaviest, reduced.fixed_cost + reduced.formula.total_weight()};
}

/// The bound that a claim puts on the cost, in the whole units of an export.
std::optional<Wide> least_cost(const Claim& claim) {
  const bool is_whole = claim.bound && claim.bound->places == 0 && claim.bound->units >= 0;
  return is_whole ? std::optional(claim.bound->units) : std::nullopt;
}

/// These two check a claim, and take the value of its model and its bound. They throw Violation.
void take_values(const FormulaInstance& instance, const Claim& claim, Trial& trial) {
  const int places = instance.weight_places();
  Claim in_input = claim;
  for (std::optional<Decimal>* cost : {&in_input.cost, &in_input.bound}) {
    if (*cost) (*cost)->places += places;
  }
  const std::optional<Amount> cost = judge(instance, in_input).value;
  if (!cost) return;
  const Wide total = instance.stated().soft_weight;
  trial.value = amount_of(total - cost->units, places);
  if (const auto least = least_cost(claim)) trial.bound = amount_of(total - *least, places);
}

void take_values(const SystemInstance& instance, const Claim& claim, Trial& trial) {
  const Demands* const demands = instance.demands();
  if (claim.status == Status::unsatisfiable) {
    if (demands != nullptr && demands->may_be_unsatisfiable() && !claim.assignment) return;
    throw Violation("it claims that there is no solution");
  }
  std::vector<EdgeId> edges;
  Wide best = 0;
  Decimal cost;
  for (EdgeId edge = 0; edge < exported_form(instance).system().graph().edge_count(); ++edge) {
    const Weight score = export_score(instance, edge);
    const bool is_chosen = edge < claim.assignment->size() && (*claim.assignment)[edge] == '1';
    if (is_chosen && edge < instance.system().graph().edge_count()) edges.push_back(edge);
    best += std::max<Weight>(score, 0);
    cost.units += std::max<Weight>(score, 0) - (is_chosen ? score : 0);
  }
  if (demands == nullptr) instance.drop_negative_edges(edges);
  const Weight value = instance.verify(instance.lift(edges));
  if (claim.cost && *claim.cost != cost) {
    throw Violation("it claims a cost of " + to_text(*claim.cost) + ", but that is " +
                    to_text(cost));
  }
  if (claim.bound && is_below(cost, *claim.bound))
    throw Violation("its solution passes its own bound");
  trial.value = instance.weight_scale().amount(value);
  if (trial.standing) {
    trial.standing = standing_of(instance, *demands, edges);
  } else if (const auto least = least_cost(claim)) {
    trial.bound =
        instance.weight_scale().bound(trial.minimizes ? *least - best : best - *least, value);
  }
}

void take_claim(const Instance& instance, const Claim& claim, Trial& trial) {
  if (!claim.assignment && claim.status != Status::unsatisfiable) {
    if (claim.status == Status::optimal)
      throw Violation("it claims an optimum, and gives no model");
    return;
  }
  instance.visit([&](const auto& form) { take_values(form, claim, trial); });
  if (!trial.value) {
    trial.outcome = Outcome::unsatisfiable;
    return;
  }
  if (claim.status == Status::optimal) trial.bound = trial.value;
  trial.outcome = trial.bound == trial.value ? Outcome::optimal : Outcome::feasible;
}

/// Why an output gives no solution; empty if it was read and is true.
std::string take_output(const Instance& instance, const Solver& solver, const std::string& path,
                        Trial& trial) {
  const std::uint64_t variables =
      instance.visit([](const auto& form) { return variable_count(form); });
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
    // clasp adds up the weights of clauses that it finds equivalent, and refuses a sum too large.
    const bool is_refusal = complaint.find("weight too large") != std::string::npos;
    trial.outcome = is_refusal ? Outcome::inapplicable : Outcome::crashed;
    trial.note = "exit status " + std::to_string(ending.status) + (complaint.empty() ? "" : ": ") +
                 complaint;
  }
}

void check_weights(const Solver& solver, const Instance& instance) {
  const WeightRange range = instance.visit([](const auto& form) { return range_of(form); });
  const auto refuse = [&](const char* what, Cost most) {
    throw Error(solver.name + " takes " + what + " of at most " +
                Amount{most, instance.weight_places()}.to_string());
  };
  if (range.heaviest > solver.range.heaviest) refuse("weights", solver.range.heaviest);
  if (range.total > solver.range.total) refuse("a total weight", solver.range.total);
}

/// False if the instance has no form that the solver reads.
bool write_input(const Instance& instance, const Solver& solver, const std::string& path,
                 Trial& trial) {
  TextWriter text;
  try {
    check_weights(solver, instance);
    export_instance(instance, {solver.format, {}}, text);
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
  if (!write_input(instance, solver, input, trial)) return;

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

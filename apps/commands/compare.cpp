#include <algorithm>
#include <map>
#include <memory>

#include "apps/cli/console.hpp"
#include "apps/commands/commands.hpp"
#include "apps/compare/campaign.hpp"
#include "apps/compare/outside.hpp"
#include "apps/compare/tables.hpp"
#include "reductions/model/values/spelling.hpp"
#include "reductions/model/values/words.hpp"

namespace locis::detail {
namespace {

/// Where a comparison goes.
struct Destinations {
  bool json = false;
  bool csv = false;
  std::string output;
  std::string report;

  std::vector<Flag> flags() {
    return {switch_flag("--json", "Print a line of JSON for each run", json),
            switch_flag("--csv", "Print a row of CSV for each run", csv),
            text_flag("--output", "FILE",
                      "Save the rows as CSV, or as JSON lines if FILE ends in .jsonl", output),
            text_flag("--report", "FILE", "Write one HTML page with the tables and plots", report)};
  }
};

void write_rows(const std::vector<Trial>& trials, bool as_json, TextWriter& out) {
  if (!as_json) return write_csv(trials, out);
  for (const Trial& trial : trials) write_json(trial, out);
}

void write_tables(const std::vector<Trial>& trials, TextWriter& out) {
  write_text(table_of_trials(trials), out);
  if (!trials.empty() && trials.front().file != trials.back().file)
    write_text(table_of_solvers(trials), out << '\n');
}

/// Refuses files that cannot be written before `gather` starts.
int present(const Destinations& to, const std::vector<std::string>& inputs,
            const std::function<std::vector<Trial>()>& gather) {
  if (to.json && to.csv) throw Error("give --json or --csv, not both");
  std::optional<OutputFile> output;
  std::optional<OutputFile> report;
  if (!to.output.empty()) output.emplace(to.output, inputs);
  if (!to.report.empty()) report.emplace(to.report, inputs);
  std::vector<Trial> trials = gather();
  rank(trials);
  if (to.output != "-" && to.report != "-") {
    print([&](TextWriter& out) {
      to.json || to.csv ? write_rows(trials, to.json, out) : write_tables(trials, out);
    });
  }
  if (output) {
    const bool as_json = output->has_extension(".jsonl") || output->has_extension(".json");
    output->write([&](TextWriter& out) { write_rows(trials, as_json, out); });
  }
  if (report) report->write([&](TextWriter& out) { write_comparison_report(trials, out); });
  const auto is_error = [](const Trial& trial) { return trial.outcome == Trial::Outcome::error; };
  return !trials.empty() && std::ranges::all_of(trials, is_error) ? kExitBadInput : kExitAnswer;
}

struct CompareRequest {
  Campaign campaign;
  Destinations to;
  std::string results;
  /// The front end's flags that were given.
  std::map<std::string, std::string> settings;
};

void set_shard(const std::string& text, Campaign& campaign) {
  const std::size_t slash = text.find('/');
  const unsigned index = parse_integer<unsigned>(text.substr(0, slash)).value_or(0);
  const unsigned count = parse_integer<unsigned>(text.substr(slash + 1)).value_or(0);
  if (slash == std::string::npos || index < 1 || index > count) {
    throw Error("--shard takes I/N with I from 1 to N, and not " + in_quotes(text));
  }
  campaign.shard = index - 1;
  campaign.shard_count = count;
}

void add_outside_solvers(const std::string& text, std::vector<std::string>& solvers) {
  std::vector<std::string> names = comma_parts(text);
  if (names.empty() || !std::ranges::all_of(names, is_known_solver)) names = {text};
  split_command(names[0]);  // a malformed one is bad usage, and no row
  solvers.insert(solvers.end(), names.begin(), names.end());
}

std::vector<Flag> campaign_flags(CompareRequest& request) {
  Campaign& campaign = request.campaign;
  const auto add_algorithms = [&campaign](const std::string& text) {
    for (const std::string& name : comma_parts(text))
      campaign.algorithms.push_back(algorithm_named(name));
  };
  const auto add_solvers = [&campaign](const std::string& text) {
    add_outside_solvers(text, campaign.outside_solvers);
  };
  return {
      {.name = "--algorithm",
       .value_name = "A,B",
       .help = "Our algorithms to run (default: all that apply)",
       .set = add_algorithms,
       .repeats = true},
      {.name = "--with",
       .value_name = "SOLVER",
       .help = "clasp, toulbar2, z3, cbc, or a MaxSAT solver's command line; may repeat",
       .set = add_solvers,
       .repeats = true},
      text_flag("--results", "FILE",
                "Save each result as it arrives, and skip the runs that FILE has", request.results),
      {"--shard", "I/N", "Run only the I-th of N shares of the work",
       [&campaign](const std::string& text) { set_shard(text, campaign); }},
      switch_flag("--quiet", "Show no progress", campaign.quiet),
  };
}

int compare(const FrontEnd& front_end, CompareRequest& request) {
  Campaign& campaign = request.campaign;
  campaign.read = front_end.read;
  campaign.problem = front_end.name;
  for (const auto& [flag, value] : request.settings)
    campaign.problem += " " + flag + (value.empty() ? "" : " ") + value;
  campaign.options.cancel = &interruption();
  std::vector<std::string> inputs = front_end.other_inputs();
  inputs.insert(inputs.end(), campaign.files.begin(), campaign.files.end());
  if (!request.results.empty()) {
    if (OutputFile(request.results, inputs).is_standard_output())
      throw Error("--results needs a file; see --json");
    inputs.push_back(request.results);
  }
  Journal journal(request.results);
  return present(request.to, inputs, [&] {
    std::vector<Trial> trials = run_campaign(campaign, journal);
    if (*campaign.options.cancel) {
      tell(request.results.empty() ? "interrupted; with --results FILE, a run can resume"
                                   : "interrupted; the same command resumes");
    }
    return trials;
  });
}

Command compare_subcommand(const FrontEnd& front_end) {
  const auto request = std::make_shared<CompareRequest>();
  Command command{front_end.name, "Compare solvers on inputs of locis " + front_end.name,
                  "locis compare " + front_end.name + " " + front_end.sample + " --with clasp"};
  command.add({required(list_flag("FILE", "FILE", "The inputs", request->campaign.files))});
  for (Flag flag : front_end.flags) {
    flag.set = [request, name = flag.name, set = flag.set,
                repeats = flag.repeats](const std::string& value) {
      std::string& stated = request->settings[name];
      stated = repeats && !stated.empty() ? joined({stated, name, value}, " ") : value;
      set(value);
    };
    command.add({flag});
  }
  command.add(campaign_flags(*request));
  for (Flag flag : search_flags(request->campaign.options)) {
    if (flag.name == "--time-limit")
      flag.help = "Wall seconds for each run; 0 for none (default 10)";
    if (flag.name == "--threads") flag.help = "Threads for our algorithms (default 1)";
    command.add({flag});
  }
  command.add(request->to.flags());
  command.run = [front_end, request] { return compare(front_end, *request); };
  return command;
}

Command merge_command() {
  const auto files = std::make_shared<std::vector<std::string>>();
  const auto to = std::make_shared<Destinations>();
  Command command{
      "merge", "Join results files into one comparison",
      "locis compare bmatch datasets/sparring.csv --json | locis compare merge - --csv"};
  command.add({required(list_flag("FILE", "FILE", "What --results or --json wrote", *files))});
  command.add(to->flags());
  command.run = [files, to] {
    return present(*to, *files, [&] {
      std::vector<Trial> all;
      std::vector<std::string> warnings;
      for (const std::string& file : *files)
        std::ranges::move(read_trials(file, warnings), std::back_inserter(all));
      for (const std::string& warning : warnings) tell("warning: " + warning);
      // Shards hold the solvers of a file in no useful order.
      const auto key = [](const Trial& trial) { return std::tie(trial.file, trial.solver); };
      std::ranges::stable_sort(all, {}, key);
      return all;
    });
  };
  return command;
}

}  // namespace

Command compare_command() {
  Command command{"compare", "Run several algorithms and outside solvers over many files",
                  compare_subcommand(front_end_named("bmatch")).example};
  for (const FrontEnd& front_end : front_ends())
    command.subcommands.push_back(compare_subcommand(front_end));
  command.subcommands.push_back(merge_command());
  return command;
}

}  // namespace locis::detail

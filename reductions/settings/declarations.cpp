#include "reductions/settings/declarations.hpp"

#include "core/run/engine_id.hpp"
#include "reductions/io/graphs/formats.hpp"
#include "reductions/model/values/spelling.hpp"

namespace locis::detail {
namespace {

using Type = Flag::Type;

std::vector<Flag> all_flags(const std::vector<std::vector<Flag>>& groups) {
  std::vector<Flag> all;
  for (const std::vector<Flag>& group : groups) all.insert(all.end(), group.begin(), group.end());
  return all;
}

Flag unstated_if_zero(Flag flag) {
  flag.get = [get = flag.get] {
    return get() == Setting::Value(std::uint64_t{0}) ? std::nullopt : get();
  };
  return flag;
}

Flag columns_flag(std::string help, std::string& columns) {
  return typed(Type::columns, text_flag("--columns", "ROLES", std::move(help), columns));
}

std::vector<Flag> table_flags(TableSettings& settings) {
  return {
      {.name = "--header",
       .value_name = "H",
       .help = "Whether the first row of a table is a header",
       .set = [&settings](const std::string& answer) { settings.header = answer == "yes"; },
       .choices = {"yes", "no"},
       .type = Type::yes_or_no,
       .get = [&settings] { return settings.header; }},
      switch_flag("--skip-incomplete", "Leave out the rows that lack an end, a time or a weight",
                  settings.skip_incomplete),
      text_flag("--sheet", "NAME", "The sheet of a workbook (default: the only one with data)",
                settings.sheet),
      typed(Type::conditions,
            list_flag("--where", "TEST",
                      "Read only the rows with COLUMN=VALUE or COLUMN!=VALUE; may repeat",
                      settings.where)),
  };
}

/// For TimedSettings and ScheduleSettings.
template <class Settings>
std::vector<Flag> time_flags(Settings& settings) {
  return {
      columns_flag(
          "As in u=2,v=3,t=1, by number or name; also end=, duration=, date=, weight= and more",
          settings.columns),
      typed(Type::span, text_flag("--resolution", "R",
                                  "The length of a time label: a number, or 20s, 5m, 1h, 1d",
                                  settings.resolution)),
      text_flag("--time-format", "F",
                "day-first, month-first, a unit such as milliseconds, or a strptime pattern",
                settings.time_format),
      typed(Type::span, text_flag("--gap", "G",
                                  "The least time between two edges of a vertex: a number, or 10m",
                                  settings.gap)),
      counts_flag(
          "--capacity", "C",
          "The most edges that a vertex has at one time (default 1); C1,C2 for the two columns",
          settings.capacity, settings.second_capacity),
      input_flag(Type::capacities, "--capacities",
                 "A table of names with capacities or minimums, for the vertices that differ",
                 settings.capacities),
      switch_flag("--bipartite", "The two columns name different vertices", settings.bipartite),
      {.name = "--instants",
       .value_name = "I",
       .help = "Whether a row that ends when it starts is a contact at that moment",
       .set =
           [&settings](const std::string& choice) {
             settings.instants = choice == "keep" ? Instants::keep : Instants::drop;
           },
       .choices = {"keep", "drop"},
       .get =
           [&settings] {
             return unless_empty(!settings.instants                    ? ""
                                 : settings.instants == Instants::keep ? "keep"
                                                                       : "drop");
           }},
      switch_flag("--inclusive-end", "A row also holds its end, as in \"first day, last day\"",
                  settings.inclusive_end),
      text_flag("--duration-unit", "U", "Of durations that are bare numbers, such as minutes",
                settings.duration_unit),
  };
}

std::vector<Flag> label_flags(TimedSettings& settings) {
  return {
      count_flag("--delta", "D", "Choose single contacts, each holding its ends for D labels",
                 settings.delta),
      count_flag("--gamma", "G", "Choose sessions in which a pair is present for G labels",
                 settings.gamma),
      {.name = "--weight",
       .value_name = "BY",
       .help = "Weigh each edge by its number of labels",
       .set = [&settings](const std::string&) { settings.weigh_by_labels = true; },
       .choices = {"labels"},
       .get = [&settings] { return unless_empty(settings.weigh_by_labels ? "labels" : ""); }},
  };
}

std::vector<Flag> meeting_flags(ScheduleSettings& settings) {
  return {
      typed(Type::slots,
            text_flag("--slots", "S",
                      "The slots for every pair: a number, or times as in 09:00-12:30/20m",
                      settings.slots)),
      input_flag(Type::times, "--available",
                 "Who is free when: names with slots or intervals, or a grid", settings.available),
      input_flag(Type::times, "--busy", "Who is not free when, in the same layouts", settings.busy),
      count_flag("--tables", "N", "The most meetings at one time", settings.tables),
      counts_flag("--meetings", "N", "The most meetings of one person; N1,N2 for the two columns",
                  settings.meetings, settings.second_meetings),
      switch_flag("--weighted", "Count the weights; without times, those of one pair add up",
                  settings.weighted),
      text_flag("--format", "F", "For wishes that are no table of pairs, such as matrix",
                settings.format),
  };
}

/// For DemandSettings and AssignmentSettings.
template <class Settings>
std::vector<Flag> flags_of_demands(Settings& settings) {
  return {
      unstated_if_zero(counts_flag(
          "--minimum", "A", "The fewest edges at a vertex (default 0); A1,A2 for the two columns",
          settings.minimum, settings.second_minimum)),
      input_flag(Type::pairs, "--require", "A table of pairs that must be chosen",
                 settings.require),
      input_flag(Type::pairs, "--forbid", "A table of pairs that may not be chosen",
                 settings.forbid),
      count_flag("--fair", "A", "First give every vertex as many edges as possible, up to A each",
                 settings.fair),
      input_flag(Type::answer, "--keep", "An earlier plan, of which as much as possible is kept",
                 settings.keep),
  };
}

std::vector<Flag> graph_flags(GraphSettings& settings, std::string columns_help) {
  return {
      counts_flag("--capacity", "B",
                  "The most edges at a vertex (default 1); B1,B2 for the two columns",
                  settings.capacity, settings.assignment.second_capacity),
      input_flag(Type::capacities, "--capacities",
                 "A table of names with capacities or minimums, for the vertices that differ",
                 settings.capacities),
      switch_flag("--bipartite",
                  "The two columns, or a matrix's rows and columns, name different vertices",
                  settings.bipartite),
      switch_flag("--weighted", "Find the heaviest set, by the file's edge weights",
                  settings.weighted),
      columns_flag(std::move(columns_help), settings.columns),
      text_flag("--format", "F", "Where the file does not show it: " + joined(graph_format_names()),
                settings.format),
  };
}

}  // namespace

std::vector<Flag> demand_flags(DemandSettings& settings) { return flags_of_demands(settings); }

std::vector<Flag> assignment_flags(AssignmentSettings& settings) {
  return all_flags(
      {flags_of_demands(settings),
       {switch_flag("--perfect", "Each minimum equals its capacity", settings.perfect),
        switch_flag("--minimize", "Find the least weight", settings.minimize),
        switch_flag("--most-edges", "The most edges first, and the best weight among those",
                    settings.most_edges)}});
}

std::vector<Flag> why_flags(std::vector<std::string>& names) {
  return {
      {.name = "--why",
       .value_name = "A,B",
       .help = "Also say what it would cost to choose this pair, and which edges would give way",
       .set = [&names](const std::string& text) { names = comma_parts(text); },
       .type = Type::pair}};
}

std::vector<Flag> timed_flags(TimedSettings& settings) {
  return all_flags({time_flags(settings), label_flags(settings), demand_flags(settings.demands),
                    table_flags(settings.table)});
}

std::vector<Flag> schedule_flags(ScheduleSettings& settings) {
  return all_flags({meeting_flags(settings), demand_flags(settings.demands), time_flags(settings),
                    table_flags(settings.table)});
}

std::vector<Flag> maxsat_answer_flags(MaxsatSettings& settings) {
  return {switch_flag("--falsified", "List the false clauses by number and line",
                      settings.list_falsified),
          switch_flag("--conflict",
                      "If the hard clauses cannot hold, list a minimal set of them that cannot",
                      settings.conflict),
          count_flag("--solutions", "K", "List the K best assignments, the cheapest first",
                     settings.solutions)};
}

std::vector<Flag> bmatch_flags(GraphSettings& settings) {
  return all_flags(
      {graph_flags(settings, "As in u=1,v=2,weight=3, by number or name; end3= makes hyperedges"),
       assignment_flags(settings.assignment), table_flags(settings.table)});
}

std::vector<Flag> matchoid_flags(MatchoidSettings& settings) {
  GraphSettings& graph = settings.graph;
  return all_flags({{count_flag("--per-class", "K",
                                "The most edges of one class at a first-column vertex (default 1)",
                                settings.per_class)},
                    graph_flags(graph, "As in u=1,v=2,class=3,weight=4, by number or name"),
                    assignment_flags(graph.assignment),
                    table_flags(graph.table)});
}

std::vector<Flag> search_flags(Options& options) {
  constexpr unsigned kMostThreads = 1024;
  const auto leave_out = [&options](const std::string& text) {
    for (std::string& name : comma_parts(text)) options.without.push_back(std::move(name));
    engines_named(options.without);
  };
  return {
      number_flag("--time-limit", "S", "Wall seconds for the whole run; 0 for none (default 10)",
                  options.time_limit),
      count_flag("--work-limit", "N",
                 "A limit in steps; repeatable with --threads 1 --time-limit 0",
                 options.work_limit),
      count_flag("--threads", "N", "Threads to search on (default: all cores)", options.threads,
                 kMostThreads),
      count_flag("--seed", "N", "The seed of the search (default 1)", options.seed),
      size_flag("--memory-limit", "As in 500M or 2G; past it, the best answer so far is given",
                options.memory_limit),
      {.name = "--without",
       .value_name = "NAME,...",
       .help = "Engines to leave out, by the names that --stats shows",
       .set = leave_out,
       .repeats = true,
       .type = Type::names},
  };
}

std::vector<Flag> solve_flags(SolveRequest& request) {
  Options& options = request.options;
  const auto output_flag = [](const char* name, const char* help, std::string& path) {
    return typed(Type::output, text_flag(name, "FILE", help, path));
  };
  return all_flags({
      {{.name = "--algorithm",
        .value_name = "A",
        .help = "The full solver (default), CaDiCaL alone, or one of the paper's",
        .set = [&options](const std::string& name) { options.algorithm = algorithm_named(name); },
        .choices = algorithm_names(),
        .initial = name_of(options.algorithm)},
       input_flag(Type::answer, "--start",
                  "An earlier answer or a plan, which the run never ends below", request.start)},
      search_flags(options),
      {output_flag("--output", "Save the solution as CSV, or the answer if FILE ends in .json",
                   request.paths.answer),
       output_flag("--rows", "Save the rows of the input's table that belong to the solution",
                   request.paths.rows),
       output_flag("--agenda",
                   "Save a row for each vertex and each of its edges, sorted by name and time",
                   request.paths.agenda),
       switch_flag("--certificate", "Add to the JSON answer what verify needs to confirm the bound",
                   options.certificate),
       output_flag("--proof", "Write a proof of the bound in the VIPR format", request.paths.proof),
       switch_flag("--stats", "Show what each engine did, also in the JSON answer", options.stats)},
  });
}

}  // namespace locis::detail

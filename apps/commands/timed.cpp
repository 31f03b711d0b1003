#include "reductions/timed/timed.hpp"

#include <memory>

#include "apps/commands/commands.hpp"
#include "apps/commands/graph_flags.hpp"

namespace locis::detail {

Kind timed_kind() {
  const auto settings = std::make_shared<TimedSettings>();
  std::vector<Flag> flags = {
      text_flag(
          "--columns", "ROLES",
          "As in u=2,v=3,t=1, by number or name; also end=, duration=, date=, weight= and more",
          settings->columns),
      text_flag("--resolution", "R", "The length of a time label: a number, or 20s, 5m, 1h, 1d",
                settings->resolution),
      text_flag("--time-format", "F",
                "day-first, month-first, a unit such as milliseconds, or a strptime pattern",
                settings->time_format),
      count_flag("--delta", "D", "Choose single contacts, each holding its ends for D labels",
                 settings->delta),
      count_flag("--gamma", "G", "Choose sessions in which a pair is present for G labels",
                 settings->gamma),
      {"--weight",
       "BY",
       "Weigh each edge by its number of labels",
       [settings](const std::string&) { settings->weigh_by_labels = true; },
       {"labels"}},
      counts_flag(
          "--capacity", "C",
          "The most edges that a vertex has at one time (default 1); C1,C2 for the two columns",
          settings->capacity, settings->second_capacity),
      file_flag("--capacities", "A table of names and capacities, for the vertices that differ",
                settings->capacities),
      switch_flag("--bipartite", "The two columns name different vertices", settings->bipartite),
      {"--instants",
       "I",
       "Whether a row that ends when it starts is a contact at that moment",
       [settings](const std::string& choice) {
         settings->instants = choice == "keep" ? Instants::keep : Instants::drop;
       },
       {"keep", "drop"}},
      text_flag("--duration-unit", "U", "Of durations that are bare numbers, such as minutes",
                settings->duration_unit),
  };
  for (Flag& flag : table_flags(settings->table)) flags.push_back(std::move(flag));
  return {"timed",
          "Timed matching: the most pairs, such that no vertex has two at the same time",
          "datasets/meetings.csv --resolution 30m",
          std::move(flags),
          [settings](const Input& input, Reading& reading) {
            return read_timed(input, *settings, reading);
          },
          [settings] { return paths_of({settings->capacities}); }};
}

}  // namespace locis::detail

#include "reductions/io/read_schedule.hpp"

#include "reductions/io/place_personal_times.hpp"
#include "reductions/io/read_network.hpp"
#include "reductions/io/recognise/ranks.hpp"
#include "reductions/io/recognise/wishes.hpp"

namespace locis::detail {
namespace {

class ScheduleReader {
 public:
  ScheduleReader(OpenInput& wishes, const ScheduleSettings& settings)
      : wishes_(wishes),
        source_(wishes.source()),
        settings_(settings),
        format_(settings.time_format) {}

  StatedSchedule read() {
    std::optional<Slots> slots;
    if (!settings_.slots.empty()) slots = parse_slots(settings_.slots, format_, source_.reading());
    const WishesOutline outline = outline_wishes(wishes_, settings_);
    ScheduleProblem problem = outline.has_times && !slots ? with_own_times(outline)
                                                          : with_slots(outline, std::move(slots));
    problem.tables = settings_.tables;
    Minimums minimums = read_loads(settings_, source_, problem);
    std::string& read_as = source_.reading().read_as;
    read_as += "; " + times_in_words(problem);
    for (const PersonalTimesFile& file : files_) {
      (file.lists_busy_times ? problem.busy : problem.available) =
          place_personal_times(file, problem, settings_.inclusive_end);
      read_as += "; " + file.in_words();
    }
    return {std::move(problem), std::move(minimums)};
  }

 private:
  void read_files(const VertexNames& people) {
    if (settings_.available)
      files_.emplace_back(*settings_.available, false, format_, people, source_.reading());
    if (settings_.busy)
      files_.emplace_back(*settings_.busy, true, format_, people, source_.reading());
  }

  ScheduleProblem with_own_times(const WishesOutline& outline) {
    TimedSettings timed{.columns = settings_.columns,
                        .resolution = settings_.resolution,
                        .time_format = settings_.time_format,
                        .bipartite = settings_.bipartite,
                        .instants = settings_.instants,
                        .duration_unit = settings_.duration_unit,
                        .table = settings_.table,
                        .inclusive_end = settings_.inclusive_end,
                        .gap = settings_.gap};
    if (settings_.weighted && !outline.names_weight) {
      if (!outline.weight_column)
        source_.fail_at(0, "say which column has the weights, as in --columns weight=4");
      timed.columns +=
          numbered(timed.columns.empty() ? "weight=" : ",weight=", *outline.weight_column);
    }
    ScheduleProblem problem(read_timed_rows(wishes_, timed, true));
    read_files(problem.names);
    return problem;
  }

  ScheduleProblem with_slots(const WishesOutline& outline, std::optional<Slots> slots) {
    if (!slots && !settings_.available && !settings_.busy) ask_for_slots();
    if (!settings_.resolution.empty() || !settings_.duration_unit.empty() || settings_.instants)
      throw Error(
          "--resolution, --duration-unit and --instants are for wishes with times of their own, "
          "and not for --slots");
    if (!outline.time_column.empty())
      source_.warn("column " + outline.time_column +
                   " seems to hold times, but with --slots every slot is possible for every pair");
    NetworkData wishes = read_graph(wishes_,
                                    {.bipartite = settings_.bipartite,
                                     .weighted = settings_.weighted && !outline.has_only_ends,
                                     .columns = settings_.columns,
                                     .format = settings_.format,
                                     .table = settings_.table},
                                    false);
    warn_if_less_is_better(wishes, "give the dearest wish the largest number", source_);
    read_files(wishes.names);
    for (const PersonalTimesFile& file : files_) {
      if (!slots && file.shows_slots()) slots = file.as_slots();
    }
    if (!slots) ask_for_slots();
    return {std::move(wishes), std::move(*slots), settings_.weighted || outline.names_weight,
            settings_.gap, source_};
  }

  [[noreturn]] void ask_for_slots() const {
    source_.fail_at(
        0,
        "the wishes have no times; give --slots, as in --slots 8 or --slots 09:00-12:30/20m, or a "
        "grid with --available, or name a column of times with --columns t=3");
  }

  static std::string times_in_words(const ScheduleProblem& problem) {
    if (!problem.slots) return "each row is one possible time for its pair";
    const std::vector<Interval>& times = problem.slots->times;
    return (times.size() == 1 ? "there is " : "there are ") + counted(times.size(), "slot") +
           ", from " + problem.spell(times.front().start) + " to " +
           problem.spell(problem.has_ends ? times.back().end : times.back().start);
  }

  OpenInput& wishes_;
  const Source& source_;
  const ScheduleSettings& settings_;
  TimeFormat format_;
  std::vector<PersonalTimesFile> files_;
};

}  // namespace

StatedSchedule read_schedule_problem(OpenInput& wishes, const ScheduleSettings& settings) {
  return ScheduleReader(wishes, settings).read();
}

}  // namespace locis::detail

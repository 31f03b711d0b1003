#include "reductions/front_end_list.hpp"

#include "reductions/readers.hpp"

namespace locis::detail {
namespace {

template <class Settings, class Read>
Reader reader_of(std::shared_ptr<Settings> settings, Read read) {
  return [settings, read](const Input& input, Reading& reading) {
    return read(input, *settings, reading);
  };
}

FrontEnd timed_front_end() {
  const auto settings = std::make_shared<TimedSettings>();
  return {"timed",
          "Timed matching: the most pairs, such that no vertex has two at the same time",
          "datasets/meetings.csv --resolution 30m",
          timed_flags(*settings),
          reader_of(settings, read_timed),
          why_flags(settings->demands.why)};
}

FrontEnd schedule_front_end() {
  const auto settings = std::make_shared<ScheduleSettings>();
  return {"schedule",
          "Meetings: a time for as many wishes as possible, within free times and tables",
          "datasets/wishes.csv --weighted --available datasets/free.csv --tables 2",
          schedule_flags(*settings),
          reader_of(settings, read_schedule),
          why_flags(settings->demands.why)};
}

FrontEnd maxsat_front_end() {
  const auto settings = std::make_shared<MaxsatSettings>();
  return {"maxsat",
          "MAX-SAT: satisfy the hard clauses, and the most weight of the soft ones",
          "datasets/seating.wcnf",
          {},
          reader_of(settings, read_maxsat),
          maxsat_answer_flags(*settings)};
}

FrontEnd bmatch_front_end() {
  const auto settings = std::make_shared<GraphSettings>();
  return {"bmatch",
          "b-matching: the most edges of a graph or hypergraph, within each vertex's capacity",
          "datasets/sparring.csv --capacity 2",
          bmatch_flags(*settings),
          reader_of(settings, read_bmatch_or_grid),
          why_flags(settings->assignment.why)};
}

FrontEnd matchoid_front_end() {
  const auto settings = std::make_shared<MatchoidSettings>();
  return {"matchoid",
          "A matroid at each vertex: a system file, or a table of edges with classes",
          "datasets/reviewers.csv --capacity 3 --per-class 2",
          matchoid_flags(*settings),
          reader_of(settings, read_matchoid),
          why_flags(settings->graph.assignment.why)};
}

FrontEnd system_front_end() {
  const auto demands = std::make_shared<DemandSettings>();
  return {"system",
          "Any local system at each vertex, from a system file",
          "datasets/festival.json",
          demand_flags(*demands),
          reader_of(demands, read_system),
          why_flags(demands->why),
          demands};
}

}  // namespace

std::vector<std::string> FrontEnd::other_inputs() const {
  std::vector<std::string> paths;
  for (const Flag& flag : flags) {
    if (flag.input != nullptr && flag.type != Flag::Type::answer) add_path(*flag.input, paths);
  }
  return paths;
}

std::vector<std::optional<Input>> FrontEnd::earlier_answers() const {
  std::vector<std::optional<Input>> answers;
  for (const Flag& flag : flags) {
    if (flag.type == Flag::Type::answer) answers.push_back(*flag.input);
  }
  return answers;
}

std::vector<FrontEnd> front_ends() {
  return {schedule_front_end(), timed_front_end(),    maxsat_front_end(),
          bmatch_front_end(),   matchoid_front_end(), system_front_end()};
}

FrontEnd front_end_named(const std::string& name) {
  for (FrontEnd& each : front_ends()) {
    if (each.name == name) return std::move(each);
  }
  throw Error("there is no front end " + in_quotes(name));
}

}  // namespace locis::detail

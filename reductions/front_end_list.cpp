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
  return {"timed", "Timed matching: the most pairs, such that no vertex has two at the same time",
          "datasets/meetings.csv --resolution 30m", timed_flags(*settings),
          reader_of(settings, read_timed)};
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
          "datasets/sparring.csv --capacity 2", bmatch_flags(*settings),
          reader_of(settings, read_bmatch_or_grid)};
}

FrontEnd matchoid_front_end() {
  const auto settings = std::make_shared<MatchoidSettings>();
  return {"matchoid", "A matroid at each vertex: a system file, or a table of edges with classes",
          "datasets/reviewers.csv --capacity 3 --per-class 2", matchoid_flags(*settings),
          reader_of(settings, read_matchoid)};
}

}  // namespace

std::vector<std::string> FrontEnd::other_inputs() const {
  std::vector<std::string> paths;
  for (const Flag& flag : flags) {
    if (flag.input != nullptr) add_path(*flag.input, paths);
  }
  return paths;
}

std::vector<FrontEnd> front_ends() {
  return {timed_front_end(),
          maxsat_front_end(),
          bmatch_front_end(),
          matchoid_front_end(),
          {"system",
           "Any local system at each vertex, from a system file",
           "datasets/festival.json",
           {},
           read_system}};
}

FrontEnd front_end_named(const std::string& name) {
  for (FrontEnd& each : front_ends()) {
    if (each.name == name) return std::move(each);
  }
  throw Error("there is no front end " + in_quotes(name));
}

}  // namespace locis::detail

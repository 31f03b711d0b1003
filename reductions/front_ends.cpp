#include "locis/front_ends.hpp"

#include "reductions/io/read_network.hpp"
#include "reductions/loaded_input.hpp"
#include "reductions/readers.hpp"

namespace locis {
namespace {

template <class Read, class Settings>
Answer solve_with(Read read, const Input& input, const Settings& settings,
                  const std::optional<Input>& start, const Options& options) {
  const auto reader = [&](const Input& source, detail::Reading& reading) {
    return read(source, settings, reading);
  };
  return detail::LoadedInput(reader, input, options, {.start = start, .system = false})
      .solve(options);
}

/// Reads with no limit of time, and keeps the reader's remarks with the value.
template <class Read>
auto read_value(const Input& input, const std::string& sheet, const Read& read) {
  detail::Stop never;
  detail::Reading reading(never);
  detail::OpenInput opened(input, reading, sheet);
  auto value = read(opened);
  value.remarks = reading;
  return std::make_shared<decltype(value)>(std::move(value));
}

Network read_graph_value(const Input& input, const GraphSettings& settings, bool with_classes) {
  return Network(read_value(input, settings.table.sheet, [&](detail::OpenInput& opened) {
    return detail::read_graph(opened, settings, with_classes);
  }));
}

}  // namespace

Answer solve_timed(const Input& input, const TimedSettings& settings, const Options& options) {
  return solve_with(detail::read_timed, input, settings, settings.start, options);
}

Answer solve_maxsat(const Input& input, const MaxsatSettings& settings, const Options& options) {
  return solve_with(detail::read_maxsat, input, settings, settings.start, options);
}

Answer solve_bmatch(const Input& input, const GraphSettings& settings, const Options& options) {
  return solve_with(detail::read_bmatch_or_grid, input, settings, settings.start, options);
}

Answer solve_matchoid(const Input& input, const MatchoidSettings& settings,
                      const Options& options) {
  return solve_with(detail::read_matchoid, input, settings, settings.graph.start, options);
}

Answer solve_schedule(const Input& wishes, const ScheduleSettings& settings,
                      const Options& options) {
  return solve_with(detail::read_schedule, wishes, settings, settings.start, options);
}

Answer solve_system(const Input& input, const Options& options) {
  return solve_system_with(input, {}, options);
}

Answer solve_system_from(const Input& input, const Input& start, const Options& options) {
  return solve_with(detail::read_system, input, DemandSettings(), start, options);
}

Answer solve_system_with(const Input& input, const DemandSettings& demands,
                         const Options& options) {
  return solve_with(detail::read_system, input, demands, {}, options);
}

Answer solve_with_rules(const Network& network, const RuleMaker& rules, const Options& options) {
  const auto read = [&](const Input& input, detail::Reading& reading) {
    return detail::read_with_rules(
        input, [&](const detail::SystemFile& edges) { return rules(edges.graph); }, {}, reading);
  };
  return detail::LoadedInput(read, network, options).solve(options);
}

Network read_network(const Input& input, const TimedSettings& settings) {
  return Network(read_value(input, settings.table.sheet, [&](detail::OpenInput& opened) {
    return detail::read_temporal_network(opened, settings, false);
  }));
}

Network read_network(const Input& input, const GraphSettings& settings) {
  return read_graph_value(input, settings, false);
}

Network read_network(const Input& input, const MatchoidSettings& settings) {
  return read_graph_value(input, settings.graph, true);
}

Formula read_formula(const Input& input) {
  return Formula(read_value(input, "", detail::read_clauses));
}

}  // namespace locis

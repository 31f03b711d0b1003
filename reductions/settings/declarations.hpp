// Each setting is declared once, in declarations.cpp. A new setting is a
// member of its struct in locis/front_ends.hpp, and one entry there.
#pragma once

#include <string>
#include <vector>

#include "locis/front_ends.hpp"
#include "reductions/io/answers/output_files.hpp"
#include "reductions/settings/flag.hpp"

namespace locis::detail {

/// The flags that state a problem. Each refers to its member of the settings.
std::vector<Flag> timed_flags(TimedSettings& settings);
std::vector<Flag> bmatch_flags(GraphSettings& settings);
std::vector<Flag> matchoid_flags(MatchoidSettings& settings);
std::vector<Flag> schedule_flags(ScheduleSettings& settings);
std::vector<Flag> demand_flags(DemandSettings& settings);
std::vector<Flag> assignment_flags(AssignmentSettings& settings);
/// These only add to an answer.
std::vector<Flag> why_flags(std::vector<std::string>& names);
std::vector<Flag> maxsat_answer_flags(MaxsatSettings& settings);

/// What the solving commands and functions take, beside the flags of their front end.
struct SolveRequest {
  Options options{.threads = 0};
  std::optional<Input> start;
  OutputPaths paths;
};

/// The limits, the threads, the seed and the engines.
std::vector<Flag> search_flags(Options& options);
/// Those of the search, and all others of a request but for the report.
std::vector<Flag> solve_flags(SolveRequest& request);

}  // namespace locis::detail

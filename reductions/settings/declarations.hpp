// Each front end and each of its settings is declared once, in declarations.cpp. A new setting is a
// member of its struct in locis/front_ends.hpp, and one entry there.
#pragma once

#include <string>
#include <vector>

#include "reductions/io/answers/output_files.hpp"
#include "reductions/model/instance.hpp"
#include "reductions/settings/flag.hpp"

namespace locis::detail {

struct FrontEnd {
  std::string name;
  std::string summary;
  /// A file in datasets/ and its flags, for the examples in the help.
  std::string sample;
  /// The flags that state the problem. `verify`, `export` and `compare` take them too.
  std::vector<Flag> flags;
  /// Owns the settings that the flags write to.
  Reader read;
  /// The flags that only add to an answer.
  std::vector<Flag> answer_flags = {};

  /// The files that its flags name, which no output may overwrite.
  std::vector<std::string> other_inputs() const;
};

/// Each call gives front ends with settings of their own.
std::vector<FrontEnd> front_ends();
/// Throws Error.
FrontEnd front_end_named(const std::string& name);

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

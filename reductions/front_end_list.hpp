// Every front end, with its flags and its reader. The commands and the Python functions follow from
// this list.
#pragma once

#include <string>
#include <vector>

#include "reductions/model/instance.hpp"
#include "reductions/settings/declarations.hpp"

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
  /// The settings of `system`, for a caller that brings rules of its own.
  std::shared_ptr<const DemandSettings> demands = {};

  /// The files that its flags name, which no output may overwrite.
  std::vector<std::string> other_inputs() const;
  /// These are not among them, since the new solution may replace a plan.
  std::vector<std::optional<Input>> earlier_answers() const;
};

/// Each call gives front ends with settings of their own.
std::vector<FrontEnd> front_ends();
/// Throws Error.
FrontEnd front_end_named(const std::string& name);

}  // namespace locis::detail

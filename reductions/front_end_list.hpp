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

  /// The files that its flags name, which no output may overwrite.
  std::vector<std::string> other_inputs() const;
};

/// Each call gives front ends with settings of their own.
std::vector<FrontEnd> front_ends();
/// Throws Error.
FrontEnd front_end_named(const std::string& name);

}  // namespace locis::detail

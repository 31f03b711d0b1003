#include "reductions/model/values/spelling.hpp"

#include <algorithm>
#include <array>

#include "reductions/model/values/text.hpp"

namespace locis::detail {

std::vector<std::string> algorithm_names() {
  return {"auto", "exact", "fixed-order", "greedy", "ordered", "decom", "bipartite", "maximal"};
}

std::string name_of(Algorithm algorithm) {
  return algorithm_names().at(static_cast<std::size_t>(algorithm));
}

std::string name_of(Status status) {
  constexpr std::array kNames = {"optimal", "feasible", "unsatisfiable", "unknown"};
  return kNames.at(static_cast<std::size_t>(status));
}

std::string name_of(StopReason reason) {
  constexpr std::array kNames = {"finished", "time-limit", "work-limit", "cancelled",
                                 "out-of-memory"};
  return kNames.at(static_cast<std::size_t>(reason));
}

Algorithm algorithm_named(std::string_view name) {
  const std::vector<std::string> names = algorithm_names();
  const auto found = std::ranges::find(names, name);
  if (found == names.end()) {
    throw Error("there is no algorithm " + in_quotes(name) + "; there are " + joined(names));
  }
  return static_cast<Algorithm>(found - names.begin());
}

}  // namespace locis::detail

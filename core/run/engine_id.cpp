#include "core/run/engine_id.hpp"

#include <algorithm>
#include <array>

#include "locis/error.hpp"

namespace locis::detail {
namespace {

/// In the order of EngineId.
constexpr auto kEngineNames = std::to_array<std::string_view>({
    "majority",
    "paper",
    "blossom",
    "hungarian",
    "weighted-blossom",
    "intersection",
    "presolve",
    "pair-matching",
    "colouring",
    "local-bound",
    "lagrangian",
    "interval-pricing",
    "exchange",
    "exchange-annealing",
    "cliques",
    "enumeration",
    "lp",
    "cuts",
    "restart",
    "branching",
    "annealing",
    "dive",
    "recombination",
    "regions",
    "row-cover",
    "steady-weighting",
    "varied-weighting",
    "cover-search",
    "cover-pricing",
    "flip-annealing",
    "chain-annealing",
    "sat-search",
    "unit-relaxation",
    "packing-handoff",
    "pigeonhole",
    "plain-sat",
    "core-lp",
    "cores",
    "branch-and-bound",
});
static_assert(kEngineNames.size() == kEngineCount);

/// Earlier releases had these engines, and a script may still leave them out.
constexpr auto kRemovedEngineNames = std::to_array<std::string_view>({"sat-regions"});

bool was_removed(std::string_view name) {
  return std::ranges::count(kRemovedEngineNames, name) > 0;
}

}  // namespace

std::string_view engine_name(EngineId engine) {
  return kEngineNames[static_cast<std::size_t>(engine)];
}

std::vector<std::string> engine_names() { return {kEngineNames.begin(), kEngineNames.end()}; }

std::vector<std::string> notes_on_removed_engines(const std::vector<std::string>& names) {
  std::vector<std::string> notes;
  for (const std::string& name : names) {
    if (was_removed(name))
      notes.push_back("the engine " + name +
                      " has been removed, so leaving it out changes nothing");
  }
  return notes;
}

EngineSet engines_named(const std::vector<std::string>& names) {
  EngineSet engines;
  for (const std::string& name : names) {
    if (was_removed(name)) continue;
    const auto* const found = std::ranges::find(kEngineNames, name);
    if (found == kEngineNames.end()) {
      std::string known;
      for (const std::string_view each : kEngineNames) {
        known.append(known.empty() ? "" : ", ").append(each);
      }
      throw Error("there is no engine \"" + name + "\"; the engines are " + known);
    }
    engines.set(found - kEngineNames.begin());
  }
  return engines;
}

}  // namespace locis::detail

// The names under which engines appear in the statistics, and can be left out.
#pragma once

#include <bitset>
#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace locis::detail {

enum class EngineId : std::uint8_t {
  // Starts, and what takes polynomial time.
  majority,
  paper,
  blossom,
  hungarian,
  weighted_blossom,
  intersection,
  presolve,
  // On the pair form.
  pair_matching,
  colouring,
  // On the oracle form.
  local_bound,
  lagrangian,
  interval_pricing,
  exchange,
  exchange_annealing,
  // On the packing form.
  cliques,
  enumeration,
  lp,
  cuts,
  restart,
  branching,
  annealing,
  dive,
  recombination,
  regions,
  row_cover,
  // On the clause form.
  steady_weighting,
  varied_weighting,
  cover_search,
  cover_pricing,
  flip_annealing,
  chain_annealing,
  sat_search,
  unit_relaxation,
  packing_handoff,
  pigeonhole,
  plain_sat,
  core_lp,
  cores,
  branch_and_bound,
};

inline constexpr std::size_t kEngineCount =
    static_cast<std::size_t>(EngineId::branch_and_bound) + 1;
using EngineSet = std::bitset<kEngineCount>;

std::string_view engine_name(EngineId engine);
std::vector<std::string> engine_names();
/// One note for each of the names that only an earlier release had.
std::vector<std::string> notes_on_removed_engines(const std::vector<std::string>& names);
/// Throws Error for a name that no release had, and lists the present ones.
EngineSet engines_named(const std::vector<std::string>& names);

}  // namespace locis::detail

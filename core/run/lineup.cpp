#include "core/run/lineup.hpp"

#include <algorithm>
#include <initializer_list>

namespace locis::detail {
namespace {

using enum EngineId;
using enum InstanceKind;

/// Only a search gains from a copy with another seed.
enum class Role : bool { search, bound };

struct LineupRow {
  constexpr LineupRow(std::initializer_list<InstanceKind> on, EngineId engine, Role its_role,
                      Share share)
      : entry{engine, share}, role(its_role) {
    for (const InstanceKind kind : on) kinds |= 1U << static_cast<unsigned>(kind);
  }
  bool serves(InstanceKind kind) const { return (kinds >> static_cast<unsigned>(kind) & 1U) != 0; }

  LineupEntry entry;
  Role role;
  unsigned kinds = 0;
};

// The first row of each kind has the first turn.
// clang-format off
constexpr LineupRow kLineup[] = {
  // Approaches the LP bound, and then has nothing more to give.
  {{oracle},                   lagrangian,         Role::bound,  {1, 0.05}},
  // Proves the small components, which the searches can then leave alone.
  {{oracle},                   cores,              Role::bound,  {2, 0.5}},
  // Finds most of the weight.
  {{oracle},                   exchange_annealing, Role::search, {2, 1.5}},
  // Augmenting sequences gain the last edges on graphs.
  {{oracle},                   exchange,           Role::search, {1, 0.3}},

  // Guides every search, so it leads at first; it falls back when the cuts stall.
  {{packing, neighbourhood},   lp,                 Role::bound,  {3, 0.1}},
  // What reduced costs leave open holds every better solution, and has searches of its own.
  {{packing, neighbourhood},   restart,            Role::bound,  {2, 2}},
  // Its share follows the size that its tree is likely to reach.
  {{packing, neighbourhood},   branching,          Role::bound,  {0.8, 0.1}},
  // The only bound that closes dense components.
  {{packing, neighbourhood},   enumeration,        Role::bound,  {0.4, 0.4}},
  // Finds most of the weight, and keeps its full share where the LP is weak.
  {{packing},                  annealing,          Role::search, {1.5, 0.4}},
  // These three carry where weights vary and the LP is tight.
  {{packing},                  dive,               Role::search, {0.7, 0.2}},
  {{packing},                  recombination,      Role::search, {0.6, 0.15}},
  {{packing},                  regions,            Role::search, {0.6, 0.2}},
  // A neighbourhood opens none of its own.
  {{neighbourhood},            annealing,          Role::search, {0.5, 0.5}},
  {{neighbourhood},            dive,               Role::search, {0.5, 0.5}},

  // Near the threshold few clauses stay false, and the weights need long to settle.
  {{random_soft},              varied_weighting,   Role::search, {4, 4}},
  // A small formula's optimum is found at once, and the time belongs to its proof.
  {{small_soft},               varied_weighting,   Role::search, {1.5, 0.25}},
  {{large_soft},               varied_weighting,   Role::search, {1.5, 0.6}},
  // For cuts, where many clauses stay false.
  {{small_soft, random_soft, large_soft}, flip_annealing, Role::search, {1, 0.1}},
  // For circuits, where flips cannot follow long chains of implications.
  {{small_soft, random_soft, large_soft}, sat_search,     Role::search, {0.5, 0.03}},
  // Row weighting leads on covers; the packing solver proves cliques and auctions.
  {{cover},                    cover_search,       Role::search, {3, 1.5}},
  {{cover},                    steady_weighting,   Role::search, {1, 0.3}},
  {{cover},                    packing_handoff,    Role::bound,  {3, 2}},
  {{cover},                    cores,              Role::bound,  {1.5, 0.4}},
  // It joins only where the sets are too many for the others.
  {{cover},                    cover_pricing,      Role::search, {12, 8}},
  // With hard clauses, flips win where those are loose, and SAT calls where they are tight.
  {{small_partial, large_partial}, steady_weighting, Role::search, {1.5, 0.3, 5}},
  {{small_partial, large_partial}, varied_weighting, Role::search, {1, 0.15, 3.5}},
  {{small_partial, large_partial}, sat_search,       Role::search, {2, 0.6, 7}},
  // For timetables and the like, where one change takes many flips.
  {{small_partial, large_partial}, chain_annealing,  Role::search, {2, 0.3, 7}},
  // Most of its bound comes in its first turns.
  {{small_partial, large_partial}, core_lp,          Role::bound,  {2, 0.15}},
  {{small_soft, large_soft},       core_lp,          Role::bound,  {3, 0.1}},
  // It ends with its first answer, so a large share costs little.
  {{small_soft, small_partial},    plain_sat,        Role::bound,  {3, 1}},
  {{random_soft, large_soft},      plain_sat,        Role::bound,  {6, 6}},
  // Proves most large formulas; on small dense ones the cores are too many.
  {{small_soft},                   cores,            Role::bound, {3, 0.3}},
  {{random_soft, large_soft},      cores,            Role::bound, {3, 3}},
  // Beside hard clauses it leads at first, and for as long as its bound closes in on the cost.
  {{small_partial, large_partial}, cores,            Role::bound, {3, 0.5, 45}},
  // Its share follows the part of its tree that is done.
  {{small_soft},                   branch_and_bound, Role::bound, {12, 0.6}},
  {{small_partial},                branch_and_bound, Role::bound, {12, 0.1}},
  // For circuits whose inputs and outputs are the unit clauses.
  {{large_soft},                   unit_relaxation,  Role::bound, {4, 0.3}},
};
// clang-format on

}  // namespace

bool is_in_lineup(InstanceKind kind, EngineId engine) {
  return std::ranges::any_of(kLineup, [&](const LineupRow& row) {
    return row.serves(kind) && row.entry.engine == engine;
  });
}

std::vector<LineupEntry> line_up(InstanceKind kind, const Run& run, unsigned threads) {
  std::vector<LineupEntry> entries;
  std::vector<EngineId> searches;
  for (const LineupRow& row : kLineup) {
    if (!row.serves(kind) || !run.uses(row.entry.engine)) continue;
    entries.push_back(row.entry);
    if (row.role == Role::search) searches.push_back(row.entry.engine);
  }
  for (std::size_t copy = searches.size(); copy < threads && !searches.empty(); ++copy) {
    entries.push_back({searches[copy % searches.size()], {0, 0}});
  }
  return entries;
}

}  // namespace locis::detail

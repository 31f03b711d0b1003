// The state is the load of each set, then the number of chosen edges, and then those.
#include "core/local/laminar.hpp"

#include <algorithm>

#include "core/support/lists.hpp"

namespace locis::detail {

std::optional<LaminarMatroids::SetPair> LaminarMatroids::add_vertex(
    VertexId vertex, std::uint32_t degree, const Lists<std::uint32_t>& sets,
    std::span<const std::uint32_t> capacities) {
  auto largest_first = all_below(sets.size());
  std::ranges::stable_sort(largest_first, std::greater<>(),
                           [&](std::uint32_t set) { return sets[set].size(); });
  std::vector<Set> nested(sets.size(), {kNone, 0, 0, 0});
  std::vector<std::uint32_t> innermost(degree, kNone);
  std::vector<std::uint32_t> next_place(sets.size());
  std::uint32_t next_outermost = 0;
  for (const std::uint32_t set : largest_first) {
    if (sets[set].empty()) break;
    const std::uint32_t parent = innermost[sets[set][0]];
    for (const Position edge : sets[set]) {
      const std::uint32_t other = std::exchange(innermost[edge], set);
      if (other == parent) continue;
      // The later of the two in this order holds just one of the two edges.
      const auto lateness = [&](std::uint32_t of) {
        return of == kNone ? -1 : std::ranges::find(largest_first, of) - largest_first.begin();
      };
      return std::minmax(set, lateness(other) > lateness(parent) ? other : parent);
    }
    const auto size = static_cast<std::uint32_t>(sets[set].size());
    std::uint32_t& place = parent == kNone ? next_outermost : next_place[parent];
    nested[set] = {parent, capacities[set], place, size};
    next_place[set] = place;
    place += size;
  }
  std::vector<std::uint32_t> places(degree);
  for (Position edge = 0; edge < degree; ++edge) {
    places[edge] = innermost[edge] == kNone ? next_outermost++ : next_place[innermost[edge]]++;
  }
  add_block(vertex);
  sets_.add(nested);
  innermost_.add(innermost);
  places_.add(places);
  return std::nullopt;
}

bool LaminarMatroids::write_rows(const Site& site, RowSink& sink) const {
  const std::uint32_t block = block_of(site);
  std::vector<EdgeId> edges(site.edges().size());
  for (Position edge = 0; edge < edges.size(); ++edge)
    edges[places_[block][edge]] = site.edges()[edge];
  return std::ranges::all_of(sets_[block], [&](const Set& set) {
    return sink.add_row(EdgeSpan(edges).subspan(set.first, set.size), set.capacity);
  });
}

std::size_t LaminarMatroids::state_size(std::uint32_t block) const {
  return sets_[block].size() + 1 + places_[block].size();
}

Matroid::Words LaminarMatroids::chosen(const State& state) const {
  const std::size_t count_at = sets_[state.block].size();
  return state.words.subspan(count_at + 1, state.words[count_at]);
}

std::uint32_t LaminarMatroids::innermost_full_set(const State& state, Position edge) const {
  const auto sets = sets_[state.block];
  std::uint32_t set = innermost_[state.block][edge];
  while (set != kNone && state.words[set] < sets[set].capacity) set = sets[set].parent;
  return set;
}

void LaminarMatroids::change_load(const State& state, Position edge, int change) const {
  const auto sets = sets_[state.block];
  for (auto set = innermost_[state.block][edge]; set != kNone; set = sets[set].parent) {
    state.words[set] += change;
  }
}

bool LaminarMatroids::fits(const State& state, Position edge) const {
  return innermost_full_set(state, edge) == kNone;
}

void LaminarMatroids::insert(const State& state, Position edge) const {
  change_load(state, edge, 1);
  ++state.words[sets_[state.block].size()];
  chosen(state).back() = edge;
}

void LaminarMatroids::erase(const State& state, Position edge) const {
  change_load(state, edge, -1);
  const Words edges = chosen(state);
  *std::find(edges.rbegin(), edges.rend(), edge) = edges.back();
  --state.words[sets_[state.block].size()];
}

void LaminarMatroids::circuit(const State& state, Position edge, std::vector<Position>& out) const {
  const Set& full = sets_[state.block][innermost_full_set(state, edge)];
  for (const Position member : chosen(state)) {
    if (places_[state.block][member] - full.first < full.size) out.push_back(member);
  }
}

}  // namespace locis::detail

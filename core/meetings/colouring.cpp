#include "core/meetings/colouring.hpp"

#include <algorithm>

#include "core/run/tuning/meetings.hpp"
#include "core/support/lists.hpp"
#include "core/support/sort.hpp"

namespace locis::detail {

Colouring::Colouring(const Packing& packing, const PairForm& form,
                     const std::vector<Weight>& pair_weights, std::uint64_t seed, Stop& stop)
    : packing_(packing),
      form_(form),
      pair_weights_(pair_weights),
      rows_of_(transpose(packing.rows, packing.item_count(), stop)),
      random_(seed),
      edge_of_(form.pair_count(), kNone),
      urgencies_(form.pair_count(), 1),
      loads_(packing.row_count(), 0),
      first_holder_(1, 0) {
  for (const std::uint32_t capacity : packing.capacities)
    first_holder_.push_back(first_holder_.back() + capacity);
  holders_.resize(first_holder_.back());
}

void Colouring::choose_pairs(const std::vector<std::uint32_t>& pairs, EdgeSpan hint) {
  const std::vector<bool> is_chosen = as_flags(pairs, form_.pair_count());
  for (std::uint32_t pair = 0; pair < form_.pair_count(); ++pair) {
    if (has_edge(pair) && !is_chosen[pair]) release(pair);
  }
  for (const EdgeId edge : hint) {
    const std::uint32_t pair = form_.pair_of(edge);
    const bool is_wanted = pair < form_.pair_count() && is_chosen[pair] && !has_edge(pair) &&
                           packing_.weights[edge] == pair_weights_[pair];
    if (is_wanted && find_blockers(edge) && blockers_.empty()) take(pair, edge);
  }
  waiting_ = pairs;
  std::erase_if(waiting_, [&](std::uint32_t pair) { return has_edge(pair); });
}

void Colouring::walk(std::uint64_t steps, Stop& stop) {
  for (; steps > 0 && !waiting_.empty(); --steps) {
    std::swap(waiting_[random_.below(waiting_.size())], waiting_.back());
    const std::uint32_t pair = waiting_.back();
    const Move move = best_move(pair, stop);
    if (move.edge == kNone) continue;
    if (best_blockers_.size() > 1 && !random_.chance(tuning::kChanceOfTwoEvictions)) continue;
    waiting_.pop_back();
    for (const std::uint32_t blocker : best_blockers_) {
      release(blocker);
      waiting_.push_back(blocker);
    }
    take(pair, move.edge);
    if (!best_blockers_.empty()) ++urgencies_[pair];
  }
}

Colouring::Move Colouring::best_move(std::uint32_t pair, Stop& stop) {
  Move best;
  std::uint32_t ties = 0;
  stop.check(8 * form_.edges_of(pair).size());
  for (const EdgeId edge : form_.edges_of(pair)) {
    if (packing_.weights[edge] != pair_weights_[pair] || !find_blockers(edge)) continue;
    std::uint64_t cost = 0;
    for (const std::uint32_t blocker : blockers_) cost += urgencies_[blocker];
    if (best.edge == kNone || cost < best.cost) ties = 0;
    if ((ties > 0 && cost > best.cost) || random_.below(++ties) != 0) continue;
    best = {edge, cost};
    best_blockers_.swap(blockers_);
  }
  return best;
}

bool Colouring::find_blockers(EdgeId edge) {
  blockers_.clear();
  for (const Row row : rows_of_[edge]) {
    if (loads_[row] < packing_.capacities[row]) continue;
    if (loads_[row] == 0) return false;
    const auto is_in_row = [&](std::uint32_t pair) {
      return std::ranges::count(rows_of_[edge_of_[pair]], row) > 0;
    };
    if (loads_[row] == 1) {
      const std::uint32_t holder = holders_of(row)[0];
      if (std::ranges::count(blockers_, holder) == 0) blockers_.push_back(holder);
    } else if (std::ranges::none_of(blockers_, is_in_row)) {
      blockers_.push_back(holders_of(row)[random_.below(loads_[row])]);
    }
  }
  return true;
}

void Colouring::take(std::uint32_t pair, EdgeId edge) {
  edge_of_[pair] = edge;
  for (const Row row : rows_of_[edge]) holders_[first_holder_[row] + loads_[row]++] = pair;
}

void Colouring::release(std::uint32_t pair) {
  for (const Row row : rows_of_[std::exchange(edge_of_[pair], kNone)]) {
    const std::span<std::uint32_t> holders = holders_of(row);
    *std::ranges::find(holders, pair) = holders.back();
    --loads_[row];
  }
}

std::vector<EdgeId> Colouring::completed(Stop& stop) const {
  std::vector<EdgeId> edges;
  std::vector<std::uint32_t> loads = loads_;
  std::vector<std::uint32_t> free_places = form_.most_meetings;
  const auto add = [&](std::uint32_t pair, EdgeId edge) {
    edges.push_back(edge);
    for (const VertexId person : form_.pairs[pair]) --free_places[person];
  };
  std::vector<std::uint32_t> others;
  for (std::uint32_t pair = 0; pair < form_.pair_count(); ++pair)
    has_edge(pair) ? add(pair, edge_of_[pair]) : others.push_back(pair);
  sort_by_key(
      others, [&](std::uint32_t pair) { return -pair_weights_[pair]; }, stop);
  const auto has_room = [&](Row row) { return loads[row] < packing_.capacities[row]; };
  for (const std::uint32_t pair : others) {
    stop.check(4 * form_.edges_of(pair).size());
    // A meeting must outweigh the spare edges that it displaces.
    Weight heaviest = 0;
    for (const VertexId person : form_.pairs[pair]) {
      const EdgeSpan spare = form_.spare_edges_of(person);
      const std::uint32_t places = free_places[person];
      if (places > 0 && places <= spare.size()) heaviest += packing_.weights[spare[places - 1]];
    }
    EdgeId best = kNone;
    for (const EdgeId edge : form_.edges_of(pair)) {
      if (packing_.weights[edge] <= heaviest || !std::ranges::all_of(rows_of_[edge], has_room))
        continue;
      best = edge;
      heaviest = packing_.weights[edge];
    }
    if (best == kNone) continue;
    add(pair, best);
    for (const Row row : rows_of_[best]) ++loads[row];
  }
  for (VertexId person = 0; person < form_.person_count(); ++person) {
    const EdgeSpan spare = form_.spare_edges_of(person);
    const EdgeSpan fitting = spare.first(std::min<std::size_t>(spare.size(), free_places[person]));
    edges.insert(edges.end(), fitting.begin(), fitting.end());
  }
  return edges;
}

}  // namespace locis::detail

#include "core/local/transversal.hpp"

#include <algorithm>

#include "core/local/at_most_one.hpp"

namespace locis::detail {

/// Which edge sits in which slot.
class TransversalMatroids::Seating {
 public:
  using Slot = std::uint32_t;

  static std::size_t size_for(std::size_t slots) { return 3 * slots + 1; }

  Seating(const TransversalMatroids& matroids, const State& state)
      : matroids_(matroids),
        first_list_(matroids.first_lists_[state.block]),
        holder_(state.words.first(state.words.size() / 3)),
        reached_from_(state.words.subspan(holder_.size(), holder_.size())),
        hopeless_in_(state.words.subspan(2 * holder_.size(), holder_.size())),
        removals_(state.words.back()),
        reached_(state.scratch) {}

  /// A free slot to which the edge can make others move along, or kNone. Slots from which a
  /// search has failed stay hopeless until an edge is removed, which makes greedy near-linear.
  Slot find_room(Position edge) {
    const Slot room = search(edge, true);
    if (room == kNone) {
      for (const Slot slot : reached_) hopeless_in_[slot] = removals_ + 1;
    }
    forget_search();
    return room;
  }

  void seat(Position edge) {
    Slot slot = search(edge, true);
    for (; reached_from_[slot] != kFromEdge; slot = reached_from_[slot] - 1) {
      holder_[slot] = holder_[reached_from_[slot] - 1];
    }
    holder_[slot] = edge + 1;
    forget_search();
  }

  void unseat(Position edge) {
    for (const Slot slot : slots_of(edge)) {
      if (holder_[slot] == edge + 1) holder_[slot] = 0;
    }
    if (++removals_ != kNone) return;
    removals_ = 0;
    std::ranges::fill(hopeless_in_, 0);
  }

  void rivals(Position edge, std::vector<Position>& out) {
    search(edge, false);
    for (const Slot slot : reached_) out.push_back(holder_[slot] - 1);
    forget_search();
  }

 private:
  static constexpr std::uint32_t kFromEdge = kNone;

  std::span<const Slot> slots_of(Position edge) const {
    return matroids_.slots_[first_list_ + edge];
  }

  Slot search(Position edge, bool skip_hopeless) {
    reached_.clear();
    std::uint32_t from = kFromEdge;
    for (std::size_t next = 0;; ++next) {
      for (const Slot slot : slots_of(edge)) {
        if (reached_from_[slot] != 0) continue;
        if (skip_hopeless && hopeless_in_[slot] == removals_ + 1) continue;
        reached_from_[slot] = from;
        reached_.push_back(slot);
        if (holder_[slot] == 0) return slot;
      }
      if (next == reached_.size()) return kNone;
      from = reached_[next] + 1;
      edge = holder_[reached_[next]] - 1;
    }
  }

  void forget_search() {
    for (const Slot slot : reached_) reached_from_[slot] = 0;
  }

  const TransversalMatroids& matroids_;
  std::uint32_t first_list_;
  Words holder_;        // 1 + the edge; 0 if the slot is free
  Words reached_from_;  // during a search, 1 + the slot before, or kFromEdge
  Words hopeless_in_;
  std::uint32_t& removals_;
  std::vector<Slot>& reached_;
};

void TransversalMatroids::add_vertex(VertexId vertex, const Lists<std::uint32_t>& slots) {
  add_block(vertex);
  first_lists_.push_back(slots_.size());
  slot_counts_.push_back(slots.entries().empty() ? 0 : std::ranges::max(slots.entries()) + 1);
  for (Position edge = 0; edge < slots.size(); ++edge) slots_.add(slots[edge]);
}

// A variable for each edge in each of its slots.
bool TransversalMatroids::write_clauses(const Site& site, ClauseSink& sink) const {
  const std::uint32_t block = block_of(site);
  std::vector<AtMostOne> sitters(slot_counts_[block]);
  std::vector<int> clause;
  for (Position edge = 0; edge < site.edges().size(); ++edge) {
    clause.assign(1, -sink.variable_of(site.edges()[edge]));
    for (const std::uint32_t slot : slots_[first_lists_[block] + edge]) {
      clause.push_back(sitters[slot].new_member(sink));
    }
    sink.add_clause(clause);
  }
  return true;
}

std::size_t TransversalMatroids::state_size(std::uint32_t block) const {
  return Seating::size_for(slot_counts_[block]);
}

bool TransversalMatroids::fits(const State& state, Position edge) const {
  return Seating(*this, state).find_room(edge) != kNone;
}

void TransversalMatroids::insert(const State& state, Position edge) const {
  Seating(*this, state).seat(edge);
}

void TransversalMatroids::erase(const State& state, Position edge) const {
  Seating(*this, state).unseat(edge);
}

void TransversalMatroids::circuit(const State& state, Position edge,
                                  std::vector<Position>& out) const {
  Seating(*this, state).rivals(edge, out);
}

}  // namespace locis::detail

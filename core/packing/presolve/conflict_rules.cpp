#include "core/packing/presolve/conflict_rules.hpp"

#include <algorithm>
#include <limits>

#include "core/run/tuning/packing.hpp"

namespace locis::detail {
namespace {

// Larger than any weight, so that a confined item is never a child.
constexpr Weight kConfined = kMaxTotalWeight + 1;

}  // namespace

ConflictRules::ConflictRules(ShrinkingGraph& graph)
    : graph_(graph), marks_(graph.item_count()), confined_weight_(graph.item_count()) {}

void ConflictRules::exhaust() {
  apply_cheap_rules();
  for (bool worthwhile = true; worthwhile;) {
    std::size_t examined = 0;
    std::size_t removed = 0;
    for (Item item = 0; item < graph_.item_count(); ++item) {
      if (!graph_.alive(item)) continue;
      ++examined;
      if (!unconfined(item)) continue;
      ++removed;
      apply_cheap_rules();
    }
    worthwhile = removed * tuning::kPassMustRemoveOneIn > examined;
  }
}

void ConflictRules::apply_cheap_rules() {
  for (Item item = graph_.next_changed(); item != kNone; item = graph_.next_changed()) {
    graph_.stop().check(4);
    if (!graph_.is_plain(item) || graph_.degree(item) > tuning::kCheapDegree) continue;
    const auto is_hub = [&](Item other) { return graph_.degree(other) > tuning::kHubDegree; };
    if (graph_.degree(item) > 1 && std::ranges::any_of(graph_.neighbours(item), is_hub)) continue;
    if (!simplicial(item) && !heavy(item) && !foldable(item)) twin(item);
  }
}

void ConflictRules::mark_neighbours(Item item) {
  marks_.clear();
  graph_.stop().check(graph_.degree(item));
  for (const Item other : graph_.neighbours(item)) marks_.insert(other);
}

std::uint32_t ConflictRules::marked_neighbours(Item item) {
  graph_.stop().check(graph_.degree(item));
  return std::ranges::count_if(graph_.neighbours(item),
                               [&](Item other) { return marks_.contains(other); });
}

bool ConflictRules::heavy(Item item) {
  if (!graph_.is_plain(item)) return false;
  const auto by_weight = [&](Item other) { return graph_.weight(other); };
  const ItemSpan around = graph_.neighbours(item);
  if (!around.empty() && by_weight(std::ranges::max(around, {}, by_weight)) >= by_weight(item)) {
    return false;
  }
  // Cover the neighbours by cliques, each of which counts with its heaviest item.
  unplaced_.assign(around.begin(), around.end());
  std::ranges::sort(unplaced_, {}, by_weight);
  for (Weight slack = graph_.weight(item); !unplaced_.empty();) {
    slack -= graph_.weight(unplaced_.back());
    if (slack < 0) return false;
    for (children_ = unplaced_; !children_.empty();) {
      std::erase(unplaced_, children_.back());
      mark_neighbours(children_.back());
      std::erase_if(children_, [&](Item other) { return !marks_.contains(other); });
    }
  }
  graph_.take(item);
  return true;
}

bool ConflictRules::simplicial(Item item) {
  if (!graph_.is_plain(item)) return false;
  const ItemSpan around = graph_.neighbours(item);
  if (around.size() > 1) {
    const auto too_few = [&](Item other) { return graph_.degree(other) < around.size(); };
    if (std::ranges::any_of(around, too_few)) return false;
    mark_neighbours(item);
    for (const Item other : around.subspan(1)) {
      if (marked_neighbours(other) + 1 < around.size()) return false;
    }
  }
  graph_.take_unless_neighbour(item);
  return true;
}

bool ConflictRules::foldable(Item item) {
  if (!graph_.is_plain(item) || graph_.degree(item) > tuning::kFoldDegree) return false;
  Weight total = 0;
  Weight lightest = kMaxTotalWeight;
  for (const Item other : graph_.neighbours(item)) {
    if (!graph_.is_plain(other)) return false;
    total += graph_.weight(other);
    lightest = std::min(lightest, graph_.weight(other));
  }
  if (total <= graph_.weight(item) || total - lightest > graph_.weight(item)) return false;
  mark_neighbours(item);
  for (const Item other : graph_.neighbours(item)) {
    if (marked_neighbours(other) > 0) return false;
  }
  graph_.fold(item);
  return true;
}

bool ConflictRules::twin(Item item) {
  const std::uint32_t degree = graph_.degree(item);
  if (!graph_.is_plain(item) || degree == 0 || degree > tuning::kFoldDegree) return false;
  const Item quietest = std::ranges::min(graph_.neighbours(item), {},
                                         [&](Item other) { return graph_.degree(other); });
  mark_neighbours(item);
  graph_.stop().check(graph_.degree(quietest));
  for (const Item other : graph_.neighbours(quietest)) {
    if (other == item || graph_.degree(other) != degree || !graph_.is_plain(other)) continue;
    if (marked_neighbours(other) < degree) continue;
    graph_.merge_twin(item, other);
    return true;
  }
  return false;
}

// The confined set S lies in every optimum that the assumption allows. Marked are S and its
// neighbours, which are the children.
bool ConflictRules::unconfined(Item item) {
  marks_.clear();
  children_.clear();
  confine(item);
  unsigned confined = 1;
  for (bool grew = true; grew;) {
    grew = false;
    for (std::size_t i = 0; i < children_.size(); ++i) {  // NOLINT(modernize-loop-convert): grows
      const Verdict verdict = examine_child(children_[i]);
      if (verdict == Verdict::unconfined) {
        graph_.drop(item);
        return true;
      }
      if (verdict == Verdict::stuck) continue;
      if (++confined > tuning::kMostConfined) return false;
      grew = true;
    }
  }
  return false;
}

void ConflictRules::confine(Item item) {
  marks_.insert(item);
  confined_weight_[item] = kConfined;
  graph_.stop().check(4 + 2 * graph_.degree(item));
  for (const Item other : graph_.neighbours(item)) {
    if (marks_.insert(other)) {
      confined_weight_[other] = 0;
      if (graph_.is_plain(other)) children_.push_back(other);
    }
    confined_weight_[other] += graph_.weight(item);
  }
}

// Swapping the child in must lose weight. If one unmarked neighbour alone can be the reason, that
// one is in every optimum too.
ConflictRules::Verdict ConflictRules::examine_child(Item child) {
  Weight surplus = graph_.weight(child) - confined_weight_[child];
  if (surplus < 0) return Verdict::stuck;
  Item outside = kNone;
  unsigned outside_count = 0;
  const ItemSpan around = graph_.neighbours(child);
  std::size_t looked = 0;
  while (looked < around.size()) {
    // From both ends by turns: the list goes row by row, and a shared row is all marked.
    const Item other = around[looked % 2 == 0 ? looked / 2 : around.size() - 1 - looked / 2];
    ++looked;
    if (marks_.contains(other)) continue;
    outside = other;
    surplus -= graph_.weight(other);
    if (++outside_count > 1 && surplus < 0) break;
  }
  graph_.stop().check(2 + looked);
  if (surplus >= 0) return Verdict::unconfined;
  if (outside_count > 1 || graph_.degree(outside) > tuning::kHubDegree) return Verdict::stuck;
  confine(outside);
  return Verdict::grew;
}

}  // namespace locis::detail

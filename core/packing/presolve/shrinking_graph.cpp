#include "core/packing/presolve/shrinking_graph.hpp"

#include <algorithm>

namespace locis::detail {

ShrinkingGraph::ShrinkingGraph(const Model& model, Reduction& reduction, Stop& stop)
    : reduction_(reduction),
      stop_(stop),
      is_queued_(model.item_count(), 0),
      marks_(model.item_count()) {
  const Conflicts conflicts(model, stop);
  pool_ = conflicts.all_neighbours().entries();
  for (Item item = 0; item < model.item_count(); ++item) {
    stop.check(2);
    const auto degree = static_cast<std::uint32_t>(conflicts.neighbours(item).size());
    lists_.push_back({conflicts.all_neighbours().start(item), degree, degree});
    is_plain_.push_back(conflicts.is_plain(item));
    queue(item);
  }
}

ItemSpan ShrinkingGraph::neighbours(Item item) {
  List& list = lists_[item];
  Item* const first = pool_.data() + list.start;
  if (list.size > list.degree) {
    stop_.check(list.size);
    list.size =
        std::remove_if(first, first + list.size, [&](Item other) { return !alive(other); }) - first;
  }
  return {first, list.size};
}

void ShrinkingGraph::queue(Item item) {
  if (is_queued_[item] == 0) queued_.push_back(item);
  is_queued_[item] = 1;
}

Item ShrinkingGraph::next_changed() {
  while (!queued_.empty()) {
    const Item item = queued_.back();
    queued_.pop_back();
    is_queued_[item] = 0;
    if (alive(item)) return item;
  }
  return kNone;
}

void ShrinkingGraph::detach(Item item) {
  stop_.check(4 + 2 * lists_[item].size);
  for (const Item other : std::span(pool_.data() + lists_[item].start, lists_[item].size)) {
    if (!alive(other)) continue;
    --lists_[other].degree;
    queue(other);
  }
}

void ShrinkingGraph::drop(Item item) {
  reduction_.drop(item);
  detach(item);
}

void ShrinkingGraph::take(Item item) {
  for (const Item other : neighbours(item)) drop(other);
  reduction_.take_unless(item, {});
}

void ShrinkingGraph::take_unless_neighbour(Item item) {
  for (const Item other : neighbours(item)) {
    if (weight(other) <= weight(item)) drop(other);
  }
  reduction_.take_unless(item, neighbours(item));
  detach(item);
}

void ShrinkingGraph::merge_twin(Item kept, Item twin) {
  reduction_.merge_twin(kept, twin);
  detach(twin);
  queue(kept);
}

void ShrinkingGraph::fold(Item centre) {
  const ItemSpan before = neighbours(centre);
  around_.assign(before.begin(), before.end());
  std::ranges::sort(around_, [&](Item a, Item b) { return degree(a) > degree(b); });
  const Item heir = around_.front();
  joined_.clear();
  marks_.clear();
  marks_.insert(centre);
  for (const Item merged : around_) {
    for (const Item other : neighbours(merged)) {
      stop_.check(merged == heir ? 2 : lists_[other].size);
      if (other == centre) continue;
      queue(other);
      if (!marks_.insert(other)) {
        --lists_[other].degree;
        continue;
      }
      joined_.push_back(other);
      // The heir takes the merged item's place in the neighbour's list.
      Item* const first = pool_.data() + lists_[other].start;
      if (merged != heir) *std::find(first, first + lists_[other].size, merged) = heir;
    }
  }
  reduction_.fold(centre, around_);
  List& list = lists_[heir];
  if (joined_.size() > list.size) {
    list.start = pool_.size();
    pool_.resize(pool_.size() + joined_.size());
  }
  std::ranges::copy(joined_, pool_.data() + list.start);
  list.size = list.degree = static_cast<std::uint32_t>(joined_.size());
  queue(heir);
}

}  // namespace locis::detail

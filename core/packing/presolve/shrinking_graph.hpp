#pragma once

#include <vector>

#include "core/packing/model/conflicts.hpp"
#include "core/packing/presolve/reduction.hpp"

namespace locis::detail {

/// The conflict graph while presolve removes and folds its items. Dead neighbours leave a list
/// the next time it is asked for. An item whose neighbourhood changed is queued.
class ShrinkingGraph {
 public:
  ShrinkingGraph(const Model& model, Reduction& reduction, Stop& stop);

  Item item_count() const { return static_cast<Item>(lists_.size()); }
  bool alive(Item item) const { return reduction_.alive(item); }
  Weight weight(Item item) const { return reduction_.weight(item); }
  bool is_plain(Item item) const { return is_plain_[item]; }
  std::uint32_t degree(Item item) const { return lists_[item].degree; }
  /// Valid until the next change, or the next call for the same item after one.
  ItemSpan neighbours(Item item);
  Stop& stop() { return stop_; }

  /// As in Reduction. `take_unless` has all neighbours as its rivals, and drops the light ones.
  void drop(Item item);
  void take(Item item);
  void take_unless_neighbour(Item item);
  void fold(Item centre);
  void merge_twin(Item kept, Item twin);

  /// kNone when nothing is queued.
  Item next_changed();

 private:
  struct List {
    std::size_t start;
    std::uint32_t size;
    std::uint32_t degree;
  };
  void detach(Item item);
  void queue(Item item);

  Reduction& reduction_;
  Stop& stop_;
  std::vector<Item> pool_;
  std::vector<List> lists_;
  std::vector<bool> is_plain_;
  std::vector<char> is_queued_;
  std::vector<Item> queued_;
  std::vector<Item> around_;
  std::vector<Item> joined_;
  Marks marks_;
};

}  // namespace locis::detail

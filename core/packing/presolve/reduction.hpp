#pragma once

#include <vector>

#include "core/packing/model/model.hpp"

namespace locis::detail {

/// One stage of presolve: the decisions that rules make, and how to undo them. The optimum before
/// the stage is `offset()` plus the optimum after it.
class Reduction {
 public:
  explicit Reduction(const Packing& packing);

  bool alive(Item item) const { return alive_[item] != 0; }
  Weight weight(Item item) const { return weights_[item]; }
  std::size_t alive_count() const { return alive_count_; }

  /// Some optimum does without the item.
  void drop(Item item);
  /// The item is chosen whenever none of `rivals` is. At most one of them can be, so they each
  /// lose its weight, and the caller drops those that have none left. With no rivals, it is taken.
  void take_unless(Item item, ItemSpan rivals);
  /// Either the centre is chosen or all of `around` are; the first of them stands for the latter.
  void fold(Item centre, ItemSpan around);
  /// The twin is chosen exactly when `kept` is, and has the same neighbours.
  void merge_twin(Item kept, Item twin);

  /// The packing that is left, without repeated rows, given the room left in each row.
  Packing finish(const Packing& packing, std::span<const std::uint32_t> room, Stop& stop);

  Weight offset() const { return offset_; }
  /// After `finish`: from a solution of what is left to one of the whole, and back to the items
  /// that are left, which need not fit together.
  std::vector<Item> lift(ItemSpan chosen) const;
  std::vector<Item> project(ItemSpan chosen) const;
  Item origin(Item left) const { return survivors_[left]; }

 private:
  struct Step {
    Item item;
    bool with_others;  // chosen if one of the others is; else if none is
  };
  void record(Item item, bool with_others, ItemSpan others);
  Item heir_of(Item item);

  std::vector<Weight> weights_;
  std::vector<char> alive_;
  std::vector<Item> heir_;  // who has taken over the rows of a folded item
  std::size_t alive_count_;
  Weight offset_ = 0;
  std::vector<Step> steps_;
  Lists<Item> others_;
  std::vector<Item> survivors_;
};

}  // namespace locis::detail

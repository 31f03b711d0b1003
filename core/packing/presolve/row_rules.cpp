#include "core/packing/presolve/row_rules.hpp"

#include <algorithm>

#include "core/support/lists.hpp"

namespace locis::detail {
namespace {

class RowRules {
 public:
  RowRules(const Packing& packing, Reduction& reduction, Stop& stop, ProofLog* proof)
      : packing_(packing),
        reduction_(reduction),
        stop_(stop),
        proof_(proof),
        rows_of_(transpose(packing.rows, packing.item_count(), stop)),
        room_(packing.capacities),
        alive_in_(packing.row_count()),
        heaviest_in_(packing.row_count(), 0),
        binding_(packing.row_count(), true),
        binding_rows_of_(packing.item_count()) {}

  std::vector<std::uint32_t> run() {
    for (Item item = 0; item < packing_.item_count(); ++item) {
      binding_rows_of_[item] = rows_of_[item].size();
    }
    for (Row row = 0; row < packing_.row_count(); ++row) {
      stop_.check(2 * packing_.rows[row].size());
      alive_in_[row] = packing_.rows[row].size();
      for (const Item item : packing_.rows[row]) {
        heaviest_in_[row] = std::max(heaviest_in_[row], packing_.weights[item]);
      }
    }
    for (Row row = 0; row < packing_.row_count(); ++row) {
      if (room_[row] == 0) exclude_all_in(row);
      release_if_void(row);
    }
    for (Item item = 0; item < packing_.item_count(); ++item) {
      for (pending_.push_back(item); !pending_.empty();) {
        const Item next = pending_.back();
        pending_.pop_back();
        examine(next);
      }
    }
    return std::move(room_);
  }

 private:
  void examine(Item item) {
    stop_.check(8);
    if (!reduction_.alive(item)) return;
    if (reduction_.weight(item) <= 0) return drop(item);
    if (binding_rows_of_[item] > 1) return;
    if (binding_rows_of_[item] == 0) return take(item, {});
    const Row row = *std::ranges::find_if(rows_of_[item], [&](Row each) { return binding_[each]; });
    if (room_[row] == 1) return settle_lone_items(row);
    if (reduction_.weight(item) < heaviest_in_[row] || proof_ != nullptr) return;
    --room_[row];
    take(item, {});
    if (room_[row] == 1) revisit(row);
  }

  // Of the items that have no other row, only the heaviest matters.
  void settle_lone_items(Row row) {
    stop_.check(4 * packing_.rows[row].size());
    Item lone = kNone;
    rivals_.clear();
    for (const Item item : packing_.rows[row]) {
      if (!reduction_.alive(item)) continue;
      rivals_.push_back(item);
      if (binding_rows_of_[item] > 1) continue;
      if (lone == kNone || reduction_.weight(item) > reduction_.weight(lone)) lone = item;
    }
    if (proof_ != nullptr) proof_->pay_row(rivals_, 1, reduction_.weight(lone));
    std::erase_if(rivals_, [&](Item item) {
      if (reduction_.weight(item) > reduction_.weight(lone)) return false;
      if (item != lone) drop(item);
      return true;
    });
    take(lone, rivals_);
  }

  void take(Item item, ItemSpan rivals) {
    reduction_.take_unless(item, rivals);
    leave_rows(item);
  }

  void drop(Item item) {
    reduction_.drop(item);
    leave_rows(item);
  }

  void leave_rows(Item item) {
    for (const Row row : rows_of_[item]) {
      stop_.check(4);
      --alive_in_[row];
      release_if_void(row);
    }
  }

  void exclude_all_in(Row row) {
    if (proof_ != nullptr) proof_->pay_row(packing_.rows[row], 0, heaviest_in_[row]);
    for (const Item item : packing_.rows[row]) {
      if (reduction_.alive(item)) drop(item);
    }
  }

  void release_if_void(Row row) {
    if (!binding_[row] || alive_in_[row] > room_[row]) return;
    binding_[row] = false;
    for (const Item item : packing_.rows[row]) --binding_rows_of_[item];
    revisit(row);
  }

  void revisit(Row row) {
    stop_.check(2 * packing_.rows[row].size());
    for (const Item item : packing_.rows[row]) {
      if (reduction_.alive(item) && binding_rows_of_[item] <= 1) pending_.push_back(item);
    }
  }

  const Packing& packing_;
  Reduction& reduction_;
  Stop& stop_;
  ProofLog* proof_;
  Lists<Row> rows_of_;
  std::vector<std::uint32_t> room_;
  std::vector<std::uint32_t> alive_in_;
  std::vector<Weight> heaviest_in_;  // never below the truth, since weights only fall
  std::vector<bool> binding_;
  std::vector<std::uint32_t> binding_rows_of_;
  std::vector<Item> pending_;
  std::vector<Item> rivals_;
};

}  // namespace

std::vector<std::uint32_t> apply_row_rules(const Packing& packing, Reduction& reduction, Stop& stop,
                                           ProofLog* proof) {
  return RowRules(packing, reduction, stop, proof).run();
}

}  // namespace locis::detail

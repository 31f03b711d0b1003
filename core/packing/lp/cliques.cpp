#include "core/packing/lp/cliques.hpp"

#include <algorithm>

#include "core/packing/model/row_set.hpp"
#include "core/run/tuning/packing.hpp"

namespace locis::detail {
namespace {

/// In a small dense graph given by its pairs, a clique for every pair would be far too many.
class CoveredPairs {
 public:
  explicit CoveredPairs(Item items)
      : side_(items <= tuning::kMostItemsForPairMatrix ? items : 0), bits_(side_ * side_) {}

  bool holds(ItemSpan row) const {
    return side_ > 0 && row.size() == 2 && bits_[row[0] * side_ + row[1]];
  }
  void add(ItemSpan clique, Stop& stop) {
    if (side_ == 0 || clique.size() > tuning::kWidestNotedClique) return;
    stop.check(clique.size() * clique.size() / 2);
    for (const Item a : clique) {
      for (const Item b : clique) bits_[a * side_ + b] = true;
    }
  }

 private:
  std::size_t side_;
  std::vector<bool> bits_;
};

}  // namespace

CliqueGrower::CliqueGrower(const Model& model, const Conflicts& conflicts)
    : conflicts_(conflicts), marks_(model.item_count()) {}

void CliqueGrower::keep_neighbours_of(Item item, Stop& stop) {
  stop.check(4 + conflicts_.neighbours(item).size() / 4 + candidates_.size());
  marks_.clear();
  for (const Item other : conflicts_.neighbours(item)) marks_.insert(other);
  std::erase_if(candidates_, [&](Item other) { return !marks_.contains(other); });
}

void CliqueGrower::grow(std::vector<Item>& clique, std::span<const float> priority, Stop& stop) {
  const auto degree = [&](Item item) { return conflicts_.neighbours(item).size(); };
  const ItemSpan around = conflicts_.neighbours(std::ranges::min(clique, {}, degree));
  candidates_.assign(around.begin(), around.end());
  for (std::size_t i = 0; !candidates_.empty(); ++i) {
    if (i == clique.size()) {
      clique.push_back(
          std::ranges::max(candidates_, {}, [&](Item item) { return priority[item]; }));
    }
    keep_neighbours_of(clique[i], stop);
  }
}

Packing cover_by_cliques(const Model& model, const Conflicts& conflicts, Stop& stop) {
  Packing covered;
  covered.weights = model.weights;
  RowSet rows(covered);
  CliqueGrower grower(model, conflicts);
  std::vector<float> priority;
  for (Item item = 0; item < model.item_count(); ++item) {
    priority.push_back(static_cast<float>(conflicts.neighbours(item).size()));
  }
  CoveredPairs pairs(model.item_count());
  std::vector<Item> clique;
  for (Row row = 0; row < model.row_count(); ++row) {
    clique.assign(model.rows[row].begin(), model.rows[row].end());
    if (conflicts.is_narrow(model, row)) {
      if (pairs.holds(clique)) continue;
      grower.grow(clique, priority, stop);
      pairs.add(clique, stop);
    }
    rows.add(clique, model.capacities[row]);
  }
  return covered;
}

}  // namespace locis::detail

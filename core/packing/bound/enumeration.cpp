#include "core/packing/bound/enumeration.hpp"

#include <algorithm>
#include <bit>

#include "core/run/tuning/packing.hpp"
#include "core/support/lists.hpp"

namespace locis::detail {
namespace {

std::uint64_t bit(std::uint32_t position) { return std::uint64_t{1} << (position % 64); }

/// Items with many conflicts go last, and so are branched on first.
std::vector<Item> branching_order(const Model& model, const Conflicts& conflicts) {
  std::vector<Item> order = all_below(model.item_count());
  std::vector<std::size_t> degree;
  for (const Item item : order) degree.push_back(conflicts.neighbours(item).size());
  for (auto end = order.end(); end != order.begin(); --end) {
    std::iter_swap(end - 1, std::ranges::max_element(order.begin(), end, {},
                                                     [&](Item item) { return degree[item]; }));
    for (const Item other : conflicts.neighbours(end[-1])) --degree[other];
  }
  return order;
}

}  // namespace

bool Enumeration::suits(const Model& model, const Conflicts& conflicts) {
  const double items = model.item_count();
  const bool dense = conflicts.all_neighbours().entries().size() >=
                     tuning::kLeastDensityToEnumerate * items * items;
  if (items > (dense ? tuning::kMostDenseItemsToEnumerate : tuning::kMostItemsToEnumerate))
    return false;
  return conflicts.are_all_plain();
}

Enumeration::Enumeration(const Model& model, const Conflicts& conflicts, SetIncumbent& incumbent)
    : model_(model),
      incumbent_(incumbent),
      words_(model.item_count() / 64 + 1),
      item_at_(branching_order(model, conflicts)),
      rivals_(words_ * model.item_count(), 0),
      nodes_(model.item_count() + 1),
      unpaid_(model.item_count()) {
  std::vector<std::uint32_t> position_of(model.item_count());
  for (std::uint32_t at = 0; at < item_at_.size(); ++at) position_of[item_at_[at]] = at;
  nodes_[0].candidates.assign(words_, 0);
  for (std::uint32_t at = 0; at < item_at_.size(); ++at) {
    nodes_[0].candidates[at / 64] |= bit(at);
    for (const Item other : conflicts.neighbours(item_at_[at])) {
      rivals_[at * words_ + position_of[other] / 64] |= bit(position_of[other]);
    }
  }
  list_choices(nodes_[0]);
}

// Each clique pays the least unpaid weight among its members, and an item is listed once it is
// paid in full. Returns the work.
std::uint64_t Enumeration::list_choices(Node& node) {
  std::uint64_t steps = 2;
  node.choices.clear();
  uncovered_ = node.candidates;
  for (std::size_t word = 0; word < words_; ++word) {
    for (std::uint64_t left = uncovered_[word]; left != 0; left &= left - 1) {
      const auto at = static_cast<std::uint32_t>(word * 64 + std::countr_zero(left));
      unpaid_[at] = model_.weights[item_at_[at]];
    }
  }
  const Weight needed = incumbent_.cutoff() - node.value;
  Weight paid = 0;
  for (std::size_t first = 0; first < words_;) {
    if (uncovered_[first] == 0) {
      ++first;
      continue;
    }
    clique_ = uncovered_;
    members_.clear();
    Weight dual = kMaxTotalWeight;
    for (std::size_t word = first; word < words_; ++word) {
      while (clique_[word] != 0) {
        const auto at = static_cast<std::uint32_t>(word * 64 + std::countr_zero(clique_[word]));
        members_.push_back(at);
        dual = std::min(dual, unpaid_[at]);
        for (std::size_t later = word; later < words_; ++later) clique_[later] &= rivals(at)[later];
      }
    }
    paid += dual;
    steps += members_.size();
    for (const std::uint32_t at : members_) {
      unpaid_[at] -= dual;
      if (unpaid_[at] > 0) continue;
      uncovered_[at / 64] &= ~bit(at);
      if (paid > needed) node.choices.push_back({at, paid});
    }
  }
  return steps * (2 + words_ / 4);
}

bool Enumeration::take_turn(std::uint64_t work, Stop& stop) {
  for (Budget budget(work, stop); !budget.over();) {
    Node& node = nodes_[path_.size()];
    if (node.choices.empty() || node.value + node.choices.back().reach <= incumbent_.cutoff()) {
      if (path_.empty()) {
        incumbent_.close();
        return false;
      }
      path_.pop_back();
      continue;
    }
    const std::uint32_t at = node.choices.back().position;
    node.choices.pop_back();
    node.candidates[at / 64] &= ~bit(at);
    path_.push_back(item_at_[at]);
    Node& child = nodes_[path_.size()];
    child.value = node.value + model_.weights[item_at_[at]];
    child.candidates = node.candidates;
    for (std::size_t word = 0; word < words_; ++word) child.candidates[word] &= ~rivals(at)[word];
    if (child.value > incumbent_.value()) cross_into(incumbent_, path_, model_, stop);
    stop.check(list_choices(child));
  }
  return true;
}

}  // namespace locis::detail

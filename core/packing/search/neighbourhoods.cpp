#include "core/packing/search/neighbourhoods.hpp"

#include <algorithm>
#include <deque>
#include <iterator>
#include <utility>

#include "core/run/tuning/packing.hpp"

namespace locis::detail {
namespace {

std::vector<std::uint32_t> room_beside(const Model& model, ItemSpan items, Stop& stop) {
  std::vector<std::uint32_t> room = model.capacities;
  for (const Item item : items) {
    stop.check(2 + model.rows_of[item].size());
    for (const Row row : model.rows_of[item]) --room[row];
  }
  return room;
}

/// The items whose reduced cost is within a tolerance that each call draws anew; all without a
/// root LP.
std::vector<bool> promising_items(const Model& model, const LinearRelaxation* root,
                                  Random& random) {
  std::vector<bool> promising(model.item_count(), true);
  if (root == nullptr) return promising;
  const double tolerance =
      random.log_uniform(tuning::kLeastTolerance, tuning::kMostTolerance) * root->unit();
  for (Item item = 0; item < model.item_count(); ++item) {
    promising[item] = root->dual_bound().reduced_cost(item) > -tolerance;
  }
  return promising;
}

/// Grows a region by freeing the holders that keep out a rival of what is already free.
class Region {
 public:
  Region(const Model& model, ItemSpan solution, std::vector<bool> promising, Stop& stop)
      : model_(model),
        stop_(stop),
        promising_(std::move(promising)),
        held_(as_flags(solution, model.item_count())),
        is_open_(model.item_count(), false),
        row_seen_(model.row_count(), false),
        room_(room_beside(model, solution, stop)) {}

  void grow(Item seed, std::size_t size, double eagerness, Random& random) {
    for (frontier_.assign(1, seed); !frontier_.empty() && open_.size() < size;) {
      // Mostly the oldest, which makes a ball; at times any, which makes its edge ragged.
      const std::size_t reach = 1 + static_cast<std::size_t>(eagerness * (frontier_.size() - 1));
      std::swap(frontier_[random.below(reach)], frontier_.front());
      const Item item = frontier_.front();
      frontier_.pop_front();
      if (!is_open_[item]) make_way_for(item);
    }
  }

  Neighbourhood finish(ItemSpan solution) {
    std::vector<Item> kept;
    std::ranges::copy_if(solution, std::back_inserter(kept),
                         [&](Item item) { return held_[item]; });
    std::ranges::sort(open_);
    return {std::move(kept), SubpackingCutter(model_).cut(std::move(open_), room_, stop_)};
  }

 private:
  void make_way_for(Item item) {
    if (held_[item]) return release(item);
    for (const Row row : model_.rows_of[item]) {
      stop_.check(room_[row] == 0 ? model_.rows[row].size() : 1);
      if (room_[row] > 0) continue;
      unsigned released = 0;
      for (const Item holder : model_.rows[row]) {
        if (held_[holder] && released++ < tuning::kMostReleasedFromARow) release(holder);
      }
    }
  }

  void release(Item item) {
    held_[item] = false;
    open(item);
    for (const Row row : model_.rows_of[item]) ++room_[row];
    for (const Row row : model_.rows_of[item]) {
      if (row_seen_[row] && model_.rows[row].size() > tuning::kWidestRowSeenTwice) continue;
      for (const Item rival : model_.rows[row]) {
        stop_.check(3);
        if (is_open_[rival] || !promising_[rival]) continue;
        if (!held_[rival] && fits(rival)) {
          open(rival);
        } else if (!row_seen_[row]) {
          frontier_.push_back(rival);
        }
      }
      row_seen_[row] = true;
    }
  }

  void open(Item item) {
    is_open_[item] = true;
    open_.push_back(item);
  }

  bool fits(Item item) const {
    return std::ranges::none_of(model_.rows_of[item], [&](Row row) { return room_[row] == 0; });
  }

  const Model& model_;
  Stop& stop_;
  std::vector<bool> promising_;
  std::vector<bool> held_;
  std::vector<bool> is_open_;
  std::vector<bool> row_seen_;
  std::vector<std::uint32_t> room_;
  std::deque<Item> frontier_;
  std::vector<Item> open_;
};

}  // namespace

Neighbourhood region_of(const Model& model, ItemSpan solution, const LinearRelaxation* root,
                        std::size_t size, Random& random, Stop& stop) {
  stop.check(2 * model.item_count());
  Region region(model, solution, promising_items(model, root, random), stop);
  region.grow(solution[random.below(solution.size())], size, random.unit(), random);
  return region.finish(solution);
}

Neighbourhood union_of(const Model& model, const std::vector<std::vector<Item>>& solutions,
                       Stop& stop) {
  std::vector<std::uint32_t> votes(model.item_count(), 0);
  for (const auto& solution : solutions) {
    stop.check(solution.size());
    for (const Item item : solution) ++votes[item];
  }
  std::vector<Item> kept;
  std::vector<Item> open;
  for (Item item = 0; item < model.item_count(); ++item) {
    if (votes[item] > 0) (votes[item] == solutions.size() ? kept : open).push_back(item);
  }
  const auto room = room_beside(model, kept, stop);
  return {std::move(kept), SubpackingCutter(model).cut(std::move(open), room, stop)};
}

}  // namespace locis::detail

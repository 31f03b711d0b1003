#include "core/packing/model/greedy.hpp"

#include <algorithm>

#include "core/support/sort.hpp"

namespace locis::detail {

std::vector<Item> least_crowded_first(const Model& model, Stop& stop) {
  std::vector<float> scores(model.item_count());
  for (Item item = 0; item < model.item_count(); ++item) {
    stop.check(2 + 2 * model.rows_of[item].size());
    float crowd = 1;
    for (const Row row : model.rows_of[item]) {
      crowd += static_cast<float>(model.rows[row].size() - 1) / model.capacities[row];
    }
    scores[item] = static_cast<float>(model.weights[item]) / crowd;
  }
  return highest_first(scores, stop);
}

std::vector<Item> take_greedily(const Model& model, ItemSpan order, Stop& stop) {
  std::vector<std::uint32_t> room = model.capacities;
  std::vector<bool> taken(model.item_count(), false);
  std::vector<Item> chosen;
  for (const Item item : order) {
    const auto rows = model.rows_of[item];
    stop.check(4 + rows.size());
    if (taken[item] || std::ranges::any_of(rows, [&](Row row) { return room[row] == 0; })) continue;
    for (const Row row : rows) --room[row];
    taken[item] = true;
    chosen.push_back(item);
  }
  return chosen;
}

}  // namespace locis::detail

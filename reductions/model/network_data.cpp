#include "reductions/model/network_data.hpp"

#include <algorithm>

namespace locis::detail {

InputRows KeptRows::select(std::span<const std::uint32_t> rows) const {
  InputRows selected;
  for (const std::uint32_t row : rows) selected.lines.push_back(row + 1);
  return selected;
}

void NetworkData::part_sides(Stop& stop) {
  NameTable all = std::exchange(names.first, {});
  names.two_sided = true;
  for (auto& [first, second] : pairs) {
    stop.check(16);
    first = names.first.add(all[first]);
    second = names.second.add(all[second]);
  }
  without_side = std::move(all);
}

void NetworkData::make_hypergraph() {
  if (hyperedges) return;
  hyperedges.emplace();
  std::vector<VertexId> ends;
  for (const auto& pair : std::exchange(pairs, {})) {
    ends.assign(pair.begin(), pair.end());
    add_hyperedge(ends);
  }
}

void NetworkData::add_hyperedge(std::vector<VertexId>& ends) {
  std::ranges::sort(ends);
  ends.erase(std::unique(ends.begin(), ends.end()), ends.end());
  hyperedges->add(ends);
}

}  // namespace locis::detail

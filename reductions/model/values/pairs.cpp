#include "reductions/model/values/pairs.hpp"

#include <algorithm>

#include "core/support/lists.hpp"

namespace locis::detail {

Lists<std::uint32_t> rows_by_pair(const std::vector<std::array<VertexId, 2>>& rows,
                                  VertexId vertex_count, Stop& stop) {
  struct Entry {
    VertexId other;
    std::uint32_t row;
  };
  const Lists<Entry> at = group<Entry>(vertex_count, [&](const auto& emit) {
    for (std::uint32_t row = 0; row < rows.size(); ++row) {
      stop.check(4);
      const auto [lower, upper] = std::minmax(rows[row][0], rows[row][1]);
      emit(lower, {upper, row});
    }
  });
  std::uint32_t pair_count = 0;
  std::vector<std::uint32_t> pair_of_entry;
  pair_of_entry.reserve(rows.size());
  // Counted from 1. An entry is stale unless it was made for the current vertex.
  std::vector<std::uint32_t> pair_with(vertex_count, 0);
  for (VertexId vertex = 0; vertex < at.size(); ++vertex) {
    const std::uint32_t stale = pair_count;
    for (const Entry& entry : at[vertex]) {
      stop.check(4);
      if (pair_with[entry.other] <= stale) pair_with[entry.other] = ++pair_count;
      pair_of_entry.push_back(pair_with[entry.other] - 1);
    }
  }
  return group<std::uint32_t>(pair_count, [&](const auto& emit) {
    for (std::size_t index = 0; index < pair_of_entry.size(); ++index) {
      stop.check();
      emit(pair_of_entry[index], at.entries()[index].row);
    }
  });
}

}  // namespace locis::detail

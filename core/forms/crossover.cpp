#include "core/forms/crossover.hpp"

#include <utility>

#include <boost/pending/disjoint_sets.hpp>

#include "core/support/index_sets.hpp"

namespace locis::detail {
namespace {

enum Parent : std::uint8_t { kOld = 1, kNew = 2, kBoth = kOld | kNew };

/// `sure_room(row)` is a number of items that the row is known to hold, whichever they are.
template <class WeightOf, class SureRoom>
std::pair<std::vector<Item>, Weight> crossover(std::span<const Item> old,
                                               std::span<const Item> offered,
                                               const Lists<Row>& rows_of, Row row_count,
                                               const WeightOf& weight_of, const SureRoom& sure_room,
                                               Stop& stop) {
  std::vector<std::uint8_t> parent(rows_of.size(), 0);
  for (const Item item : old) parent[item] = kOld;
  std::vector<Item> either(old.begin(), old.end());
  for (const Item item : offered) {
    if (parent[item] == 0) either.push_back(item);
    parent[item] |= kNew;
  }
  std::vector<std::uint32_t> load(row_count, 0);
  for (const Item item : either) {
    stop.check(4 + rows_of[item].size());
    for (const Row row : rows_of[item]) ++load[row];
  }
  // Only a row that may not hold both solutions ties its items together.
  boost::disjoint_sets_with_storage<> pieces(either.size());
  std::vector<std::uint32_t> first_in(row_count, kNone);
  for (std::uint32_t i = 0; i < either.size(); ++i) {
    if (parent[either[i]] == kBoth) continue;
    stop.check(4);
    for (const Row row : rows_of[either[i]]) {
      if (load[row] <= sure_room(row)) continue;
      if (first_in[row] == kNone) first_in[row] = i;
      pieces.union_set(first_in[row], i);
    }
  }
  std::vector<Weight> gain(either.size(), 0);
  for (std::uint32_t i = 0; i < either.size(); ++i) {
    if (parent[either[i]] == kBoth) continue;
    gain[pieces.find_set(i)] += (parent[either[i]] == kNew ? 1 : -1) * weight_of(either[i]);
  }
  std::vector<Item> child;
  Weight value = 0;
  for (std::uint32_t i = 0; i < either.size(); ++i) {
    const Parent winner = gain[pieces.find_set(i)] >= 0 ? kNew : kOld;
    if ((parent[either[i]] & winner) == 0) continue;
    child.push_back(either[i]);
    value += weight_of(either[i]);
  }
  return {std::move(child), value};
}

template <class WeightOf, class SureRoom>
void cross(SetIncumbent& incumbent, std::span<const Item> offered, const Lists<Row>& rows_of,
           Row row_count, const WeightOf& weight_of, const SureRoom& sure_room, Stop& stop) {
  Stop never;
  incumbent.revise([&](const std::vector<Item>& old) {
    return crossover(old, offered, rows_of, row_count, weight_of, sure_room,
                     is_quick_to_finish(rows_of.entries().size()) ? never : stop);
  });
  stop.spend(never.spent());
}

}  // namespace

void cross_into(SetIncumbent& incumbent, std::span<const EdgeId> offered, const Hypergraph& graph,
                Stop& stop) {
  const auto weight_of = [&](EdgeId edge) { return graph.weight(edge); };
  const auto sure_room = [](VertexId) { return 1U; };
  cross(incumbent, offered, graph.all_ends(), graph.vertex_count(), weight_of, sure_room, stop);
}

void cross_into(SetIncumbent& incumbent, std::span<const Item> offered, const Packing& packing,
                const Lists<Row>& rows_of, Stop& stop) {
  const auto weight_of = [&](Item item) { return packing.weights[item]; };
  const auto sure_room = [&](Row row) { return packing.capacities[row]; };
  cross(incumbent, offered, rows_of, packing.row_count(), weight_of, sure_room, stop);
}

}  // namespace locis::detail

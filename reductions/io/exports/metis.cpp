#include <algorithm>
#include <string>

#include "core/support/index_sets.hpp"
#include "core/support/lists.hpp"
#include "reductions/io/exports/writers.hpp"

namespace locis::detail {
namespace {

// The same pair may be counted in several rows.
constexpr std::uint64_t kMostPairs = 2'000'000'000;

}  // namespace

void write_metis(const Packing& packing, const Legend& legend, TextWriter& out) {
  // An item that cannot be chosen stays as a vertex of weight 0.
  std::vector<Weight> weights = packing.weights;
  std::uint64_t pairs = 0;
  for (Row row = 0; row < packing.row_count(); ++row) {
    const auto items = packing.rows[row];
    pairs += items.size() * (items.size() - 1) / 2;
    for (const Item item : items) weights[item] *= packing.capacities[row];
  }
  if (pairs > kMostPairs) {
    throw Error("the conflict graph has no compact form: its cliques hold " +
                std::to_string(pairs) + " pairs; use --to lp or --to wcnf");
  }
  const Lists<Row> rows_of = transpose(packing.rows, packing.item_count());
  Marks seen(packing.item_count());
  std::vector<Item> neighbours;
  const auto find_neighbours = [&](Item item) {
    seen.clear();
    seen.insert(item);
    neighbours.clear();
    for (const Row row : rows_of[item]) {
      for (const Item other : packing.rows[row]) {
        if (seen.insert(other)) neighbours.push_back(other);
      }
    }
    return neighbours.size();
  };
  std::uint64_t ends = 0;
  for (Item item = 0; item < packing.item_count(); ++item) ends += find_neighbours(item);

  const bool weighted = std::ranges::count(weights, 1) != packing.item_count();
  legend("% ", out);
  out << packing.item_count() << ' ' << ends / 2 << (weighted ? " 10\n" : "\n");
  for (Item item = 0; item < packing.item_count(); ++item) {
    find_neighbours(item);
    std::ranges::sort(neighbours);
    if (weighted) out << weights[item];
    for (const Item other : neighbours) {
      out << (weighted || other != neighbours[0] ? " " : "") << other + 1;
    }
    out << '\n';
  }
}

}  // namespace locis::detail

#include "reductions/check/odd_sets.hpp"

#include <algorithm>

#include "core/support/lists.hpp"
#include "core/support/wide.hpp"

namespace locis::detail {
namespace {

/// The sets, numbered from 1, below a root 0 that holds all vertices. A parent comes before its
/// children. Common ancestors are found along heavy paths (Sleator and Tarjan 1983).
class NestedSets {
 public:
  explicit NestedSets(const OddSetCover& cover) : parents_(1, 0) {
    for (const OddSetCover::Set& set : cover.sets) {
      if (number_of(set.parent) >= count()) throw Violation("a set comes before its parent");
      parents_.push_back(number_of(set.parent));
    }
    std::vector<std::uint32_t> sizes(count(), 1);
    for (std::uint32_t set = count() - 1; set > 0; --set) sizes[parents_[set]] += sizes[set];
    path_tops_ = all_below(count());
    for (std::uint32_t set = 1; set < count(); ++set) {
      if (sizes[set] > sizes[parents_[set]] / 2) path_tops_[set] = path_tops_[parents_[set]];
    }
  }

  static std::uint32_t number_of(std::uint32_t place) {
    return place == OddSetCover::kNoSet ? 0 : place + 1;
  }
  std::uint32_t count() const { return static_cast<std::uint32_t>(parents_.size()); }
  std::uint32_t parent(std::uint32_t set) const { return parents_[set]; }

  std::uint32_t smallest_around(std::uint32_t one, std::uint32_t other) const {
    while (path_tops_[one] != path_tops_[other]) {
      std::uint32_t& later = path_tops_[one] > path_tops_[other] ? one : other;
      later = parents_[path_tops_[later]];
    }
    return std::min(one, other);
  }

 private:
  std::vector<std::uint32_t> parents_;
  std::vector<std::uint32_t> path_tops_;
};

class OddSetBound {
 public:
  OddSetBound(const SystemInstance& instance, const OddSetCover& cover)
      : graph_(instance.system().graph()),
        cover_(cover),
        sets_(cover),
        is_matched_(as_flags(cover.matching, graph_.edge_count())),
        room_(sets_.count(), 0),
        duals_around_(sets_.count(), 0),
        covered_(graph_.edge_count(), 0) {
    count_vertices(instance.rank_limit());
    for (std::uint32_t set = 1; set < sets_.count(); ++set) {
      duals_around_[set] = duals_around_[sets_.parent(set)] + checked(cover.sets[set - 1].dual);
    }
    count_edges();
    for (std::uint32_t set = sets_.count() - 1; set > 0; --set) {
      room_[sets_.parent(set)] += room_[set];
      pay(cover.sets[set - 1].dual, (room_[set] + count_base(set)) / 2);
    }
    for (EdgeId edge = 0; edge < graph_.edge_count(); ++edge) {
      pay(std::max<Wide>(0, Wide{2} * graph_.weight(edge) - covered_[edge]), 1);
    }
  }

  Weight bound() const { return capped_bound(halves_ / 2); }

 private:
  static Weight checked(Weight dual) {
    if (dual < 0) throw Violation("a dual is negative");
    return dual;
  }
  void pay(Wide dual, std::int64_t count) {
    halves_ = std::min(halves_ + dual * count, Wide{2} * graph_.total_weight());
  }
  std::uint32_t set_of(VertexId vertex) const {
    return NestedSets::number_of(cover_.vertices[vertex].set);
  }

  void count_vertices(const RankLimit& rank_limit) {
    for (VertexId vertex = 0; vertex < graph_.vertex_count(); ++vertex) {
      if (set_of(vertex) >= sets_.count())
        throw Violation("a vertex is in a set that is not listed");
      const std::uint32_t capacity = rank_limit(vertex, graph_.edges_at(vertex));
      pay(checked(cover_.vertices[vertex].dual), capacity);
      room_[set_of(vertex)] += capacity;
    }
  }

  /// A matched edge is in F for each set that holds just one of its ends.
  void count_edges() {
    for (EdgeId edge = 0; edge < graph_.edge_count(); ++edge) {
      const std::span<const VertexId> ends = graph_.ends(edge);
      const std::uint32_t around_both = sets_.smallest_around(set_of(ends[0]), set_of(ends[1]));
      covered_[edge] = duals_around_[around_both];
      for (const VertexId end : ends) {
        covered_[edge] += cover_.vertices[end].dual;
        if (!is_matched_[edge]) continue;
        covered_[edge] += duals_around_[set_of(end)] - duals_around_[around_both];
        ++room_[set_of(end)];
        --room_[around_both];
      }
    }
  }

  /// Returns what the base adds to the size of F.
  int count_base(std::uint32_t set) {
    const std::optional<EdgeId> base = cover_.sets[set - 1].base;
    if (!base) return 0;
    const auto is_inside = [&](VertexId end) {
      return sets_.smallest_around(set, set_of(end)) == set;
    };
    if (std::ranges::count_if(graph_.ends(*base), is_inside) != 1) {
      throw Violation("the base of set " + std::to_string(set - 1) + " does not leave it");
    }
    const int change = is_matched_[*base] ? -1 : 1;
    covered_[*base] += Wide{change} * cover_.sets[set - 1].dual;
    return change;
  }

  const Hypergraph& graph_;
  const OddSetCover& cover_;
  NestedSets sets_;
  std::vector<bool> is_matched_;
  std::vector<std::int64_t> room_;  // b(S) + |F|, once the sets within have been added
  std::vector<Wide> duals_around_;  // of a set, its own included
  std::vector<Wide> covered_;
  Wide halves_ = 0;
};

}  // namespace

Weight bound_from_odd_sets(const SystemInstance& instance, const OddSetCover& cover) {
  if (!instance.system().graph().is_graph()) throw Violation("odd sets need a graph");
  return OddSetBound(instance, cover).bound();
}

}  // namespace locis::detail

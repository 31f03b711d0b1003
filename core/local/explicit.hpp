// Systems given by their maximal sets: a set of edges is independent when it lies within one of
// them. A test costs the number of listed sets that hold the edges.
#pragma once

#include "core/local/listed_system.hpp"

namespace locis::detail {

class ExplicitSystems final : public ListedSystem {
 public:
  /// `maximal` holds distinct positions below `degree`.
  void add_vertex(VertexId vertex, std::uint32_t degree, const Lists<std::uint32_t>& maximal);

  bool independent(const Site& site, EdgeSpan edges) const override;
  /// Exact.
  Weight oracle(const Site& site, EdgeSpan candidates, std::vector<EdgeId>& chosen) const override;
  /// The size of the largest set, which may be far above the least k.
  std::optional<double> k(const Site& site) const override;
  std::unique_ptr<LocalTracker> track(const Hypergraph& graph) const override;
  bool write_clauses(const Site& site, ClauseSink& sink) const override;

 private:
  class Tracker;
  struct Family {
    std::uint32_t first_list;
    std::size_t first_set;
    std::uint32_t set_count;
    std::uint32_t largest;
  };

  std::span<const std::uint32_t> sets_around(const Site& site, EdgeId edge) const;

  std::vector<Family> families_;
  std::size_t set_count_ = 0;
  Lists<std::uint32_t> sets_around_;  // for each edge of each block, in ascending order
};

}  // namespace locis::detail

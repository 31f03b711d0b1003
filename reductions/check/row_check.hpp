// Whether the input allows at most so many of some edges, from its own rules.
#pragma once

#include <string>

#include "core/support/index_sets.hpp"
#include "reductions/model/system_instance.hpp"

namespace locis::detail {

/// Each member throws Violation.
class RowCheck {
 public:
  explicit RowCheck(const SystemInstance& instance);

  void check_distinct(EdgeSpan edges);
  void check_ends_at(VertexId vertex, EdgeSpan edges) const;

  // The rest take distinct edges.

  /// No solution has more of them.
  std::uint32_t rank_at(VertexId vertex, EdgeSpan edges) const;
  /// The capacity is 1, and no two of them fit together.
  void check_clique(EdgeSpan edges, std::uint32_t capacity);
  /// Some vertex allows no more of them, or they are a clique.
  void check_row(EdgeSpan edges, std::uint32_t capacity);

 private:
  std::string describe(EdgeId edge) const;
  bool ends_at(VertexId vertex, EdgeId edge) const;
  bool is_never_chosen(EdgeId edge) const;

  const SystemInstance& instance_;
  const Hypergraph& graph_;
  RankLimit rank_limit_;
  Marks seen_;
};

}  // namespace locis::detail

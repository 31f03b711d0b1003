// What confirms an upper bound in integer arithmetic, with no solver.
#pragma once

#include <cstdint>
#include <limits>
#include <optional>
#include <variant>
#include <vector>

#include "locis/hypergraph.hpp"

namespace locis {

/// Weights on rows "at most `capacity` of these edges". With y(e) the sum of the weights of the
/// rows that hold e, no independent set weighs more than
///   floor((sum of weight * capacity + sum over edges of max(0, scale * w(e) - y(e))) / scale).
/// The sums need 128 bits.
struct RowCover {
  struct Row {
    std::vector<EdgeId> edges;
    std::uint32_t capacity = 1;
    std::int64_t weight = 0;
    /// The vertex whose local system alone implies the row. A row without one is a clique: its
    /// capacity is 1, and no two of its edges are independent together.
    std::optional<VertexId> vertex;
    /// The row also holds all the edges of the row before, which has the same vertex. It is set
    /// only where rows would otherwise have millions of entries. Read without it, the bound is
    /// still true.
    bool extends_previous = false;
  };
  std::int64_t scale = 1;
  std::vector<Row> rows;
};

/// Tutte's disjoint vertex sets U and W. With K running over the components of the graph without
/// both, no b-matching has more edges than
///   b(U) + |edges within W| + sum of floor((b(K) + |edges between K and W|) / 2).
struct TuttePair {
  std::vector<VertexId> u;
  std::vector<VertexId> w;
};

/// Each edge is charged to one of its ends. No independent set of a matchoid has more edges than
/// the sum, over the vertices, of the rank of the edges charged there.
struct RankSplit {
  std::vector<VertexId> charged_end;
};

using Certificate = std::variant<RowCover, TuttePair, RankSplit>;

/// Duals of the vertices and of nested sets of vertices, for a weighted b-matching. They count in
/// halves of a weight.
///
/// Each set S has some of the edges that leave it, F: those of `matching`, with its `base` taken
/// out if it is among them, and else put in. No b-matching has more than c(S) = floor((b(S) + |F|)
/// / 2) of the edges in F or within S. With y(e) the sum of the duals of e's ends and of the sets
/// that hold e in that way, none weighs more than
///   floor((sum of dual * b(v) + sum of dual * c(S) + sum over edges of max(0, 2w(e) - y(e))) / 2).
struct OddSetCover {
  static constexpr std::uint32_t kNoSet = std::numeric_limits<std::uint32_t>::max();

  struct Vertex {
    std::int64_t dual = 0;
    /// The smallest set that holds it.
    std::uint32_t set = kNoSet;
  };
  struct Set {
    std::int64_t dual = 0;
    /// The smallest set around it, which comes earlier in the list.
    std::uint32_t parent = kNoSet;
    std::optional<EdgeId> base;
  };
  std::vector<Vertex> vertices;
  std::vector<Set> sets;
  std::vector<EdgeId> matching;
};

/// Every step that leads to a bound. `save_proof`, in locis/answer.hpp, writes it.
struct Proof;

}  // namespace locis

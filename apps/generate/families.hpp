// Seeded instances, written as a stream. Each throws Error for impossible sizes before it writes.
#pragma once

#include <cstdint>

#include "reductions/io/answers/text_writer.hpp"

namespace locis::detail {

/// Each family reads the members that its flags set.
struct FamilyShape {
  std::uint32_t vertices = 0;
  std::uint64_t rows = 0;
  /// The degeneracy of a graph, or the width of a hypergraph.
  std::uint32_t width = 0;
  /// The ends of an edge, or the literals of a clause.
  std::uint32_t size = 0;
  std::uint32_t max_weight = 1;
  std::uint64_t hard = 0;
  std::uint64_t times = 0;
  std::uint32_t max_duration = 0;
  std::uint32_t rank = 0;
  /// A vertex is drawn as n * u^skew for a uniform u, so 1 gives no hubs.
  double skew = 2;
  std::uint64_t seed = 0;
};

/// System files on which FixedOrder and Greedy reach the ratios of Theorems 3 and 5, for alpha = 1.
void write_tight_for_fixed_order(const FamilyShape& shape, TextWriter& out);
void write_tight_for_greedy(const FamilyShape& shape, TextWriter& out);

/// Each vertex joins `width` earlier ones: an edge table.
void write_degenerate_graph(const FamilyShape& shape, TextWriter& out);
/// Hyperedges of `size` ends, with an order of at most that width: hMETIS.
void write_hypergraph(const FamilyShape& shape, TextWriter& out);
/// Uniform random k-SAT: CNF, or WCNF if it has weights or hard clauses.
void write_random_formula(const FamilyShape& shape, TextWriter& out);
/// A table of contacts or intervals in the order of time.
void write_contacts(const FamilyShape& shape, TextWriter& out);
/// A system file whose vertices have matroids of all six types.
void write_matchoid(const FamilyShape& shape, TextWriter& out);

}  // namespace locis::detail

// The rule at a vertex for which of its edges may be chosen together.
//
// A local system needs only `independent`. Each further form that it offers lets more algorithms
// run on it. One object may serve many vertices, so every call names its vertex. With more than
// one thread, the const members are called concurrently.
#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <span>
#include <vector>

#include "locis/hypergraph.hpp"

namespace locis {

using EdgeSpan = std::span<const EdgeId>;

/// The vertex that a call is about.
struct Site {
  const Hypergraph& graph;
  VertexId vertex;

  EdgeSpan edges() const { return graph.edges_at(vertex); }
};

/// An incremental independence test for all the vertices that one local system serves.
/// `chosen` is always the independent set that the calls to `add` and `remove` have left at the
/// site, and `edge` is not in it.
class LocalTracker {
 public:
  virtual ~LocalTracker() = default;
  virtual bool can_add(const Site& site, EdgeSpan chosen, EdgeId edge) = 0;
  virtual void add(const Site& /*site*/, EdgeId /*edge*/) {}
  virtual void remove(const Site& /*site*/, EdgeId /*edge*/) {}
  /// For an edge that cannot be added: appends chosen edges that form a minimal dependent set
  /// with it. In a matroid, removing any one of them lets the edge in.
  virtual void blockers(const Site& site, EdgeSpan chosen, EdgeId edge,
                        std::vector<EdgeId>& out) = 0;
};

/// Receives the packing form of a local system.
class RowSink {
 public:
  virtual ~RowSink() = default;
  /// At most `capacity` of these distinct edges. False means that the sink takes no more.
  virtual bool add_row(EdgeSpan edges, std::uint32_t capacity) = 0;
};

/// Receives the clause form of a local system, in DIMACS literals.
class ClauseSink {
 public:
  virtual ~ClauseSink() = default;
  /// The variable that is true when the edge is chosen.
  virtual int variable_of(EdgeId edge) = 0;
  virtual int new_variable() = 0;
  virtual void add_clause(std::span<const int> literals) = 0;
};

class LocalSystem {
 public:
  virtual ~LocalSystem() = default;

  /// Whether these distinct edges of the site may be chosen together. Every subset of an
  /// independent set must be independent.
  virtual bool independent(const Site& site, EdgeSpan edges) const = 0;

  /// The local oracle. Sets `chosen` to a heavy independent subset of `candidates`, and returns an
  /// upper bound on the weight of the heaviest one; their quotient is the call's ratio alpha.
  /// The default is greedy, with the bound that `k` gives.
  virtual Weight oracle(const Site& site, EdgeSpan candidates, std::vector<EdgeId>& chosen) const;

  /// A k for which this is a k-system, if one is known. A matroid has k = 1.
  virtual std::optional<double> k(const Site& /*site*/) const { return std::nullopt; }

  /// A new tracker with nothing chosen. The default calls `independent` for every question.
  virtual std::unique_ptr<LocalTracker> track(const Hypergraph& graph) const;

  /// Writes rows that hold for exactly the independent sets. False if there is no such form, or
  /// the sink refused a row.
  virtual bool write_rows(const Site& /*site*/, RowSink& /*sink*/) const { return false; }

  /// Writes clauses that can be satisfied for exactly the independent sets, or writes nothing and
  /// returns false. A system that has rows needs no clauses.
  virtual bool write_clauses(const Site& /*site*/, ClauseSink& /*sink*/) const { return false; }
};

using LocalSystemPtr = std::shared_ptr<const LocalSystem>;

/// At most `capacity` edges at a vertex.
LocalSystemPtr uniform_system(std::uint32_t capacity);
/// At most capacities[v] edges at vertex v.
LocalSystemPtr uniform_system(std::vector<std::uint32_t> capacities);

/// The times from `start` up to, but without, `end`.
struct Interval {
  std::int64_t start = 0;
  std::int64_t end = 0;
};

/// No two edges at a vertex of `graph` overlap in time. Edge e is present during intervals[e].
LocalSystemPtr timed_system(const Hypergraph& graph, const Lists<Interval>& intervals);
/// Vertex v has at most capacities[v] edges at one time. With 0 it has none at all.
LocalSystemPtr timed_capacity_system(const Hypergraph& graph, const Lists<Interval>& intervals,
                                     std::vector<std::uint32_t> capacities);

using IndependenceTest = std::function<bool(VertexId vertex, EdgeSpan edges)>;
using Oracle = std::function<std::vector<EdgeId>(VertexId vertex, EdgeSpan candidates)>;

/// A system known only by its independence test and, if given, its k.
LocalSystemPtr custom_system(IndependenceTest test, std::optional<double> k = std::nullopt);
/// The same, with an oracle whose answers weigh at least 1 / alpha of the best.
LocalSystemPtr custom_system(IndependenceTest test, Oracle oracle, double alpha,
                             std::optional<double> k = std::nullopt);

}  // namespace locis

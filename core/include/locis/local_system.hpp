// The rule at a vertex for which of its edges may be chosen together.
//
// A local system needs only `independent`. Each further form that it offers lets more algorithms
// run on it. One object may serve many vertices, so every call names its vertex. With more than
// one thread, the const members are called concurrently.
#pragma once

#include <array>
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

  /// False if this local system holds the data of another graph. A System then refuses it.
  virtual bool applies_to(const Hypergraph& /*graph*/) const { return true; }
};

using LocalSystemPtr = std::shared_ptr<const LocalSystem>;

// A function below that takes a graph returns one local system for all vertices of that graph, and
// each vertex applies the rule to its own edges. Give it to the whole System, or to some vertices
// with System::set_local_system. The functions keep no reference to their arguments, and throw
// Error if an argument does not fit the graph.

/// At most `capacity` edges at a vertex.
LocalSystemPtr uniform_system(std::uint32_t capacity);
/// At most capacities[v] edges at vertex v.
LocalSystemPtr uniform_system(std::vector<std::uint32_t> capacities);

/// A partition matroid: edge e has the class classes[e], and a vertex takes at most `per_class`
/// edges of each class.
LocalSystemPtr class_system(const Hypergraph& graph, const std::vector<std::uint32_t>& classes,
                            std::uint32_t per_class = 1);
/// Vertex v takes at most per_class[v] edges of each class.
LocalSystemPtr class_system(const Hypergraph& graph, const std::vector<std::uint32_t>& classes,
                            const std::vector<std::uint32_t>& per_class);

/// A laminar matroid: a vertex takes at most capacities[i] of the edges in sets[i]. Among the edges
/// of each vertex, any two sets must be disjoint or nested. An edge that is in no set is free.
LocalSystemPtr laminar_system(const Hypergraph& graph, const Lists<EdgeId>& sets,
                              const std::vector<std::uint32_t>& capacities);

/// A graphic matroid: edge e stands for a link between the two nodes links[e], and the links chosen
/// at a vertex must form a forest. Nodes are any numbers, unrelated to the vertices.
LocalSystemPtr graphic_system(const Hypergraph& graph,
                              const std::vector<std::array<std::uint32_t, 2>>& links);

/// A transversal matroid: each edge e chosen at a vertex needs one of slots[e] to itself. Slots are
/// any numbers, and every vertex has its own copy of each.
LocalSystemPtr transversal_system(const Hypergraph& graph, const Lists<std::uint32_t>& slots);

/// A linear matroid: the vectors of the edges chosen at a vertex must be linearly independent
/// modulo `prime`. Edge e has the vector vectors[e], and all vectors have the same length.
LocalSystemPtr linear_system(const Hypergraph& graph, const Lists<std::int64_t>& vectors,
                             std::uint32_t prime);

/// The edges chosen at a vertex must all lie in one of the `maximal` sets. An edge that is in no
/// set cannot be chosen.
LocalSystemPtr explicit_system(const Hypergraph& graph, const Lists<EdgeId>& maximal);

/// The edges chosen at a vertex must be all positive or all negative. This is the rule at a
/// variable in the reduction of MAX-SAT.
LocalSystemPtr polarity_system(const Hypergraph& graph, std::vector<bool> positive);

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

/// Several rules at once: a set is independent if it is independent in every part. With no parts,
/// every set is independent. Throws Error if a part is null.
///
/// The result has rows if every part has rows, and clauses if every part has rows or clauses. Its k
/// is the sum of the parts' k, each rounded up, where a `uniform_system` adds nothing. Share one
/// result among the vertices that have the same rules, because each tracks its parts separately.
LocalSystemPtr all_of(std::vector<LocalSystemPtr> parts);

}  // namespace locis

// The clause form of a system: a variable for each edge, true when it is chosen, and a unit soft
// clause that asks for it.
//
// A vertex gives its rows if it has any, else its clauses. A vertex with neither is lazy: each
// dependent set that a model shows there is shrunk to a minimal one, and forbidden.
#pragma once

#include <vector>

#include "core/forms/wcnf.hpp"
#include "core/run/stop.hpp"
#include "locis/system.hpp"

namespace locis::detail {

class ClauseForm {
 public:
  /// For the system restricted to these distinct edges. If `rows` is given, it gets the rows, and
  /// the formula only the rest. Throws Stopped.
  ClauseForm(const System& system, EdgeSpan edges, Stop& stop, RowSink* rows = nullptr);

  const Wcnf& formula() const { return formula_; }
  /// In ascending order. Variable i + 1 stands for edges()[i].
  const std::vector<EdgeId>& edges() const { return edges_; }
  /// 0 for an edge outside the restriction.
  Literal variable_of(EdgeId edge) const;
  /// The formula says nothing, or not everything, about these.
  const std::vector<VertexId>& lazy_vertices() const { return lazy_vertices_; }

  /// The lazy vertices' LazyClauses.
  void block_dependent_sets(Valuation& model, Lists<Literal>& broken, Stop& stop) const;

 private:
  class Writer;

  std::vector<VertexId> touched_vertices(Stop& stop) const;

  const System& system_;
  std::vector<EdgeId> edges_;
  Wcnf formula_;
  std::vector<VertexId> lazy_vertices_;
};

}  // namespace locis::detail

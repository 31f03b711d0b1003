// A system as the paper sees it: without edges that are dependent on their own, with a vertex
// order, and with oracles whose ratio alpha is measured call by call.
#pragma once

#include <algorithm>
#include <optional>
#include <vector>

#include "core/paper/order.hpp"
#include "locis/solve.hpp"

namespace locis::detail {

/// Every member that does work throws Stopped.
class PaperInstance {
 public:
  /// With an empty `order`, the smallest-last order is used.
  PaperInstance(const System& system, const std::vector<VertexId>& order, Stop& stop);

  const System& system() const { return system_; }
  const Hypergraph& graph() const { return system_.graph(); }
  Stop& stop() const { return *stop_; }
  void use_stop(Stop& stop) { stop_ = &stop; }

  bool removed(EdgeId edge) const { return removed_[edge]; }
  /// The edges that are not removed.
  std::vector<EdgeId> edges() const;
  bool has_edges() const { return has_edges_; }

  const VertexOrder& order() const { return order_; }
  /// Of the whole graph, whatever the order in use.
  std::uint32_t degeneracy() const { return degeneracy_; }
  /// The paper's gamma and delta, both at least 1.
  double gamma() const { return std::max(order_.width, 1U); }
  double delta() const { return static_cast<double>(most_ends_); }
  /// Whether the edges that are not removed have two ends each, and no two have the same.
  bool is_simple_graph();
  /// The local system's k, which is infinite if it is not known.
  double k(VertexId vertex) const;

  /// The vertex's oracle; returns its upper bound for the candidates.
  Weight ask(VertexId vertex, EdgeSpan candidates, std::vector<EdgeId>& chosen);
  /// The worst ratio over the calls so far; infinite if one found nothing where there was some.
  double alpha() const { return alpha_; }
  std::uint64_t oracle_calls() const { return oracle_calls_; }

 private:
  void remove_dependent_edges();

  const System& system_;
  Stop* stop_;
  std::vector<bool> removed_;
  bool has_removed_edges_ = false;
  bool has_edges_ = false;
  bool two_ends_each_ = true;
  std::size_t most_ends_ = 1;
  std::optional<bool> is_simple_graph_;
  VertexOrder order_;
  std::uint32_t degeneracy_ = 0;
  double alpha_ = 1;
  std::uint64_t oracle_calls_ = 0;
};

}  // namespace locis::detail

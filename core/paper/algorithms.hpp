// The algorithms of Amano's "Locally Defined Independence Systems on Graphs", one file each.
// Each fills a PaperOutcome on which `begin` was called, and throws Stopped.
#pragma once

#include <optional>
#include <vector>

#include "core/paper/outcome.hpp"

namespace locis::detail {

void fixed_order(PaperInstance& instance, PaperOutcome& outcome);
void greedy(PaperInstance& instance, PaperOutcome& outcome);
void ordered_approx(PaperInstance& instance, PaperOutcome& outcome);
void ordered_approx_on_hypergraph(PaperInstance& instance, PaperOutcome& outcome);
void decom_approx(PaperInstance& instance, PaperOutcome& outcome);
void decom_approx_on_hypergraph(PaperInstance& instance, PaperOutcome& outcome);
void maximal_set(PaperInstance& instance, PaperOutcome& outcome);

/// The two sides of a bipartite graph. In each component, V2 is the side with the smaller k.
struct Sides {
  std::vector<bool> in_second;
  /// The largest k in V2; infinite if one is not known.
  double k = 1;
};

/// Nothing if the graph is not bipartite.
std::optional<Sides> find_sides(const PaperInstance& instance);
void bipartite_approx(PaperInstance& instance, const Sides& sides, PaperOutcome& outcome);

/// Theorem 5's rho.
double greedy_ratio(double alpha, double n);
/// The largest k of all vertices, for Lemma 17; infinite if one is not known.
double largest_k(const PaperInstance& instance);

}  // namespace locis::detail

// A certificate's way between the system's numbers and the input's names.
#pragma once

#include <functional>

#include "reductions/frontend/system_instance.hpp"

namespace locis::detail {

/// `proved` is the bound of the run, which Tutte's pair and a rank split reach.
NamedCertificate named_certificate(const SystemInstance& instance, Certificate certificate,
                                   Weight proved);

using Renumbering = std::function<std::uint32_t(std::uint32_t)>;

/// Replaces each vertex, and each edge of a row.
void renumber(Certificate& certificate, const Renumbering& vertex, const Renumbering& edge);

/// The bound that the rows give if they hold, and at most the total weight. The scale is positive,
/// no weight is negative, and no row repeats an edge.
Weight bound_of(const RowCover& cover, const Hypergraph& graph);

}  // namespace locis::detail

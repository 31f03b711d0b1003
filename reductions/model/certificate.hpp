// A certificate's way between the system's numbers and the input's names.
#pragma once

#include <functional>

#include "reductions/model/system_instance.hpp"

namespace locis::detail {

/// Takes the certificates out of a result that has one.
NamedCertificate named_certificate(const SystemInstance& instance, Result& result);

using Renumbering = std::function<std::uint32_t(std::uint32_t)>;

/// Replaces each vertex, and each edge of a row.
void renumber(Certificate& certificate, const Renumbering& vertex, const Renumbering& edge);
void renumber(OddSetCover& cover, const Renumbering& edge);

/// The bound that the rows give if they hold, and at most the total weight. The scale is positive,
/// no weight is negative, and no row repeats an edge.
Weight bound_of(const RowCover& cover, const Hypergraph& graph);

}  // namespace locis::detail

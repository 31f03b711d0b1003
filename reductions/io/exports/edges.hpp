// The export of an instance whose answer is a set of edges. Variable i is edge i - 1.
#pragma once

#include "reductions/io/exports/export.hpp"
#include "reductions/model/system_instance.hpp"

namespace locis::detail {

/// What choosing the edge earns in an export. A formula's cost is the sum of the positive scores,
/// less those of the chosen edges.
Weight export_score(const SystemInstance& instance, EdgeId edge);

void export_edges(const SystemInstance& instance, const ExportSettings& settings, TextWriter& out);

/// The instance whose edges are the first variables. Fairness and a plan to keep need the rewarded
/// one, whose own first edges are those of `instance`.
const SystemInstance& exported_form(const SystemInstance& instance);

}  // namespace locis::detail

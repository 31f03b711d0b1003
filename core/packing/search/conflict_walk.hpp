// A walk on the conflict graph among the items that are offered.
//
// It keeps what each item would lose by pushing its rivals out. So a sweep is one pass of
// comparisons, and only a move that is accepted costs more: the degrees of the items that come and
// go.
#pragma once

#include <memory>

#include "core/packing/model/conflicts.hpp"
#include "core/packing/search/walk.hpp"

namespace locis::detail {

/// For a model whose conflicts are all its rules. Throws Stopped.
std::unique_ptr<Walk> conflict_walk(const Model& model, const Conflicts& conflicts,
                                    std::span<const Offer> offers, ItemSpan start,
                                    std::uint64_t seed, Stop& stop);

}  // namespace locis::detail

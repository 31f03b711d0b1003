// Whether reviewer 1 is paper 1.
#pragma once

#include "reductions/io/tables/columns.hpp"
#include "reductions/model/values/vertex_names.hpp"

namespace locis::detail {

/// For names that were read as of one kind. Gives them two sides if the table says that its two
/// columns name different kinds, and they share numbers. Where it only suggests that, it asks, or
/// warns if the user has named the columns. The second ends then count within their side.
void part_sides_that_differ(const TableReader& table, std::size_t u, std::size_t v,
                            const ColumnChoice& choice, VertexNames& names, EndPairs& pairs);

}  // namespace locis::detail

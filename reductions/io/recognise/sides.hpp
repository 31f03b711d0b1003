// Whether reviewer 1 is paper 1.
#pragma once

#include "reductions/io/graphs/schema.hpp"
#include "reductions/io/recognise/columns.hpp"
#include "reductions/model/network_data.hpp"
#include "reductions/model/values/vertex_names.hpp"

namespace locis::detail {

/// For a network that was read as having one side. True if the table says that its two columns name
/// different kinds, and they share numbers. Where the table only suggests that, this fails with a
/// question, or warns if the user has named the columns.
bool names_two_kinds(const Table& table, const EdgeColumns& ends, bool were_named,
                     const NetworkData& network);

}  // namespace locis::detail

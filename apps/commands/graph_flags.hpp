// The flags that `bmatch` and `matchoid` share.
#pragma once

#include "apps/cli/solving.hpp"
#include "locis/front_ends.hpp"

namespace locis::detail {

/// The settings must live as long as the kind.
void add_graph_flags(Kind& kind, GraphSettings& settings, const std::string& columns_help);

/// --header, --skip-incomplete and --sheet.
std::vector<Flag> table_flags(TableSettings& settings);

}  // namespace locis::detail

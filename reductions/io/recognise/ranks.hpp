#pragma once

#include "reductions/model/network_data.hpp"

namespace locis::detail {

/// For weights that are being maximised. Warns if their name or their values show them to be ranks
/// or costs, of which the least are the best.
void warn_if_less_is_better(const NetworkData& network, const std::string& cure,
                            const Source& source);

}  // namespace locis::detail

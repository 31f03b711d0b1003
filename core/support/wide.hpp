#pragma once

namespace locis::detail {

/// For sums and products of 64-bit weights that must stay exact.
__extension__ using Wide = __int128;

}  // namespace locis::detail

#pragma once

#include <cstdint>

namespace locis::detail {

/// The long loops in this folder report their work to `check`, which may throw to end them. Engines
/// pass their Stop, and this is for callers that have none.
struct NoLimit {
  void check(std::uint64_t /*work*/) const {}
};

}  // namespace locis::detail

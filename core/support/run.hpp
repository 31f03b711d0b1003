// What every engine is given, and what it improves.
#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <vector>

#include "core/support/stop.hpp"
#include "locis/certificate.hpp"

namespace locis::detail {

/// An independent set and a true upper bound. An engine gets a valid one and improves it in place,
/// so it is still valid when the engine is left by an exception (Stopped, out of memory).
struct Best {
  std::vector<EdgeId> chosen;
  Weight value = 0;
  Weight bound = 0;
  std::optional<Certificate> certificate;

  bool proved() const { return value >= bound; }
};

struct Run {
  Stop& stop;
  std::uint64_t seed = 1;
  unsigned threads = 1;
  bool wants_certificate = false;
  /// Told of a better value or bound, which `Best` may receive only when the engine ends. Never
  /// called twice at once.
  std::function<void(Weight value, Weight bound)> report = [](Weight, Weight) {};
};

}  // namespace locis::detail

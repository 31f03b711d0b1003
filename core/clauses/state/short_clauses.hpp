// The hard clauses of two and three literals, which are most of any large encoding.
//
// Each stands in full in the list of each of its literals. So propagation reads one array in order
// and writes nothing, and all engines and threads can share it.
#pragma once

#include "core/forms/wcnf.hpp"
#include "core/run/stop.hpp"

namespace locis::detail {

/// The literal of the unused variable 0, which is never true.
inline constexpr Slot kFalseSlot = 0;

class ShortClauses {
 public:
  /// The other literals of a clause; in a binary one, the second is kFalseSlot.
  struct Rest {
    Slot first;
    Slot second;
  };

  static bool takes(Clause clause) { return clause.size() == 2 || clause.size() == 3; }

  /// Throws Stopped.
  ShortClauses(const Wcnf& formula, Stop& stop);

  /// The binary ones first. Empty for a variable that the formula does not have.
  std::span<const Rest> with(Slot slot) const {
    return slot < rests_.size() ? rests_[slot] : std::span<const Rest>();
  }

 private:
  Lists<Rest> rests_;
};

}  // namespace locis::detail

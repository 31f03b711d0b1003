#include "core/clauses/state/short_clauses.hpp"

#include "core/support/lists.hpp"

namespace locis::detail {

ShortClauses::ShortClauses(const Wcnf& formula, Stop& stop) {
  rests_ = group<Rest>(formula.slot_count(), [&](const auto& emit) {
    for (const std::size_t length : {2, 3}) {
      for (std::uint32_t index = 0; index < formula.hard.size(); ++index) {
        const Clause clause = formula.hard[index];
        if (clause.size() != length) continue;
        stop.check(length);
        const Slot first = slot_of(clause[0]);
        const Slot second = slot_of(clause[1]);
        const Slot third = length == 3 ? slot_of(clause[2]) : kFalseSlot;
        emit(first, Rest{second, third});
        emit(second, Rest{first, third});
        if (length == 3) emit(third, Rest{first, second});
      }
    }
  });
}

}  // namespace locis::detail

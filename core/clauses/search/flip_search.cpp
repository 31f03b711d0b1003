#include "core/clauses/search/flip_search.hpp"

#include "core/clauses/state/propagator.hpp"
#include "core/run/tuning/clauses.hpp"

namespace locis::detail {

bool FlipSearch::take_turn(std::uint64_t work, Stop& stop) {
  for (Budget budget(work, stop); !state_.optimal() && !budget.over();) {
    if (round_work_ >= round_length_) {
      restart(stop);
      continue;
    }
    const Cost before = state_.best_cost();
    const std::uint64_t spent = step();
    stop.spend(spent);
    round_work_ = state_.best_cost() < before && !fixed_length_ ? 0 : round_work_ + spent;
  }
  assert(state_.agrees_with_recount());
  state_.publish(stop);
  return true;
}

/// Every other round goes on from the incumbent.
void FlipSearch::restart(Stop& stop) {
  state_.publish(stop);
  Valuation start;
  if (++round_ % 2 == 0 && has_assignment(incumbent_)) {
    incumbent_.copy_to(start);
  } else {
    start = decimate(table_, random_, stop);
  }
  state_.reset(std::move(start), stop);
  round_work_ = 0;
  const std::uint64_t first =
      tuning::kLeastRoundWork + tuning::kRoundWorkPerLiteral * table_.formula().literal_count();
  round_length_ = static_cast<std::uint64_t>(round_ > 1 ? tuning::kRoundGrowth * round_length_
                                                        : patience_ * first);
  begin_round();
}

}  // namespace locis::detail

#include "core/clauses/search/flip_search.hpp"

#include "core/clauses/sat/propagator.hpp"

namespace locis::detail {
namespace {

constexpr std::uint64_t kLeastRoundWork = 2'000'000;
constexpr std::uint64_t kRoundWorkPerLiteral = 60;

}  // namespace

bool FlipSearch::take_turn(std::uint64_t work, Stop& stop) {
  for (Turn turn(work, stop); !state_.optimal() && !turn.over();) {
    if (round_work_ >= round_length_) {
      restart(stop);
      continue;
    }
    const Cost before = state_.best_cost();
    const std::uint64_t spent = step();
    stop.spend(spent);
    round_work_ = state_.best_cost() < before && !fixed_length_ ? 0 : round_work_ + spent;
  }
  state_.publish(stop);
  return true;
}

/// Every other round goes on from the incumbent.
void FlipSearch::restart(Stop& stop) {
  state_.publish(stop);
  Valuation start;
  if (++round_ % 2 == 0 && incumbent_.has_assignment()) {
    incumbent_.copy_to(start);
  } else {
    start = decimate(table_, random_, stop);
  }
  state_.reset(std::move(start), stop);
  round_work_ = 0;
  const std::uint64_t first =
      kLeastRoundWork + kRoundWorkPerLiteral * table_.formula().literal_count();
  round_length_ = round_ > 1 ? round_length_ + round_length_ / 2
                             : static_cast<std::uint64_t>(patience_ * first);
  begin_round();
}

}  // namespace locis::detail

#include "core/clauses/search/chain_annealing.hpp"

#include <algorithm>
#include <cassert>
#include <cmath>

#include "core/clauses/search/chain_state.hpp"
#include "core/run/tuning/chains.hpp"

namespace locis::detail {
namespace {

class ChainAnnealing final : public Engine {
 public:
  ChainAnnealing(const ClauseTable& table, const ShortClauses& short_clauses,
                 FormulaIncumbent& incumbent, std::uint64_t seed, Stop& stop)
      : table_(table), incumbent_(incumbent), state_(table, short_clauses, stop), random_(seed) {
    for (ClauseId id = 0; id < table.hard_count(); ++id) {
      if (table[id].size() > 3) choices_.push_back(id);
    }
  }

  bool take_turn(std::uint64_t work, Stop& stop) override {
    for (Budget budget(work, stop); !incumbent_.settled() && !budget.over();) {
      if (round_work_ >= round_length_) begin_round(stop);
      const std::uint64_t began = stop.spent();
      const double done = static_cast<double>(round_work_) / static_cast<double>(round_length_);
      const double temperature = hottest_ * std::pow(tuning::kChainCooling, done);
      for (int move = 0; move < tuning::kChainsBetweenLooks && !stop.spend(); ++move)
        step(temperature, stop);
      round_work_ += stop.spent() - began;
      if (state_.cost() < incumbent_.value()) publish(stop);
    }
    return true;
  }

 private:
  void begin_round(Stop& stop) {
    const Valuation start = incumbent_.solution();
    state_.reset(start, stop);
    const Wcnf& formula = table_.formula();
    std::size_t false_count = 0;
    for (std::uint32_t index = 0; index < formula.soft.size(); ++index)
      false_count += holds(start, formula.soft[index]) ? 0 : 1;
    unit_ = static_cast<double>(state_.cost()) /
            static_cast<double>(std::max<std::size_t>(1, false_count));
    hottest_ = unit_ * random_.log_uniform(tuning::kLeastChainHeat, tuning::kMostChainHeat);
    round_work_ = 0;
    round_length_ = round_length_ == 0
                        ? tuning::kFirstChainRoundPerLiteral * formula.literal_count()
                        : static_cast<std::uint64_t>(tuning::kChainRoundGrowth *
                                                     static_cast<double>(round_length_));
  }

  void step(double temperature, Stop& stop) {
    const bool is_choice = !choices_.empty() && random_.chance(tuning::kShareOfChoices);
    const Clause clause = is_choice
                              ? table_[choices_[random_.below(choices_.size())]]
                              : table_.formula().soft[random_.below(table_.formula().soft.size())];
    const Slot first = slot_of(clause[random_.below(clause.size())]);
    stop.spend(3);
    if (state_.is_true(first)) return;
    const double allowed = std::min(temperature * random_.exponential(), 0x1p62);
    const Cost most =
        state_.cost() + std::min(static_cast<Cost>(allowed), kInfiniteCost - state_.cost());
    state_.try_move(first,
                    unit_ * random_.log_uniform(tuning::kLeastBreakCost, tuning::kMostBreakCost),
                    most, random_, stop);
  }

  void publish(Stop& stop) {
    stop.spend(table_.variable_count() / 2);
    Valuation assignment = state_.assignment();
    assert(table_.formula().hard_clauses_hold(assignment));
    assert(table_.formula().cost_of(assignment) == state_.cost());
    incumbent_.offer(std::move(assignment), state_.cost());
  }

  const ClauseTable& table_;
  FormulaIncumbent& incumbent_;
  ChainState state_;
  Random random_;
  std::vector<ClauseId> choices_;  // long hard clauses, which mostly list the values of one thing
  double unit_ = 1;                // the mean weight of a false clause
  double hottest_ = 1;
  std::uint64_t round_work_ = 0;
  std::uint64_t round_length_ = 0;
};

}  // namespace

std::unique_ptr<Engine> chain_annealing(const ClauseTable& table, const ShortClauses& short_clauses,
                                        FormulaIncumbent& incumbent, std::uint64_t seed,
                                        Stop& stop) {
  return std::make_unique<ChainAnnealing>(table, short_clauses, incumbent, seed, stop);
}

}  // namespace locis::detail

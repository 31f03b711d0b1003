// Row weighting for set covers (Gao, Yao, Weise and Li 2015), which on binary clauses is NuMVC.
//
// The cost always stays below the best known. A step mends one false hard clause, gives up the
// paid variables that are least missed until the cost fits again, and raises the penalties of the
// clauses left false. It looks at a sample of the paid variables.
#include "core/clauses/search/flip_search.hpp"

namespace locis::detail {
namespace {

constexpr std::uint32_t kSample = 100;

class CoverSearch final : public FlipSearch {
 public:
  CoverSearch(const ClauseTable& table, Incumbent& incumbent, std::uint64_t seed)
      : FlipSearch(table, incumbent, seed, 20), per_price_(table.variable_count() + 1, 0) {
    for (ClauseId clause = table.hard_count(); clause < table.size(); ++clause) {
      per_price_[variable_of(table[clause][0])] = 1 / static_cast<double>(table.weight(clause));
    }
  }

 private:
  void begin_round() override {}

  std::uint64_t step() override {
    work_ = 10;
    Variable bought = 0;
    if (!state_.false_hard().empty() && state_.cost() < state_.cost_to_beat()) {
      bought = best_to_buy(table_[any_of(state_.false_hard())]);
      step_began_ = state_.flips();
      work_ += state_.flip(bought);
    }
    // A bounded number, so that a start far above the best cost does not make one long step.
    for (int sold = 0; sold < 100 && state_.cost() >= state_.cost_to_beat(); ++sold) {
      if (state_.false_soft().empty()) break;
      work_ += state_.flip(best_to_sell(bought));
    }
    for (const ClauseId clause : state_.false_hard()) {
      work_ += 1 + table_[clause].size();
      state_.add_penalty(clause, 1, [](Variable) {});
    }
    return work_;
  }

  /// The best gain for the price, and then the oldest, of the variables that are shown to it.
  class Choice {
   public:
    explicit Choice(const CoverSearch& search) : search_(search) {}
    void consider(Variable variable) {
      const FlipState& state = search_.state_;
      const double gain = state.hard_gain(variable) * search_.per_price_[variable];
      if (best_ != 0 && gain < gain_) return;
      if (best_ != 0 && gain == gain_ && state.flipped_at(variable) > state.flipped_at(best_))
        return;
      best_ = variable;
      gain_ = gain;
    }
    Variable best_or(Variable fallback) const { return best_ != 0 ? best_ : fallback; }

   private:
    const CoverSearch& search_;
    Variable best_ = 0;
    double gain_ = 0;
  };

  /// Not one that the last step sold.
  Variable best_to_buy(Clause clause) {
    work_ += clause.size();
    Choice choice(*this);
    for (const Literal literal : clause) {
      if (state_.flipped_at(variable_of(literal)) <= step_began_)
        choice.consider(variable_of(literal));
    }
    return choice.best_or(variable_of(any_of(clause)));
  }

  Variable best_to_sell(Variable bought) {
    const std::vector<ClauseId>& paid = state_.false_soft();
    const bool all = paid.size() <= kSample;
    Choice choice(*this);
    for (std::size_t i = 0; i < std::min<std::size_t>(paid.size(), kSample); ++i) {
      const Variable variable = variable_of(table_[all ? paid[i] : any_of(paid)][0]);
      if (variable != bought) choice.consider(variable);
      ++work_;
    }
    return choice.best_or(variable_of(table_[paid[0]][0]));
  }

  std::vector<double> per_price_;
  std::uint64_t step_began_ = 0;
  std::uint64_t work_ = 0;
};

}  // namespace

FlipSearchPtr cover_search(const ClauseTable& table, Incumbent& incumbent, std::uint64_t seed) {
  return std::make_unique<CoverSearch>(table, incumbent, seed);
}

}  // namespace locis::detail

// Row weighting for set covers (Gao, Yao, Weise and Li 2015), which on binary clauses is NuMVC.
//
// The cost always stays below the best known. A step mends one false hard clause, gives up the
// paid variables that are least missed until the cost fits again, and raises the penalties of the
// clauses left false. It looks at a sample of the paid variables.
#include "core/clauses/search/flip_search.hpp"
#include "core/run/tuning/clauses.hpp"

namespace locis::detail {
namespace {

class CoverSearch final : public FlipSearch {
 public:
  CoverSearch(const ClauseTable& table, FormulaIncumbent& incumbent, std::uint64_t seed)
      : FlipSearch(table, incumbent, seed, tuning::kCoverPatience),
        per_weight_(table.variable_count() + 1, 0) {
    for (ClauseId clause = table.hard_count(); clause < table.size(); ++clause) {
      per_weight_[variable_of(table[clause][0])] = 1 / static_cast<double>(table.weight(clause));
    }
  }

 private:
  void begin_round() override {}

  std::uint64_t step() override {
    work_ = 10;
    Variable added = 0;
    if (!state_.false_hard().empty() && state_.cost() < state_.cost_to_beat()) {
      added = best_to_add(table_[any_of(state_.false_hard())]);
      step_began_ = state_.flips();
      work_ += state_.flip(added);
    }
    for (int dropped = 0;
         dropped < tuning::kMostDroppedPerStep && state_.cost() >= state_.cost_to_beat();
         ++dropped) {
      if (state_.false_soft().empty()) break;
      work_ += state_.flip(best_to_drop(added));
    }
    for (const ClauseId clause : state_.false_hard()) {
      work_ += 1 + table_[clause].size();
      state_.add_penalty(clause, 1, [](Variable) {});
    }
    return work_;
  }

  /// The best gain for the weight, and then the oldest, of the variables that are shown to it.
  class Choice {
   public:
    explicit Choice(const CoverSearch& search) : search_(search) {}
    void consider(Variable variable) {
      const FlipState& state = search_.state_;
      const double gain = state.hard_gain(variable) * search_.per_weight_[variable];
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

  /// Not one that the last step dropped.
  Variable best_to_add(Clause clause) {
    work_ += clause.size();
    Choice choice(*this);
    for (const Literal literal : clause) {
      if (state_.flipped_at(variable_of(literal)) <= step_began_)
        choice.consider(variable_of(literal));
    }
    return choice.best_or(variable_of(any_of(clause)));
  }

  Variable best_to_drop(Variable added) {
    const std::vector<ClauseId>& paid = state_.false_soft();
    const bool all = paid.size() <= tuning::kCoverSample;
    Choice choice(*this);
    for (std::size_t i = 0; i < std::min<std::size_t>(paid.size(), tuning::kCoverSample); ++i) {
      const Variable variable = variable_of(table_[all ? paid[i] : any_of(paid)][0]);
      if (variable != added) choice.consider(variable);
      ++work_;
    }
    return choice.best_or(variable_of(table_[paid[0]][0]));
  }

  std::vector<double> per_weight_;
  std::uint64_t step_began_ = 0;
  std::uint64_t work_ = 0;
};

}  // namespace

FlipSearchPtr cover_search(const ClauseTable& table, FormulaIncumbent& incumbent,
                           std::uint64_t seed) {
  return std::make_unique<CoverSearch>(table, incumbent, seed);
}

}  // namespace locis::detail

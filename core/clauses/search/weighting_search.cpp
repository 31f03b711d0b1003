// Flip search with dynamic weights. It takes the best of a sample of the improving flips. Where
// there is none it raises the penalties of false clauses, and mends one of them at random.
//
// The scheme is that of SATLike (Lei and Cai 2018) and NuWLS (Chu, Cai and Luo 2023). The weight of
// the objective as a whole is from SPB-MaxSAT (Zheng, Chen, Li and He 2024), and several settings
// are theirs. Here that weight is one factor, so raising it touches only false soft clauses.
#include <algorithm>

#include "core/clauses/search/flip_search.hpp"
#include "core/run/tuning/clauses.hpp"

namespace locis::detail {
namespace {

using tuning::WeightingRecipe;

class WeightingSearch final : public FlipSearch {
 public:
  WeightingSearch(const ClauseTable& table, FormulaIncumbent& incumbent, std::uint64_t seed,
                  std::span<const WeightingRecipe> recipes, double patience)
      : FlipSearch(table, incumbent, seed, patience), recipes_(recipes), recipe_(recipes[0]) {}

 private:
  double gain(Variable variable) const {
    return static_cast<double>(state_.hard_gain(variable)) +
           factor_ * static_cast<double>(state_.soft_gain(variable));
  }
  bool better(Variable a, Variable b) const {
    return gain(a) != gain(b) ? gain(a) > gain(b) : state_.flipped_at(a) < state_.flipped_at(b);
  }
  auto noter() {
    return [this](Variable variable) {
      if (listed_[variable] != 0 || gain(variable) <= 0) return;
      listed_[variable] = 1;
      candidates_.push_back(variable);
    };
  }

  void begin_round() override {
    recipe_ = recipes_[(round() - 1) % recipes_.size()];
    factor_ = recipe_.first_factor / FlipState::kSoftUnit;
    raised_.clear();
    candidates_.clear();
    listed_.assign(table_.variable_count() + 1, 0);
    for (Variable variable = 1; variable <= table_.variable_count(); ++variable) noter()(variable);
  }

  std::uint64_t step() override {
    work_ = 10;
    Variable variable = improving_flip();
    if (variable == 0) {
      raise_penalties();
      variable = mending_flip();
    }
    return work_ + state_.flip(variable, noter());
  }

  /// Drops the candidate if it no longer improves.
  bool confirm(std::size_t place) {
    ++work_;
    if (gain(candidates_[place]) > 0) return true;
    listed_[candidates_[place]] = 0;
    candidates_[place] = candidates_.back();
    candidates_.pop_back();
    return false;
  }

  /// 0 if there is none.
  Variable improving_flip() {
    const std::uint32_t sample = random_.chance(recipe_.greedy_noise) ? 1 : recipe_.sample;
    const bool all = candidates_.size() <= sample;
    Variable best = 0;
    for (std::size_t seen = 0; seen < std::min<std::size_t>(sample, candidates_.size());) {
      const std::size_t place = all ? seen : random_.below(candidates_.size());
      if (!confirm(place)) continue;
      ++seen;
      if (best == 0 || better(candidates_[place], best)) best = candidates_[place];
    }
    return best;
  }

  Variable mending_flip() {
    const Clause clause =
        table_[any_of(state_.false_hard().empty() ? state_.false_soft() : state_.false_hard())];
    if (random_.chance(recipe_.walk_noise)) return variable_of(any_of(clause));
    work_ += clause.size();
    Variable best = variable_of(clause[0]);
    for (const Literal literal : clause.subspan(1)) {
      if (better(variable_of(literal), best)) best = variable_of(literal);
    }
    return best;
  }

  void add_penalty(ClauseId clause, Penalty change) {
    work_ += 1 + table_[clause].size();
    state_.add_penalty(clause, change, noter());
  }
  Penalty soft_step(ClauseId clause) const {
    return 1 + static_cast<Penalty>(recipe_.soft_step * state_.first_penalty(clause));
  }

  void raise_penalties() {
    for (const ClauseId clause : state_.false_hard()) add_penalty(clause, recipe_.hard_step);
    if (state_.cost() < state_.cost_to_beat()) return;
    if (recipe_.factor_growth > 0) {
      raise_factor();
    } else if (random_.chance(recipe_.smoothing)) {
      lower_soft_penalties();
    } else {
      raise_soft_penalties();
    }
  }

  void raise_factor() {
    constexpr double kLargestFactor = 1e15;
    factor_ =
        std::min(kLargestFactor, recipe_.factor_growth * (factor_ + 1.0 / FlipState::kSoftUnit));
    for (const ClauseId clause : state_.false_soft()) {
      work_ += table_[clause].size();
      for (const Literal literal : table_[clause]) noter()(variable_of(literal));
    }
  }

  void raise_soft_penalties() {
    work_ += state_.false_soft().size();
    for (const ClauseId clause : state_.false_soft()) {
      const Penalty first = state_.first_penalty(clause);
      if (state_.penalty(clause) >= recipe_.soft_cap * first) continue;
      if (state_.penalty(clause) == first) raised_.push_back(clause);
      add_penalty(clause, soft_step(clause));
    }
  }

  void lower_soft_penalties() {
    std::erase_if(raised_, [&](ClauseId clause) {
      if (!state_.is_false(clause)) add_penalty(clause, -soft_step(clause));
      return state_.penalty(clause) == state_.first_penalty(clause);
    });
  }

  std::span<const WeightingRecipe> recipes_;
  WeightingRecipe recipe_;
  double factor_ = 1;
  std::vector<Variable> candidates_;  // all that improve, and some that did
  std::vector<std::uint8_t> listed_;
  std::vector<ClauseId> raised_;
  std::uint64_t work_ = 0;
};

}  // namespace

FlipSearchPtr steady_weighting(const ClauseTable& table, FormulaIncumbent& incumbent,
                               std::uint64_t seed) {
  const std::vector<Cost>& weights = table.formula().weights;
  const bool weighted = std::ranges::adjacent_find(weights, std::not_equal_to{}) != weights.end();
  return std::make_unique<WeightingSearch>(
      table, incumbent, seed,
      std::span(weighted ? &tuning::kWeightedRecipe : &tuning::kUnweightedRecipe, 1),
      tuning::kSteadyPatience);
}

FlipSearchPtr varied_weighting(const ClauseTable& table, FormulaIncumbent& incumbent,
                               std::uint64_t seed) {
  using Recipes = std::span<const WeightingRecipe>;
  const bool all_soft = table.hard_count() == 0;
  return std::make_unique<WeightingSearch>(
      table, incumbent, seed,
      all_soft ? Recipes(tuning::kAllSoftRecipes) : Recipes(tuning::kPartialRecipes),
      all_soft ? tuning::kSoftPatience : tuning::kPartialPatience);
}

}  // namespace locis::detail

// Flip search with dynamic weights. It takes the best of a sample of the improving flips. Where
// there is none it raises the penalties of false clauses, and mends one of them at random.
//
// The scheme is that of SATLike (Lei and Cai 2018) and NuWLS (Chu, Cai and Luo 2023). The weight of
// the objective as a whole is from SPB-MaxSAT (Zheng, Chen, Li and He 2024), and several settings
// are theirs. Here that weight is one factor, so raising it touches only false soft clauses.
#include <algorithm>
#include <array>

#include "core/clauses/search/flip_search.hpp"

namespace locis::detail {
namespace {

struct Recipe {
  std::uint32_t sample;
  /// The chances of any improving flip, and of any flip in a false clause, in place of the best.
  double greedy_noise;
  double walk_noise;
  Penalty hard_step;
  /// The objective's factor grows by 1, and then by this ratio. 0 keeps it at `first_factor`.
  double factor_growth;
  double first_factor;
  /// A soft penalty grows by this share of its first value, up to this multiple of it.
  double soft_step;
  double soft_cap;
  /// The chance that the raised soft penalties of true clauses fall instead.
  double smoothing;
};

constexpr Recipe kWeighted{90, 0.04, 0.45, 28, 1.001, 1, 0, 0, 0};
constexpr Recipe kUnweighted{50, 0.07, 0.1, 1, 1.0007, 1, 0, 0, 0};

// Each round takes the next recipe. Their number is odd, so that each meets both kinds of start.
constexpr std::array<Recipe, 5> kPartialRecipes{{{50, 0.04, 0.09, 1, 0, 1, 1, 200, 0.001},
                                                 {90, 0.04, 0.45, 200, 1.002, 1, 0, 0, 0},
                                                 {15, 0.01, 0.1, 1, 0, 10, 0.1, 10, 0.01},
                                                 kWeighted,
                                                 kUnweighted}};
constexpr std::array<Recipe, 3> kAllSoftRecipes{{{30, 0.005, 0.02, 0, 0, 1, 1, 1000, 0.12},
                                                 {90, 0.007, 0.05, 0, 0, 1, 0.02, 2.5, 0.01},
                                                 {30, 0.005, 0.02, 0, 0, 1, 0.3, 3, 0.1}}};

class WeightingSearch final : public FlipSearch {
 public:
  WeightingSearch(const ClauseTable& table, Incumbent& incumbent, std::uint64_t seed,
                  std::span<const Recipe> recipes, double patience)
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

  std::span<const Recipe> recipes_;
  Recipe recipe_;
  double factor_ = 1;
  std::vector<Variable> candidates_;  // all that improve, and some that did
  std::vector<std::uint8_t> listed_;
  std::vector<ClauseId> raised_;
  std::uint64_t work_ = 0;
};

}  // namespace

FlipSearchPtr steady_weighting(const ClauseTable& table, Incumbent& incumbent, std::uint64_t seed) {
  constexpr double kPatience = 100;
  const std::vector<Cost>& weights = table.formula().weights;
  const bool weighted = std::ranges::adjacent_find(weights, std::not_equal_to{}) != weights.end();
  return std::make_unique<WeightingSearch>(
      table, incumbent, seed, std::span(weighted ? &kWeighted : &kUnweighted, 1), kPatience);
}

FlipSearchPtr varied_weighting(const ClauseTable& table, Incumbent& incumbent, std::uint64_t seed) {
  using Recipes = std::span<const Recipe>;
  const bool all_soft = table.hard_count() == 0;
  return std::make_unique<WeightingSearch>(
      table, incumbent, seed, all_soft ? Recipes(kAllSoftRecipes) : Recipes(kPartialRecipes),
      all_soft ? 3 : 1);
}

}  // namespace locis::detail

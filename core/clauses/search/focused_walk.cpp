// probSAT (Balint and Schöning 2012), for random formulas that are nearly satisfiable. It mends a
// random false clause, by a variable whose chance falls with the weight that its flip would break.
#include <algorithm>
#include <array>
#include <cmath>

#include "core/clauses/search/flip_search.hpp"
#include "core/run/tuning/clauses.hpp"

namespace locis::detail {
namespace {

class FocusedWalk final : public FlipSearch {
 public:
  FocusedWalk(const ClauseTable& table, FormulaIncumbent& incumbent, std::uint64_t seed)
      : FlipSearch(table, incumbent, seed, tuning::kWalkPatience) {}

 private:
  static constexpr Penalty kStepsPerClause = 4;

  void begin_round() override {
    const Lists<Literal>& clauses = table_.formula().soft;
    const double length = static_cast<double>(clauses.entries().size()) / clauses.size();
    const double greed = round() % tuning::kGreedyRoundOneIn == 0 ? tuning::kGreedyRoundFactor : 1;
    const double base =
        std::min(tuning::kLargestBase, tuning::kBasePerLength * length + tuning::kBaseOffset);
    for (std::size_t steps = 0; steps < chances_.size(); ++steps) {
      const double broken = static_cast<double>(steps) / kStepsPerClause;
      chances_[steps] = length < 3.5 ? std::pow(tuning::kPolynomialBase + broken,
                                                -tuning::kPolynomialExponent * greed)
                                     : std::pow(base, -broken * greed);
    }
  }

  std::uint64_t step() override {
    const Clause clause = table_[any_of(state_.false_soft())];
    std::uint64_t work = 10;
    sums_.assign(1, 0);
    for (const Literal literal : clause) {
      const Penalty loss = state_.loss(variable_of(literal));
      const std::size_t steps =
          (loss * kStepsPerClause + FlipState::kSoftUnit / 2) / FlipState::kSoftUnit;
      sums_.push_back(sums_.back() + chances_[std::min(steps, chances_.size() - 1)]);
      work += 2 + table_.clauses_with(-literal).size() / 2;
    }
    const double drawn = random_.unit() * sums_.back();
    std::size_t chosen = 0;
    while (chosen + 1 < clause.size() && sums_[chosen + 1] <= drawn) ++chosen;
    return work + state_.flip(variable_of(clause[chosen]));
  }

  std::array<double, 32 * kStepsPerClause> chances_{};
  std::vector<double> sums_;
};

}  // namespace

FlipSearchPtr focused_walk(const ClauseTable& table, FormulaIncumbent& incumbent,
                           std::uint64_t seed) {
  return std::make_unique<FocusedWalk>(table, incumbent, seed);
}

}  // namespace locis::detail

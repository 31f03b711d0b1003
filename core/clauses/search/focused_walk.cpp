// probSAT (Balint and Schöning 2012), for random formulas that are nearly satisfiable. It mends a
// random false clause, by a variable whose chance falls with the weight that its flip would break.
#include <algorithm>
#include <array>
#include <cmath>

#include "core/clauses/search/flip_search.hpp"

namespace locis::detail {
namespace {

class FocusedWalk final : public FlipSearch {
 public:
  FocusedWalk(const ClauseTable& table, Incumbent& incumbent, std::uint64_t seed)
      : FlipSearch(table, incumbent, seed, 30) {}

 private:
  static constexpr Penalty kStepsPerClause = 4;

  /// The published settings for the clauses' mean length. Every third round is greedier.
  void begin_round() override {
    const Lists<Literal>& clauses = table_.formula().soft;
    const double length = static_cast<double>(clauses.entries().size()) / clauses.size();
    const double greed = round() % 3 == 0 ? 1.5 : 1;
    for (std::size_t steps = 0; steps < chances_.size(); ++steps) {
      const double broken = static_cast<double>(steps) / kStepsPerClause;
      chances_[steps] = length < 3.5 ? std::pow(0.9 + broken, -2.06 * greed)
                                     : std::pow(std::min(5.4, 0.8 * length - 0.3), -broken * greed);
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

FlipSearchPtr focused_walk(const ClauseTable& table, Incumbent& incumbent, std::uint64_t seed) {
  return std::make_unique<FocusedWalk>(table, incumbent, seed);
}

}  // namespace locis::detail

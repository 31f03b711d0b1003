// The flip searches. Each suits another kind of formula, and none proves anything.
#pragma once

#include <memory>

#include "core/clauses/search/flip_state.hpp"
#include "core/run/engine.hpp"
#include "core/support/random.hpp"

namespace locis::detail {

/// What they share: rounds of growing length, each from a new start.
class FlipSearch : public Engine {
 public:
  bool take_turn(std::uint64_t work, Stop& stop) final;
  std::uint64_t flips() const { return state_.flips(); }

 protected:
  /// `patience` scales the length of the rounds.
  FlipSearch(const ClauseTable& table, FormulaIncumbent& incumbent, std::uint64_t seed,
             double patience)
      : table_(table),
        state_(table, incumbent),
        random_(seed),
        incumbent_(incumbent),
        patience_(patience) {}

  /// Called with `state_` at a new start.
  virtual void begin_round() = 0;
  /// Called only while some clause is false. Returns the work.
  virtual std::uint64_t step() = 0;

  std::uint64_t round() const { return round_; }
  /// From 0 to 1. It starts again at each new best of the round, unless `fixed_length_`.
  double round_progress() const {
    return static_cast<double>(round_work_) / static_cast<double>(round_length_);
  }
  template <class Range>
  auto any_of(const Range& range) {
    return range[random_.below(range.size())];
  }

  const ClauseTable& table_;
  FlipState state_;
  Random random_;
  bool fixed_length_ = false;

 private:
  void restart(Stop& stop);

  FormulaIncumbent& incumbent_;
  double patience_;
  std::uint64_t round_ = 0;
  std::uint64_t round_work_ = 0;
  std::uint64_t round_length_ = 0;
};

using FlipSearchPtr = std::unique_ptr<FlipSearch>;

/// Dynamic weights with one setting and long rounds, for a formula with hard clauses.
FlipSearchPtr steady_weighting(const ClauseTable& table, FormulaIncumbent& incumbent,
                               std::uint64_t seed);
/// Dynamic weights with short rounds, and other settings in each.
FlipSearchPtr varied_weighting(const ClauseTable& table, FormulaIncumbent& incumbent,
                               std::uint64_t seed);
/// For a formula that `is_covering`.
FlipSearchPtr cover_search(const ClauseTable& table, FormulaIncumbent& incumbent,
                           std::uint64_t seed);
/// For a formula with no hard clause.
FlipSearchPtr flip_annealing(const ClauseTable& table, FormulaIncumbent& incumbent,
                             std::uint64_t seed);

}  // namespace locis::detail

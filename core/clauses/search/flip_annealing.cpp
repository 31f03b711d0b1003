// Simulated annealing (Kirkpatrick, Gelatt and Vecchi 1983) on the true weights. It sweeps over all
// variables while it cools, and suits formulas in which many clauses stay false, such as cuts.
#include <cmath>

#include "core/clauses/search/flip_search.hpp"
#include "core/run/tuning/clauses.hpp"

namespace locis::detail {
namespace {

bool accepts(Penalty gain, double temperature, Random& random) {
  constexpr double kHopeless = -12;
  if (gain >= 0) return true;
  const double exponent = static_cast<double>(gain) / temperature;
  return exponent > kHopeless && random.chance(std::exp(exponent));
}

class FlipAnnealing final : public FlipSearch {
 public:
  FlipAnnealing(const ClauseTable& table, FormulaIncumbent& incumbent, std::uint64_t seed)
      : FlipSearch(table, incumbent, seed, tuning::kAnnealingPatience),
        used_(table.used_variables()) {
    fixed_length_ = true;
    // The typical gain of a flip from a random assignment sets the scale.
    double variance = 0;
    for (ClauseId clause = 0; clause < table.size(); ++clause) {
      const auto size = static_cast<int>(table[clause].size());
      const auto penalty = static_cast<double>(state_.first_penalty(clause));
      variance += std::ldexp(size * penalty * penalty, 1 - size);
    }
    scale_ = 1 + std::sqrt(variance / static_cast<double>(used_.size() + 1));
  }

 private:
  void begin_round() override {
    first_ = round() % 2 == 0 ? tuning::kFlipsWarm : tuning::kFlipsHot;
  }

  std::uint64_t step() override {
    const double temperature =
        scale_ * first_ * std::pow(tuning::kFlipsCold / first_, round_progress());
    std::uint64_t work = 10;
    for (int tried = 0; tried < 64; ++tried) {
      const Variable variable = used_[next_];
      if (++next_ == used_.size()) next_ = 0;
      work += 3;
      if (accepts(state_.soft_gain(variable), temperature, random_)) work += state_.flip(variable);
    }
    return work;
  }

  std::vector<Variable> used_;
  std::size_t next_ = 0;
  double scale_ = 1;
  double first_ = tuning::kFlipsHot;
};

}  // namespace

FlipSearchPtr flip_annealing(const ClauseTable& table, FormulaIncumbent& incumbent,
                             std::uint64_t seed) {
  return std::make_unique<FlipAnnealing>(table, incumbent, seed);
}

}  // namespace locis::detail

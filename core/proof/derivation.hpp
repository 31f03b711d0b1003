// The steps of a proof that no solution passes a bound, in the rules of VIPR (Cheung, Gleixner and
// Steffy 2017). A step keeps alive those that it uses, so a cut that is forgotten is freed.
#pragma once

#include <cstdint>
#include <memory>
#include <span>
#include <vector>

#include "core/support/index_sets.hpp"
#include "core/support/wide.hpp"

namespace locis::detail {

struct Derivation;
using Derived = std::shared_ptr<const Derivation>;

struct EdgeTerm {
  EdgeId edge;
  Weight coefficient;
};
using EdgeTerms = std::vector<EdgeTerm>;

/// Inequalities with multipliers that are not negative, over a power of two.
struct Combination {
  struct Summand {
    Derived inequality;
    Wide multiplier;
  };
  void add(const Derived& inequality, Wide multiplier) {
    if (multiplier > 0) summands.push_back({inequality, multiplier});
  }

  Wide divisor = 1;
  std::vector<Summand> summands = {};
};

/// The coefficients of the chosen edges add up to at most `limit`.
struct Derivation {
  enum class Rule : std::uint8_t {
    /// The input allows no more of these edges: they are in one row, or are a clique.
    premise,
    assumption,
    /// `from`, with 0 <= x <= 1 wherever its coefficients differ, rounded down.
    sum,
    /// `from` lists an outcome and the assumption that it rests on, and the same for the opposite.
    cases
  };

  Rule rule;
  EdgeTerms terms;
  Weight limit;
  Combination from = {};
  /// The longest chain of steps that ends in it.
  std::uint32_t depth = 0;
};

Derived derived(Derivation step);

/// The assumptions that some terms add up to at most a limit, and to more.
struct Split {
  Split(EdgeTerms terms, Weight limit);

  /// What holds in both cases. An outcome has those terms, or is absurd.
  Derived joined(const Derived& if_at_most, const Derived& if_above) const;

  Derived at_most;
  Derived above;
};

/// Works out what the bounds 0 <= x <= 1 must add to a combination.
class Completion {
 public:
  struct Residual {
    EdgeId edge;
    /// In units of the divisor: so often x <= 1, or if it is negative, x >= 0.
    Wide amount;
  };

  explicit Completion(EdgeId edge_count) : amounts_(edge_count, 0), touched_(edge_count) {}

  /// The least limit that follows for the terms.
  Wide limit_of(std::span<const EdgeTerm> terms, const Combination& from);
  /// Of the last call.
  const std::vector<Residual>& residuals() const { return residuals_; }

 private:
  void add(std::span<const EdgeTerm> terms, Wide factor);

  std::vector<Wide> amounts_;
  IndexSet touched_;
  std::vector<Residual> residuals_;
};

}  // namespace locis::detail

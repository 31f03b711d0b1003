// Each search alone must reach a planted optimum on formulas far too large to guess, within work
// that a walk of random flips is shown not to manage.
#include <functional>
#include <optional>

#include <gtest/gtest.h>

#include "core/clauses/search/chain_annealing.hpp"
#include "core/clauses/search/flip_search.hpp"
#include "core/clauses/search/sat_improver.hpp"
#include "tests/support/random_formulas.hpp"

namespace locis::test {
namespace {

using namespace detail;

constexpr Variable kPlantedVariables = 200;
constexpr std::uint64_t kSearchWork = 20'000'000;

struct Planted {
  Wcnf formula;
  Cost optimum = 0;
  /// It satisfies the hard clauses, and is far from the optimum.
  Valuation start;
};

/// Random clauses that a hidden assignment satisfies. The hard ones hold with all variables true
/// too.
Planted planted_clauses(std::uint64_t seed, bool has_hard) {
  Random random(seed);
  Planted planted{{kPlantedVariables, {}, {}, {}}, 0, Valuation(kPlantedVariables + 1, 1)};
  Valuation hidden(kPlantedVariables + 1);
  for (auto& value : hidden) value = random.below(2);
  std::vector<Variable> order = all_below(kPlantedVariables);
  while (planted.formula.hard.size() + planted.formula.soft.size() < 4 * kPlantedVariables) {
    random.shuffle(order);
    std::array<Literal, 3> clause{};
    for (int i = 0; i < 3; ++i) clause[i] = literal_of(order[i] + 1, random.chance(0.5));
    if (!holds(hidden, clause)) continue;
    if (has_hard && holds(planted.start, clause) && random.chance(0.5)) {
      planted.formula.hard.add(clause);
    } else {
      planted.formula.add_soft(clause, 1 + seed % 2 * random.below(9));
    }
  }
  return planted;
}

/// A vertex cover. The hidden one is optimal, since it has one end of each edge of a matching.
Planted planted_cover(std::uint64_t seed) {
  constexpr Variable kHalf = kPlantedVariables / 2;
  Random random(seed);
  Planted planted{{kPlantedVariables, {}, {}, {}}, kHalf, Valuation(kPlantedVariables + 1, 1)};
  for (Literal unit = -1; unit >= -Literal{kPlantedVariables}; --unit) {
    planted.formula.add_soft({&unit, 1}, 1);
  }
  for (Literal covering = 1; covering <= Literal{kHalf}; ++covering) {
    planted.formula.hard.add({covering, covering + Literal{kHalf}});
    for (int more = 0; more < 3; ++more) {
      const auto other = static_cast<Literal>(1 + random.below(kPlantedVariables));
      if (other != covering) planted.formula.hard.add({covering, other});
    }
  }
  return planted;
}

/// Things in slots, where pairs that differ in a hidden plan pay if they share one. A thing cannot
/// move by one flip, and all start in the first slot.
Planted planted_timetable(std::uint64_t seed) {
  constexpr int kThings = 50;
  constexpr int kSlots = 5;
  Random random(seed);
  Planted planted{{kThings * kSlots, {}, {}, {}}, 0, Valuation(kThings * kSlots + 1, 0)};
  Wcnf& formula = planted.formula;
  const auto in = [](int thing, int slot) { return 1 + thing * kSlots + slot; };
  for (int thing = 0; thing < kThings; ++thing) {
    planted.start[in(thing, 0)] = 1;
    for (int slot = 0; slot < kSlots; ++slot) formula.hard.push(in(thing, slot));
    formula.hard.close();
    for (int slot = 0; slot < kSlots; ++slot) {
      for (int other = 0; other < slot; ++other)
        formula.hard.add({-in(thing, slot), -in(thing, other)});
    }
    for (int other = 0; other < thing; ++other) {
      if (other % kSlots == thing % kSlots || random.chance(0.5)) continue;
      const Literal clash = formula.new_variable();
      planted.start.push_back(1);
      formula.add_soft(std::array{-clash}, 1 + random.below(3));
      for (int slot = 0; slot < kSlots; ++slot)
        formula.hard.add({-in(thing, slot), -in(other, slot), clash});
    }
  }
  return planted;
}

using NewSearch =
    std::function<std::unique_ptr<Engine>(const ClauseTable&, FormulaIncumbent&, std::uint64_t)>;

/// Of ten formulas.
int optima_reached(const NewSearch& create, const std::function<Planted(std::uint64_t)>& plant) {
  int reached = 0;
  for (std::uint64_t seed = 0; seed < 10; ++seed) {
    const Planted planted = plant(seed);
    Stop stop;
    const ClauseTable table(planted.formula, stop);
    FormulaIncumbent incumbent;
    incumbent.offer(planted.start, true_cost(planted.formula, planted.start));
    incumbent.tighten(planted.optimum);
    const auto engine = create(table, incumbent, seed);
    while (!incumbent.settled() && stop.spent() < kSearchWork) engine->take_turn(100'000, stop);
    EXPECT_EQ(true_cost(planted.formula, incumbent.solution()), incumbent.value());
    reached += incumbent.settled() ? 1 : 0;
  }
  return reached;
}

Planted all_soft(std::uint64_t seed) { return planted_clauses(seed, false); }
Planted partial(std::uint64_t seed) { return planted_clauses(seed, true); }

TEST(PlantedOptimum, IsOutOfReachOfRandomFlips) {
  class RandomFlips final : public FlipSearch {
   public:
    RandomFlips(const ClauseTable& table, FormulaIncumbent& incumbent, std::uint64_t seed)
        : FlipSearch(table, incumbent, seed, 1) {}

   private:
    void begin_round() override {}
    std::uint64_t step() override { return state_.flip(1 + random_.below(kPlantedVariables)); }
  };
  const NewSearch create = [](const ClauseTable& table, FormulaIncumbent& best, auto seed) {
    return std::make_unique<RandomFlips>(table, best, seed);
  };
  EXPECT_EQ(optima_reached(create, all_soft), 0);
  EXPECT_EQ(optima_reached(create, partial), 0);
  EXPECT_EQ(optima_reached(create, planted_cover), 0);
  EXPECT_EQ(optima_reached(create, planted_timetable), 0);
}

TEST(PlantedOptimum, IsReachedByEachFlipSearch) {
  EXPECT_EQ(optima_reached(varied_weighting, all_soft), 10);
  EXPECT_EQ(optima_reached(varied_weighting, partial), 10);
  // The work given is less than its first round.
  EXPECT_GE(optima_reached(steady_weighting, partial), 8);
  EXPECT_EQ(optima_reached(flip_annealing, all_soft), 10);
  EXPECT_EQ(optima_reached(cover_search, planted_cover), 10);
}

TEST(PlantedOptimum, IsReachedByChains) {
  std::optional<ShortClauses> short_clauses;
  const NewSearch chains = [&](const ClauseTable& table, FormulaIncumbent& best, auto seed) {
    Stop never;
    return chain_annealing(table, short_clauses.emplace(table.formula(), never), best, seed, never);
  };
  EXPECT_EQ(optima_reached(chains, planted_timetable), 10);
}

TEST(PlantedOptimum, IsReachedBySatSearch) {
  std::optional<ShortClauses> short_clauses;
  const NewSearch improver = [&](const ClauseTable& table, FormulaIncumbent& best, auto seed) {
    Stop never;
    return std::make_unique<SatImprover>(
        table.formula(), short_clauses.emplace(table.formula(), never), best, seed, never);
  };
  EXPECT_EQ(optima_reached(improver, partial), 10);
}

}  // namespace
}  // namespace locis::test

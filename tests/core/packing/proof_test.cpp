// Each bound, cut and proof engine on its own, against every solution of a small model.
#include <cmath>

#include <gtest/gtest.h>

#include "core/packing/proof/branching.hpp"
#include "core/packing/proof/cutting.hpp"
#include "core/packing/proof/enumeration.hpp"
#include "core/packing/proof/fixing.hpp"
#include "core/packing/proof/quick_bound.hpp"
#include "core/packing/proof/row_cover.hpp"
#include "tests/core/packing/instances.hpp"

namespace locis::test {
namespace {

using namespace detail;

void expect_valid(const Model& model, const Inequalities& cuts) {
  for (const auto& solution : all_solutions(model)) {
    std::vector<float> point(model.item_count(), 0);
    for (const Item item : solution) point[item] = 1;
    for (std::uint32_t cut = 0; cut < cuts.size(); ++cut) ASSERT_GE(cuts.slack(cut, point), 0);
  }
}

TEST(Proof, CutsAndCliquesExcludeNoSolution) {
  std::size_t cliques = 0;
  std::size_t zero_halves = 0;
  for (unsigned seed = 0; seed < 400; ++seed) {
    SCOPED_TRACE(seed);
    const Model model = varied_model(seed);
    Stop never;
    Random random(seed);
    const Conflicts conflicts(model, never);
    EXPECT_EQ(all_solutions(cover_by_cliques(model, conflicts, never)), all_solutions(model));
    LinearRelaxation relaxation(model, never);
    for (unsigned round = 0; round < 4; ++round) {
      relaxation.iterate(5 + seed % 60, never);
      Inequalities cuts;
      find_clique_cuts(model, conflicts, relaxation.point(), relaxation.priced(), cuts, never);
      const std::size_t found = cuts.size();
      find_zero_half_cuts(relaxation, 20, random, cuts, never);
      cliques += found;
      zero_halves += cuts.size() - found;
      relaxation.add_cuts(cuts);
    }
    expect_valid(model, relaxation.inequalities());
    EXPECT_GE(relaxation.priced().bound(), brute_force_optimum(model));
  }
  EXPECT_GT(cliques, 50U);
  EXPECT_GT(zero_halves, 200U);
}

TEST(Proof, CutsCloseAnOddCycle) {
  Packing cycle;
  for (Item item = 0; item < 9; ++item) {
    cycle.weights.push_back(10);
    cycle.add_row(std::vector{item, (item + 1) % 9}, 1);
  }
  Stop never;
  Random random(1);
  const Model model(cycle, never);
  LinearRelaxation relaxation(model, never);
  relaxation.iterate(300, never);
  EXPECT_EQ(relaxation.priced().bound(), 45);
  renew_cuts(model, Conflicts(model, never), relaxation, 20, random, never);
  relaxation.iterate(300, never);
  EXPECT_EQ(relaxation.priced().bound(), 40);
}

TEST(Proof, AnyPricesGiveATrueBound) {
  for (unsigned seed = 0; seed < 1000; ++seed) {
    const Model model = varied_model(seed, 10);
    Stop never;
    Random random(seed);
    const double strange[] = {-1, 0, NAN, INFINITY, 1e300, 1e-30, 0.5, 1.0 / 3};
    std::vector<double> prices(model.row_count());
    for (double& price : prices) price = seed % 2 == 0 ? strange[random.below(8)] : random.unit();
    const PricedBound priced(model.weights, LinearRelaxation(model, never).inequalities(), prices,
                             never);
    EXPECT_GE(priced.bound(), brute_force_optimum(model)) << seed;
    EXPECT_GE(quick_bound(model, never), brute_force_optimum(model)) << seed;
  }
}

TEST(Proof, FixingByReducedCostKeepsEveryBetterSolution) {
  std::size_t fixed = 0;
  for (unsigned seed = 0; seed < 500; ++seed) {
    SCOPED_TRACE(seed);
    const Model model = varied_model(seed, 12);
    Stop never;
    LinearRelaxation relaxation(model, never);
    relaxation.iterate(200, never);
    const Weight to_beat = brute_force_optimum(model) - 1 - seed % 2;
    const auto fixing = fix_by_reduced_cost(model, relaxation.priced(), to_beat, never);
    ASSERT_TRUE(fixing);
    fixed += model.item_count() - fixing->open.size();
    for (auto solution : all_solutions(model)) {
      if (model.weight_of(solution) <= to_beat) continue;
      std::erase_if(solution, [&](Item item) { return std::ranges::count(fixing->open, item); });
      EXPECT_EQ(solution, fixing->taken);
    }
  }
  EXPECT_GT(fixed, 500U);
}

void expect_solved(const Model& model, const Standing& standing, Weight floor) {
  const Weight optimum = brute_force_optimum(model);
  EXPECT_TRUE(fits(model, standing.chosen()));
  EXPECT_EQ(standing.bound(), std::max(optimum, floor));
  EXPECT_TRUE(floor >= optimum || model.weight_of(standing.chosen()) == optimum);
}

TEST(Proof, BranchingAndEnumerationFindAndProveTheOptimum) {
  for (unsigned seed = 0; seed < 300; ++seed) {
    SCOPED_TRACE(seed);
    const Model model = varied_model(seed, 18);
    const Weight floor = seed % 4 == 0 ? brute_force_optimum(model) - 1 + seed % 3 : 0;
    Stop never;
    Standing branched(model, {}, kMaxTotalWeight);
    branched.raise_floor(floor);
    Branching branching(model, LinearRelaxation(model, never), branched);
    while (!branched.settled()) branching.step(never);
    expect_solved(model, branched, floor);

    const Conflicts conflicts(model, never);
    if (!Enumeration::suits(model, conflicts)) continue;
    Standing enumerated(model, {}, kMaxTotalWeight);
    enumerated.raise_floor(floor);
    Enumeration enumeration(model, conflicts, enumerated);
    while (!enumerated.settled()) enumeration.advance(10, never);
    expect_solved(model, enumerated, floor);
  }
}

TEST(Proof, RowCoverHoldsValidRowsAndGivesTheBound) {
  for (unsigned seed = 0; seed < 200; ++seed) {
    SCOPED_TRACE(seed);
    const Model model = varied_model(seed, 12);
    Stop never;
    Best best{{}, 0, kMaxTotalWeight, std::nullopt};
    find_row_cover(model, best, never);
    const RowCover& cover = std::get<RowCover>(*best.certificate);
    Inequalities rows;
    std::vector<Wide> unpaid;
    for (const Weight weight : model.weights) unpaid.push_back(Wide{weight} * cover.scale);
    Wide total = 0;
    for (const RowCover::Row& row : cover.rows) {
      rows.add_row(row.edges, row.capacity);
      total += Wide{row.weight} * row.capacity;
      for (const Item item : row.edges) unpaid[item] -= row.weight;
    }
    for (const Wide rest : unpaid) total += std::max<Wide>(rest, 0);
    expect_valid(model, rows);
    EXPECT_GE(best.bound, brute_force_optimum(model));
    EXPECT_LE(static_cast<Weight>(total / cover.scale), best.bound + best.bound / 1000000);
  }
}

}  // namespace
}  // namespace locis::test

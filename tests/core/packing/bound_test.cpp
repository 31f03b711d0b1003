// Each bound, cut and exact engine on its own, against every solution of a small model.
#include <cmath>

#include <gtest/gtest.h>

#include "core/packing/bound/branching.hpp"
#include "core/packing/bound/enumeration.hpp"
#include "core/packing/bound/row_cover.hpp"
#include "core/packing/lp/cutting.hpp"
#include "core/packing/lp/fixing.hpp"
#include "core/packing/lp/simplex.hpp"
#include "core/packing/model/quick_bound.hpp"
#include "tests/core/packing/instances.hpp"

namespace locis::test {
namespace {

using namespace detail;

void expect_cuts_hold(const Model& model, const Inequalities& cuts) {
  for (const auto& solution : all_solutions(model)) {
    std::vector<float> point(model.item_count(), 0);
    for (const Item item : solution) point[item] = 1;
    for (std::uint32_t cut = 0; cut < cuts.size(); ++cut) ASSERT_GE(cuts.slack(cut, point), 0);
  }
}

TEST(Bound, CutsAndCliquesExcludeNoSolution) {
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
      find_clique_cuts(model, conflicts, relaxation.point(), relaxation.dual_bound(), random, cuts,
                       never);
      const std::size_t found = cuts.size();
      find_zero_half_cuts(relaxation, 20, random, cuts, never);
      cliques += found;
      zero_halves += cuts.size() - found;
      relaxation.add_cuts(cuts);
    }
    expect_cuts_hold(model, relaxation.inequalities());
    EXPECT_GE(relaxation.dual_bound().bound(), brute_force_optimum(model));
  }
  EXPECT_GT(cliques, 50U);
  EXPECT_GT(zero_halves, 200U);
}

/// Of the whole relaxation, with the fixed items.
double simplex_optimum(const Model& model, const LinearRelaxation& relaxation) {
  Simplex simplex(model.weights, relaxation.inequalities());
  for (Item item = 0; item < model.item_count(); ++item) {
    if (relaxation.is_fixed(item)) simplex.fix(item, relaxation.point()[item] > 0);
  }
  Stop never;
  simplex.solve_to_optimum(Simplex::Method::dual, never);
  return simplex.objective();
}

TEST(Bound, SiftingReachesTheOptimumOfTheLpAfterCutsAndFixing) {
  std::size_t cuts = 0;
  for (unsigned seed = 0; seed < 150; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const Model model = model_with_few_rows(random, 7 + seed % 9, seed % 3 == 0 ? 2 : 1000);
    ASSERT_TRUE(has_few_rows(model));
    Stop never;
    const Conflicts conflicts(model, never);
    LinearRelaxation relaxation(model, never);
    for (unsigned round = 0; round < 6; ++round) {
      if (round == 4) relaxation.fix(random.below(model.item_count()), seed % 2 == 0);
      relaxation.iterate(100, never);
      const double optimum = simplex_optimum(model, relaxation);
      EXPECT_NEAR(relaxation.dual_bound().fractional(), optimum, 1e-4 * optimum);
      EXPECT_NEAR(relaxation.point_weight(), optimum, 1e-4 * optimum);
      EXPECT_TRUE(round >= 4 || relaxation.dual_bound().bound() >= optimum_over_rows(model));
      cuts += renew_cuts(model, conflicts, relaxation, 20, random, never);
    }
  }
  EXPECT_GT(cuts, 100U);
}

TEST(Bound, CutsCloseAnOddCycle) {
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
  EXPECT_EQ(relaxation.dual_bound().bound(), 45);
  renew_cuts(model, Conflicts(model, never), relaxation, 20, random, never);
  relaxation.iterate(300, never);
  EXPECT_EQ(relaxation.dual_bound().bound(), 40);
}

TEST(Bound, AnyDualsGiveATrueBound) {
  for (unsigned seed = 0; seed < 1000; ++seed) {
    const Model model = varied_model(seed, 10);
    Stop never;
    Random random(seed);
    const double strange[] = {-1, 0, NAN, INFINITY, 1e300, 1e-30, 0.5, 1.0 / 3};
    std::vector<double> duals(model.row_count());
    for (double& dual : duals) dual = seed % 2 == 0 ? strange[random.below(8)] : random.unit();
    const DualBound dual_bound(model.weights, LinearRelaxation(model, never).inequalities(), duals,
                               never);
    EXPECT_GE(dual_bound.bound(), brute_force_optimum(model)) << seed;
    EXPECT_GE(quick_bound(model, never), brute_force_optimum(model)) << seed;
  }
}

TEST(Bound, FixingByReducedCostKeepsEveryBetterSolution) {
  std::size_t fixed = 0;
  for (unsigned seed = 0; seed < 500; ++seed) {
    SCOPED_TRACE(seed);
    const Model model = varied_model(seed, 12);
    Stop never;
    LinearRelaxation relaxation(model, never);
    relaxation.iterate(200, never);
    const Weight cutoff = brute_force_optimum(model) - 1 - seed % 2;
    const auto fixing =
        fix_by_reduced_cost(model, relaxation.dual_bound(), cutoff,
                            seed % 4 == 0 ? Fixes::out_only : Fixes::both_ways, never);
    ASSERT_TRUE(fixing);
    fixed += model.item_count() - fixing->open.size();
    for (auto solution : all_solutions(model)) {
      if (model.weight_of(solution) <= cutoff) continue;
      std::erase_if(solution, [&](Item item) { return std::ranges::count(fixing->open, item); });
      EXPECT_EQ(solution, fixing->taken);
    }
  }
  EXPECT_GT(fixed, 500U);
}

void expect_solved(const Model& model, const SetIncumbent& incumbent, Weight cutoff) {
  const Weight optimum = brute_force_optimum(model);
  EXPECT_TRUE(fits(model, incumbent.solution()));
  EXPECT_EQ(incumbent.bound(), std::max(optimum, cutoff));
  EXPECT_TRUE(cutoff >= optimum || model.weight_of(incumbent.solution()) == optimum);
}

TEST(Bound, BranchingAndEnumerationFindAndProveTheOptimum) {
  unsigned enumerations = 0;
  for (unsigned seed = 0; seed < 300; ++seed) {
    SCOPED_TRACE(seed);
    const Model model = varied_model(seed, 18);
    const Weight cutoff = seed % 4 == 0 ? brute_force_optimum(model) - 1 + seed % 3 : 0;
    Stop never;
    SetIncumbent branched;
    branched.tighten_cutoff(cutoff);
    Branching branching(model, LinearRelaxation(model, never), branched);
    while (!branched.settled()) branching.step(never);
    expect_solved(model, branched, cutoff);

    const Conflicts conflicts(model, never);
    if (!Enumeration::suits(model, conflicts)) continue;
    ++enumerations;
    SetIncumbent enumerated;
    enumerated.tighten_cutoff(cutoff);
    Enumeration enumeration(model, conflicts, enumerated);
    while (!enumerated.settled()) enumeration.take_turn(10, never);
    expect_solved(model, enumerated, cutoff);
  }
  EXPECT_GE(enumerations, 150U);
}

TEST(Bound, RowCoverHoldsValidRowsAndGivesTheBound) {
  for (unsigned seed = 0; seed < 200; ++seed) {
    SCOPED_TRACE(seed);
    const Model model = varied_model(seed, 12);
    Stop never;
    SetIncumbent best;
    std::optional<Certificate> certificate;
    find_row_cover(model, best, certificate, never);
    const RowCover& cover = std::get<RowCover>(*certificate);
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
    expect_cuts_hold(model, rows);
    EXPECT_GE(best.bound(), brute_force_optimum(model));
    EXPECT_LE(static_cast<Weight>(total / cover.scale), best.bound() + best.bound() / 1000000);
  }
}

}  // namespace
}  // namespace locis::test

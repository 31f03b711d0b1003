// Every proof that a run writes must pass the check, and confirm just the run's bound.
#include <gmock/gmock.h>

#include "reductions/bmatch/bmatch.hpp"
#include "reductions/check/verdict.hpp"
#include "reductions/matchoid/matchoid.hpp"
#include "reductions/model/values/words.hpp"
#include "reductions/timed/timed.hpp"
#include "tests/core/packing/instances.hpp"
#include "tests/reductions/proof/proofs.hpp"
#include "tests/support/program.hpp"

namespace locis::test {
namespace {

using namespace detail;

/// Gives the proof.
std::string expect_confirmed(const Instance& instance, const Answer& answer) {
  Stop never;
  Reading reading(never);
  std::string vipr = vipr_of(answer);
  const Claim claim = read_claim(Input::text(answer.to_json()), instance, reading);
  for (const auto& given : {std::optional(claim), std::optional<Claim>()}) {
    const Verdict verdict = judge(instance, given, Input::text(vipr), reading);
    EXPECT_TRUE(verdict.confirms_everything());
    EXPECT_EQ(verdict.confirms_no_solution, answer.status == Status::unsatisfiable);
    if (!answer.has_solution()) continue;
    EXPECT_EQ(verdict.value, answer.value);
    EXPECT_EQ(verdict.confirmed_bound, answer.bound());
  }
  return vipr;
}

std::string expect_proved(const Instance& instance, const Options& options = with_proof()) {
  const Answer answer = proved(instance, options);
  EXPECT_THAT(answer.status, testing::AnyOf(Status::optimal, Status::unsatisfiable));
  return expect_confirmed(instance, answer);
}

Weight optimum_without_proof(const SystemInstance& instance) {
  return solve(instance.system(), {.time_limit = 0}).value;
}

bool has(const std::string& vipr, std::string_view part) {
  return vipr.find(part) != std::string::npos;
}

/// Its split gives a bound, as only the root of a tree does besides, and there from an assumption.
bool has_restart(std::string_view vipr) {
  while (!vipr.empty()) {
    const std::string line(take_line(vipr));
    if (!has(line, "{ uns") || has(line, " L -1 0 {")) continue;
    Words indices(std::string_view(line).substr(line.find("uns") + 3));
    const std::string_view outcome = indices.next();
    if (outcome != indices.next()) return true;
  }
  return false;
}

/// Rows "u v" and then so many numbers up to `most`.
std::string random_rows(Random& random, unsigned vertices, unsigned count, unsigned numbers,
                        int least, int most) {
  TextWriter out;
  for (unsigned row = 0; row < count; ++row) {
    const unsigned u = random.below(vertices);
    out << 'v' << u << " v" << (u + 1 + random.below(vertices - 1)) % vertices;
    for (unsigned i = 0; i < numbers; ++i)
      out << ' ' << least + static_cast<int>(random.below(most - least + 1));
    out << '\n';
  }
  return out.take_text();
}

TEST(ProofWriting, ProvesTheOptimumOfEverySmallPacking) {
  for (unsigned seed = 0; seed < 600; ++seed) {
    SCOPED_TRACE(seed);
    Model model = varied_model(seed);
    if (seed % 7 == 0 && model.row_count() > 0) model.capacities[0] = 0;
    if (seed % 11 == 0) model.weights[0] = 0;
    const auto instance = instance_of(model);
    Options options = with_proof(seed);
    if (seed % 4 == 0) options.without = {"cuts", "cliques"};
    EXPECT_EQ(confirmed_by(expect_proved(*instance, options), *instance),
              brute_force_optimum(model));
  }
}

TEST(ProofWriting, MidSizedPackingsReachCutsAndBranching) {
  unsigned with_cuts = 0;
  unsigned with_trees = 0;
  for (unsigned seed = 0; seed < 45; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const auto instance = instance_of(random_packing(
        random, 90, 170, 3 + seed % 2, seed % 3 == 0 ? 2 : 1, seed % 5 == 0 ? 1 : 30));
    Options options = with_proof(seed);
    options.threads = seed % 6 == 5 ? 2 : 1;
    if (seed % 3 == 1) options.without = {"cuts"};
    const std::string vipr = expect_proved(*instance, options);
    EXPECT_EQ(confirmed_by(vipr, *instance), optimum_without_proof(*instance));
    with_cuts += has(vipr, " 1/2 ") ? 1 : 0;
    with_trees += has(vipr, " L -1 0 { uns") ? 1 : 0;
  }
  EXPECT_GE(with_cuts, 5U);
  EXPECT_GE(with_trees, 5U);
}

TEST(ProofWriting, PackingsWithFewRowsReachRestarts) {
  unsigned with_restarts = 0;
  for (unsigned seed = 0; seed < 24; ++seed) {
    Random random(seed);
    const Model model = model_with_few_rows(random, 10, 20);
    const auto instance = instance_of(model);
    Options options = with_proof(seed);
    if (seed % 3 > 0) options.without = {"cuts"};
    const std::string vipr = expect_proved(*instance, options);
    EXPECT_EQ(confirmed_by(vipr, *instance), optimum_over_rows(model)) << seed;
    with_restarts += has_restart(vipr) ? 1 : 0;
  }
  EXPECT_GE(with_restarts, 5U);
}

TEST(ProofWriting, ARunThatIsStoppedAnywhereProvesTheBoundThatItStates) {
  unsigned unfinished = 0;
  for (unsigned seed = 0; seed < 8; ++seed) {
    Random random(seed);
    Stop never;
    Reading reading(never);
    const std::unique_ptr<SystemInstance> instance =
        seed % 2 == 0 ? instance_of(random_packing(random, 50, 80, 3, 1, 1 + 3 * seed))
                      : read_bmatch(Input::text(random_rows(random, 41, 90, 1, 5, 9)),
                                    {.weighted = seed % 4 == 1}, reading);
    const Weight optimum = optimum_without_proof(*instance);
    for (std::uint64_t polls = 1; polls < 300'000; polls += 1 + polls / 4) {
      SCOPED_TRACE(testing::Message() << seed << " at " << polls);
      Stop stop = Stop::at_poll(polls);
      const Answer answer = instance->solve(with_proof(), {}, stop);
      EXPECT_GE(confirmed_by(expect_confirmed(*instance, answer), *instance), optimum);
      if (answer.status == Status::optimal) break;
      ++unfinished;
    }
  }
  EXPECT_GE(unfinished, 100U);
}

TEST(ProofWriting, ProvesMatchingsByTheirOddSetsAlone) {
  unsigned with_sets = 0;
  for (unsigned seed = 0; seed < 400; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const unsigned vertices = 3 + random.below(seed % 10 == 0 ? 300 : 20);
    GraphSettings settings{.capacity = 1 + seed % 3, .weighted = seed % 2 == 0};
    const auto rows = random_rows(random, vertices, vertices * (1 + random.below(4)), 1,
                                  seed % 8 == 0 ? -3 : 7, 12);
    Stop never;
    Reading reading(never);
    Options options = with_proof();
    options.without = {"lp"};
    options.work_limit = 100'000'000;
    const std::string vipr =
        expect_proved(*read_bmatch(Input::text(rows), settings, reading), options);
    with_sets += vipr.find("{ rnd") != vipr.rfind("{ rnd") ? 1 : 0;
  }
  EXPECT_GE(with_sets, 50U);
}

TEST(ProofWriting, ProvesAssignmentsAndThatThereIsNone) {
  unsigned refuted = 0;
  for (unsigned seed = 0; seed < 200; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    GraphSettings settings{.capacity = 1 + seed % 2, .bipartite = seed % 3 == 0, .weighted = true};
    settings.assignment = {
        .minimum = seed % 5 == 0 ? 0U : 1U, .minimize = seed % 4 < 2, .most_edges = seed % 5 == 0};
    Stop never;
    Reading reading(never);
    const auto instance =
        read_bmatch(Input::text(random_rows(random, 8, 14, 1, -5, 20)), settings, reading);
    const Answer answer = proved(*instance);
    expect_confirmed(*instance, answer);
    EXPECT_NE(answer.status, Status::feasible);
    refuted += answer.status == Status::unsatisfiable ? 1 : 0;
  }
  EXPECT_GE(refuted, 10U);
}

TEST(ProofWriting, ProvesTimedMatchingsAndClasses) {
  for (unsigned seed = 0; seed < 150; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const Input rows = Input::text(random_rows(random, 9, 60, 1, 1, 8));
    TimedSettings settings{.weigh_by_labels = seed % 5 == 0, .bipartite = seed % 7 == 0};
    if (seed % 5 == 1) settings.delta = 2;
    if (seed % 5 == 2) settings.gamma = 1;
    settings.capacity = seed % 3 == 0 ? 2 : 1;
    Stop never;
    Reading reading(never);
    expect_proved(*read_timed(rows, settings, reading));
    const GraphSettings graph{.capacity = 3, .columns = "u=1,v=2,class=3"};
    expect_proved(*read_matchoid(rows, {graph, 1 + seed % 2}, reading));
  }
}

TEST(ProofWriting, ALibraryCallSavesItsProof) {
  const Sandbox box;
  const Answer answer = solve_bmatch(Input::text("a b\nb c\na c\n"), {}, with_proof());
  save_proof(*answer.proof, box.path() / "p");
  EXPECT_THAT(box.read("p"), testing::HasSubstr("RTP range 1 1\n"));
  EXPECT_THROW(save_proof(*answer.proof, box.path() / "none" / "p"), Error);
}

TEST(ProofWriting, NamesAndWeightsAreThoseOfTheInput) {
  Stop never;
  Reading reading(never);
  const auto instance = read_bmatch(
      Input::text(
          "u,v,weight\n\"Ada L\",\"B,(o)%\",1.5\n\"B,(o)%\",Zoë@1,0.25\nZoë@1,\"D\ne\",-2\n"),
      {.weighted = true}, reading);
  const std::string vipr = expect_proved(*instance);
  EXPECT_THAT(vipr,
              testing::HasSubstr("\nx(Ada%20L,B%2C(o)%25)\nx(B%2C(o)%25,Zoë@1)\nx(Zoë@1,D%0Ae)\n"));
  EXPECT_THAT(vipr, testing::HasSubstr("OBJ max\n3 0 3/2 1 1/4 2 -2\n"));
  EXPECT_THAT(vipr, testing::HasSubstr("RTP range 3/2 3/2\n"));
  expect_proved(*read_bmatch(Input::text("a b 3e30\nb c 1e30\n"), {.weighted = true}, reading));
  expect_proved(*read_system(Input::text(R"({"edges": []})"), {}, reading));
}

}  // namespace
}  // namespace locis::test

#include "locis/maxsat_solver.hpp"

#include <map>
#include <stdexcept>

#include <gmock/gmock.h>

#include "core/support/lists.hpp"
#include "locis/front_ends.hpp"
#include "tests/reductions/maxsat/stated_formula.hpp"
#include "tests/support/attempt.hpp"
#include "tests/support/errors.hpp"

namespace locis::test {
namespace {

using detail::Random;
using testing::HasSubstr;

std::optional<std::uint64_t> cost_in(const Answer& answer) { return answer.assignment->cost; }

/// Makes each random change on a solver and on the plain statement of its problem.
class CallSequence {
 public:
  CallSequence(std::uint64_t seed, unsigned variables) : random_(seed), variables_(variables) {
    heaviest_ = std::array<std::uint64_t, 4>{1, 4, 1000, std::uint64_t{1} << 57}[seed % 4];
  }

  void change(double chance_of_hard) {
    // Later clauses bring variables that the solver has not seen yet.
    const unsigned known = std::min<unsigned>(variables_, 3 + stated.clauses.size());
    if (random_.chance(chance_of_hard)) {
      if (random_.chance(0.15)) return add_limit();
      stated.clauses.push_back({random_literals(random_, 2 + random_.below(2), known), {}});
      return solver.add_hard(stated.clauses.back().literals);
    }
    const std::uint64_t weight = random_.chance(0.1) ? 0 : 1 + random_.next() % heaviest_;
    if (!handles_.empty() && (handles_.size() >= 100 || random_.chance(0.3))) {
      const MaxsatSolver::Handle handle = handles_[random_.below(handles_.size())];
      stated.clauses[handle - 1].weight = weight;
      return solver.set_weight(handle, weight);
    }
    const unsigned size = random_.chance(0.02) ? 0 : random_.chance(0.6) ? 1 : 2 + random_.below(2);
    stated.clauses.push_back({random_literals(random_, size, known), weight});
    handles_.push_back(solver.add_soft(stated.clauses.back().literals, weight));
  }

  /// They often repeat or extend the last ones, since the solver then builds on its last bound.
  const std::vector<int>& assumptions() {
    if (random_.chance(0.5)) assumptions_.clear();
    for (const int literal : random_literals(random_, random_.below(3), variables_))
      assumptions_.push_back(literal);
    return assumptions_;
  }

  Options options() {
    const auto work = static_cast<std::uint64_t>(random_.log_uniform(1, 300'000));
    Options options = with_work_limit(random_.chance(0.4) ? work : 0);
    if (random_.chance(0.2))
      options.algorithm = Algorithm::exact;
    else if (random_.chance(0.15))
      options.without = {"cores"};
    return options;
  }

  MaxsatSolver solver;
  StatedFormula stated;

 private:
  void add_limit() {
    std::vector<std::uint32_t> order = detail::all_below(variables_);
    random_.shuffle(order);
    order.resize(random_.below(std::min(variables_, 9U) + 1));
    std::vector<int> literals;
    for (const std::uint32_t place : order)
      literals.push_back(static_cast<int>(place + 1) * (random_.chance(0.7) ? 1 : -1));
    stated.limits.emplace_back(literals, literals.size() / 3 + random_.below(4));
    solver.add_at_most(literals, stated.limits.back().second);
  }

  Random random_;
  unsigned variables_;
  std::uint64_t heaviest_;
  std::vector<MaxsatSolver::Handle> handles_;
  std::vector<int> assumptions_;
};

TEST(MaxsatSolver, TellsTheTruthInRandomSequencesOfCalls) {
  constexpr unsigned kVariables = 9;
  std::map<Status, int> seen;
  for (std::uint64_t seed = 0; seed < 300 && !HasFailure(); ++seed) {
    CallSequence calls(seed, kVariables);
    for (int call = 0; call < 25; ++call) {
      SCOPED_TRACE(std::to_string(seed) + ", call " + std::to_string(call));
      for (std::uint64_t left = call == 0 ? seed % 30 : (seed + call) % 4; left > 0; --left)
        calls.change(0.25);
      const std::vector<int> assumptions = calls.assumptions();
      const Options options = calls.options();
      const Answer answer = calls.solver.solve(assumptions, options);
      const std::vector<std::uint64_t> costs = calls.stated.all_costs(kVariables, assumptions);
      ++seen[answer.status];
      if (answer.has_solution()) {
        ASSERT_EQ(calls.stated.cost_of(answer.assignment->values, assumptions), cost_in(answer));
        ASSERT_EQ(answer.status == Status::optimal,
                  answer.assignment->lower_bound == cost_in(answer));
      }
      ASSERT_TRUE(costs.empty() || (answer.status != Status::unsatisfiable &&
                                    answer.assignment->lower_bound <= costs[0]));
      if (options.work_limit > 0) continue;
      ASSERT_EQ(answer.status, costs.empty() ? Status::unsatisfiable : Status::optimal);
    }
  }
  for (const Status status :
       {Status::optimal, Status::feasible, Status::unsatisfiable, Status::unknown})
    EXPECT_GT(seen[status], 100);
}

TEST(MaxsatSolver, AgreesWithANewSolverPastTheReachOfBruteForce) {
  for (std::uint64_t seed = 0; seed < 6 && !HasFailure(); ++seed) {
    CallSequence calls(seed, 40);
    for (int call = 0; call < 40; ++call) {
      for (int left = call == 0 ? 150 : 12; left > 0; --left) calls.change(call == 0 ? 0.3 : 0.03);
      const std::vector<int> assumptions = calls.assumptions();
      Formula formula;
      for (const auto& [literals, weight] : calls.stated.clauses)
        weight ? formula.add_soft(literals, *weight) : formula.add_hard(literals);
      MaxsatSolver fresh(formula);
      for (const auto& [literals, most] : calls.stated.limits) fresh.add_at_most(literals, most);
      const Options options = with_work_limit(0);
      const Answer kept = calls.solver.solve(assumptions, options);
      ASSERT_EQ(cost_in(kept), cost_in(fresh.solve(assumptions, options)))
          << seed << ", call " << call;
    }
  }
}

/// At most half of so many wishes can come true.
std::vector<MaxsatSolver::Handle> add_wishes(MaxsatSolver& solver, int count) {
  std::vector<int> wishes;
  std::vector<MaxsatSolver::Handle> handles;
  for (int wish = 1; wish <= count; ++wish) {
    wishes.push_back(wish);
    handles.push_back(solver.add_soft({wish}));
  }
  solver.add_at_most(wishes, count / 2);
  return handles;
}

TEST(MaxsatSolver, KeepsItsCoresWhenWeightsChange) {
  MaxsatSolver solver;
  const std::vector<MaxsatSolver::Handle> handles = add_wishes(solver, 14);
  Options options = with_work_limit(0);
  options.stats = true;
  const Answer first = solver.solve({}, options);
  EXPECT_EQ(cost_in(first), 7U);
  for (const MaxsatSolver::Handle handle : handles) solver.set_weight(handle, 3);
  const Answer second = solver.solve({}, options);
  EXPECT_EQ(second.status, Status::optimal);
  EXPECT_EQ(cost_in(second), 21U);
  EXPECT_LT(20 * stats_of(*second.engines, "cores").work, stats_of(*first.engines, "cores").work);
  EXPECT_TRUE(solver.solve({}, options).engines->empty());
}

TEST(MaxsatSolver, TakesDecimalWeightsAndAFormulaToBeginWith) {
  MaxsatSolver solver(read_formula(Input::text("h -1 -2 0\n0.5 1 0\n0.25 2 0\n")));
  EXPECT_THAT(solver.solve().to_json(), HasSubstr("\"cost\": 0.25,"));
  solver.set_weight(3, 2);
  EXPECT_THAT(solver.solve().to_json(), HasSubstr("\"cost\": 0.5,"));
  solver.set_weight(2, 7);
  const Answer whole = solver.solve();
  EXPECT_EQ(cost_in(whole), 2U);
  EXPECT_EQ(whole.value, Amount{7});
  EXPECT_EQ(whole.assignment->values, "10");
}

TEST(MaxsatSolver, RefusesMisuseAndStaysUsable) {
  constexpr std::int64_t kHeaviest = std::numeric_limits<std::int64_t>::max();
  MaxsatSolver solver;
  solver.add_hard({-1, -2});
  const MaxsatSolver::Handle first = solver.add_soft({1}, 3);
  solver.add_soft({2}, 2);
  Options meddling;
  meddling.on_progress = [&](const Progress&) { solver.add_hard({-1}); };
  const std::vector<std::pair<std::function<void()>, std::string>> cases{
      {[&] { solver.solve({}, meddling); }, "busy with another call"},
      {[&] {
         solver.add_hard({-1, 0});
       },
       "clause 4 holds 0"},
      {[&] { solver.add_hard({std::numeric_limits<int>::min()}); }, "past the limit"},
      {[&] { solver.add_soft({-1}, -5); }, "the weight -5 of clause 4 is negative"},
      {[&] { solver.add_soft({0}, 5); }, "clause 4 holds 0"},
      {[&] { solver.set_weight(first, std::uint64_t{kHeaviest} + 1); }, "above 2^63 - 1"},
      {[&] { solver.set_weight(1, 5); }, "clause 1 is hard"},
      {[&] { solver.set_weight(0, 5); }, "there is no clause 0"},
      {[&] { solver.set_weight(4, 5); }, "there is no clause 4; the solver has 3 clauses"},
      {[&] {
         solver.add_at_most({1, 7, -1}, 0);
       },
       "has variable 1 twice"},
      {[&] {
         solver.add_at_most({1, 0}, 0);
       },
       "add_at_most holds 0"},
      {[&] {
         solver.solve({7, 0});
       },
       "assumptions holds 0"},
      {[&] { solver.solve({}, {.algorithm = Algorithm::greedy}); }, "use auto or exact"},
      {[&] { solver.solve({}, {.time_limit = -1}); }, "the time limit"},
      {[&] { solver.solve({}, {.without = {"luck"}}); }, "no engine"},
      {[&] { solver.solve({}, {.proof = true}); }, "no proof"},
  };
  for (const auto& [misuse, message] : cases) {
    EXPECT_THAT(error_of(misuse), HasSubstr(message));
    const Answer answer = solver.solve();
    EXPECT_EQ(cost_in(answer), 2U) << message;
    EXPECT_EQ(answer.assignment->values, "10") << message;
  }
  solver.set_weight(first, kHeaviest);
  const MaxsatSolver::Handle last = solver.add_soft({2}, kHeaviest);
  EXPECT_THAT(error_of([&] { solver.solve(); }), HasSubstr("of clause 4 makes the weights"));
  solver.set_weight(last, 1);
  EXPECT_EQ(cost_in(solver.solve()), 3U);
}

TEST(MaxsatSolver, OutlivesAnExceptionOfTheCallersOwn) {
  for (int fatal = 0; fatal < 6; ++fatal) {
    MaxsatSolver solver;
    add_wishes(solver, 12);
    Options options;
    options.on_progress = [calls = 0, fatal](const Progress&) mutable {
      if (calls++ == fatal) throw std::range_error("enough");
    };
    EXPECT_THROW(solver.solve({}, options), std::range_error);
    EXPECT_EQ(cost_in(solver.solve()), 6U);
  }
}

/// The formula is so large that its SAT calls run in the background, where a cancelled one is left.
TEST(MaxsatSolver, GoesOnAfterACallThatWasLeftInTheBackground) {
  constexpr int kPigeons = 14;
  constexpr int kSwitch = kPigeons * kPigeons;
  MaxsatSolver solver;
  for (int pigeon = 0; pigeon < kPigeons; ++pigeon) {
    std::vector<int> holes{-kSwitch};
    for (int seat = pigeon * kPigeons + 1; seat < (pigeon + 1) * kPigeons; ++seat) {
      holes.push_back(seat);
      for (int other = seat - kPigeons; other > 0; other -= kPigeons)
        solver.add_hard({-seat, -other});
    }
    solver.add_hard(holes);
  }
  for (int link = kSwitch + 1; link < kSwitch + 160'000; ++link) solver.add_hard({link, link + 1});
  solver.add_soft({kSwitch}, 5);
  Options options = with_work_limit(0);
  options.algorithm = Algorithm::exact;
  for (int round = 0; round < 3; ++round) {
    options.time_limit = 0;
    const Answer easy = solver.solve({-kSwitch, -kSwitch - 1 - 2 * round}, options);
    EXPECT_EQ(easy.status, Status::optimal);
    EXPECT_EQ(cost_in(easy), 5U);
    options.time_limit = 0.1;
    EXPECT_EQ(solver.solve({kSwitch}, options).status, Status::unknown);
  }
}

}  // namespace
}  // namespace locis::test

#include "core/run/scheduler.hpp"

#include <barrier>

#include "tests/support/attempt.hpp"
#include "tests/support/errors.hpp"

namespace locis::test {
namespace {

using namespace detail;

/// Calls its step in each turn, and spends the whole turn.
class Scripted final : public Engine {
 public:
  explicit Scripted(std::function<bool()> step) : step_(std::move(step)) {}
  bool take_turn(std::uint64_t work, Stop& stop) override {
    stop.spend(work);
    return step_();
  }

 private:
  std::function<bool()> step_;
};

EngineFactory scripted(const std::function<bool()>& step = [] { return true; }) {
  return {[step](Stop&) { return std::make_unique<Scripted>(step); }};
}

class Scheduling : public testing::Test {
 protected:
  static constexpr std::uint64_t kTurn = 10'000;

  Scheduling() { run.statistics = &statistics; }
  Scheduler new_scheduler() { return {incumbent, run, {kTurn, 0}}; }
  double turns_of(std::string_view name) const {
    return static_cast<double>(stats_of(statistics.engines(), name).work) / kTurn;
  }

  Statistics statistics;
  detail::Run run;
  SetIncumbent incumbent;
  Stop stop;
};

TEST_F(Scheduling, WorkFollowsTheShares) {
  Scheduler scheduler = new_scheduler();
  scheduler.add(EngineId::lp, {3, 3}, scripted());
  scheduler.add(EngineId::dive, {1, 1}, scripted());
  scheduler.add(EngineId::regions, {0, 0}, scripted());
  EXPECT_TRUE(scheduler.take_turn(400 * kTurn, stop));
  EXPECT_NEAR(turns_of("lp") / turns_of("dive"), 3, 0.1);
  EXPECT_EQ(turns_of("regions"), 0);
}

TEST_F(Scheduling, OnlyAnEngineThatGainsKeepsItsFullShare) {
  Scheduler scheduler = new_scheduler();
  scheduler.add(EngineId::annealing, {4, 1}, scripted([&] {
                  incumbent.offer(std::vector<EdgeId>(), incumbent.value() + 1);
                  return true;
                }));
  scheduler.add(EngineId::dive, {4, 1}, scripted());
  scheduler.take_turn(2000 * kTurn, stop);
  EXPECT_NEAR(turns_of("annealing") / turns_of("dive"), 4, 0.2);
  EXPECT_EQ(stats_of(statistics.engines(), "annealing").value_improvements, incumbent.value());
  EXPECT_EQ(stats_of(statistics.engines(), "dive").value_improvements, 0U);
}

TEST_F(Scheduling, TheSearchWithTheLatestSolutionLeadsOnceAllWereTried) {
  Scheduler scheduler = new_scheduler();
  scheduler.add(EngineId::annealing, {1, 1, 10}, scripted([&] {
                  incumbent.offer(std::vector<EdgeId>(), incumbent.value() + 1);
                  return true;
                }));
  scheduler.add(EngineId::dive, {1, 1, 10}, scripted());
  scheduler.take_turn(6 * kTurn, stop);
  EXPECT_NEAR(turns_of("annealing"), turns_of("dive"), 1.1);
  scheduler.take_turn(2000 * kTurn, stop);
  EXPECT_NEAR(turns_of("annealing") / turns_of("dive"), 10, 0.5);
}

TEST_F(Scheduling, AnEngineThatWaitsSavesUpNoTurns) {
  Scheduler scheduler = new_scheduler();
  bool is_ready = false;
  scheduler.add(EngineId::lp, {}, scripted());
  scheduler.add(EngineId::dive, {}, {scripted().create, [&] { return is_ready; }});
  scheduler.take_turn(100 * kTurn, stop);
  EXPECT_EQ(turns_of("dive"), 0);
  is_ready = true;
  scheduler.take_turn(100 * kTurn, stop);
  EXPECT_NEAR(turns_of("dive"), 50, 2);
}

TEST_F(Scheduling, EndsWhenSettledOrWhenNoEngineCanGoOn) {
  Scheduler idle = new_scheduler();
  idle.add(EngineId::lp, {}, scripted([] { return false; }));
  idle.add(EngineId::dive, {}, {[](Stop&) { return nullptr; }});
  idle.add(EngineId::regions, {}, {scripted().create, [] { return false; }});
  EXPECT_FALSE(idle.take_turn(Stop::kUnlimited, stop));
  EXPECT_FALSE(incumbent.settled());

  Scheduler proving = new_scheduler();
  proving.add(EngineId::cores, {}, scripted([&] {
                incumbent.close();
                return true;
              }));
  EXPECT_FALSE(proving.take_turn(Stop::kUnlimited, stop));
  EXPECT_EQ(stats_of(statistics.engines(), "cores").bound_improvements, 1U);
}

TEST_F(Scheduling, ANestedRunKeepsItsStateAndItsOwnStatistics) {
  int created = 0;
  Scheduler outer = new_scheduler();
  outer.add(EngineId::packing_handoff, {}, {[&](Stop&) {
              ++created;
              auto inner = std::make_unique<Scheduler>(incumbent, run, TurnLength{kTurn, 0});
              inner->add(EngineId::lp, {}, scripted());
              return inner;
            }});
  outer.take_turn(100 * kTurn, stop);
  EXPECT_EQ(created, 1);
  EXPECT_NEAR(turns_of("lp"), 100, 3);
  EXPECT_LT(turns_of("packing-handoff"), 2);
}

// Each engine waits in its turn for the others, so this ends only if all three have a thread.
TEST_F(Scheduling, IdleThreadsEnterNestedRunsAndTakeSpareEngines) {
  std::barrier together(3);
  const auto meet = [&, is_first = true]() mutable {
    if (std::exchange(is_first, false)) return true;
    together.arrive_and_wait();
    return false;
  };
  Scheduler outer = new_scheduler();
  outer.add(std::nullopt, {}, {[&](Stop&) {
              auto inner = std::make_unique<Scheduler>(incumbent, run, TurnLength{kTurn, 0});
              inner->add(EngineId::lp, {}, scripted(meet));
              inner->add(EngineId::dive, {}, scripted(meet));
              inner->add(EngineId::regions, {0, 0}, scripted(meet));
              return inner;
            }});
  run_to_end(outer, 4, stop);
  EXPECT_EQ(turns_of("regions"), 2);
}

TEST_F(Scheduling, AnExceptionOnOneThreadEndsAll) {
  Scheduler scheduler = new_scheduler();
  scheduler.add(EngineId::lp, {}, scripted());
  scheduler.add(EngineId::dive, {}, scripted([]() -> bool { throw Error("broken"); }));
  EXPECT_EQ(error_of([&] { run_to_end(scheduler, 2, stop); }), "broken");
}

TEST(Incumbent, ABoundPastTheCutoffStopsThere) {
  SetIncumbent incumbent;
  incumbent.offer(std::vector<EdgeId>{0}, 3);
  incumbent.tighten_cutoff(7);
  incumbent.tighten_past_cutoff(9);
  EXPECT_EQ(incumbent.gap(), 2U);
  incumbent.tighten_past_cutoff(1);
  EXPECT_TRUE(incumbent.settled());
  EXPECT_EQ(incumbent.bound(), 7);
  EXPECT_EQ(incumbent.value(), 3);
}

#ifndef NDEBUG
TEST(IncumbentDeathTest, ABoundBelowTheValueIsCaught) {
  SetIncumbent incumbent;
  incumbent.offer(std::vector<EdgeId>{0}, 3);
  EXPECT_DEATH(incumbent.tighten(2), "better");
}
#endif

}  // namespace
}  // namespace locis::test

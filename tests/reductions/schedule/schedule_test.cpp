// What the tests of the demands leave open: larger schedules, tables, and the check of a plan.
#include "reductions/schedule/schedule.hpp"

#include <map>
#include <set>

#include <gmock/gmock.h>

#include "core/support/random.hpp"
#include "reductions/readers.hpp"
#include "tests/support/errors.hpp"

namespace locis::test {
namespace {

using detail::numbered;
using detail::Random;
using testing::HasSubstr;

struct Fair {
  Fair(unsigned seed, unsigned people, unsigned slots, unsigned wishes_each) {
    Random random(seed);
    std::string busy = "name,slot\n";
    for (unsigned person = 0; person < people; ++person) {
      for (unsigned wish = 0; wish < wishes_each; ++wish) {
        const unsigned other = (person + 1 + random.below(people - 1)) % people;
        wishes.add_edge(
            {.ends = {numbered("p", person), numbered("p", other)}, .weight = 1 + random.below(5)});
      }
      for (unsigned slot = 1; slot <= slots; ++slot) {
        if (random.chance(0.2)) busy += numbered(numbered("p", person) + ",", slot) + "\n";
      }
    }
    settings.slots = std::to_string(slots);
    settings.busy = Input::text(busy);
  }

  Network wishes;
  ScheduleSettings settings;
};

TEST(Schedule, TheBoundOfThePairsAgreesWithThePackingSolverAlone) {
  for (unsigned seed = 0; seed < 120; ++seed) {
    SCOPED_TRACE(seed);
    Fair fair(seed, 14, 3 + seed % 2, 2);
    if (seed % 2 == 0) fair.settings.tables = 2 + seed % 3;
    if (seed % 3 == 0) fair.settings.demands.fair = 1 + seed % 2;
    if (seed % 5 == 0) fair.settings.meetings = 2;
    if (seed % 7 == 0) fair.settings.gap = "1";
    if (seed % 11 == 0) fair.settings.capacity = 2;
    const Answer answer =
        solve_schedule(fair.wishes, fair.settings, {.time_limit = 0, .seed = seed});
    const Answer plain =
        solve_schedule(fair.wishes, fair.settings, {.time_limit = 0, .without = {"pair-matching"}});
    ASSERT_EQ(answer.status, Status::optimal);
    EXPECT_EQ(answer.value, plain.value);
    EXPECT_EQ(answer.served, plain.served);
  }
}

TEST(Schedule, ColouringAloneSettlesALargeFair) {
  for (unsigned seed = 0; seed < 3; ++seed) {
    Fair fair(seed, 200, 16, 9);
    if (seed > 0) fair.settings.tables = 40 * seed;
    const Answer answer = solve_schedule(
        fair.wishes, fair.settings, {.time_limit = 0, .work_limit = 1'000'000'000, .stats = true});
    EXPECT_EQ(answer.status, Status::optimal);
    for (const EngineStats& engine : *answer.engines) EXPECT_NE(engine.name, "lp");
  }
}

TEST(Schedule, ARepairMovesOnlyWhatItMustAndKeepsTheTables) {
  Fair fair(1, 40, 6, 4);
  fair.settings.tables = 10;
  const Answer first = solve_schedule(fair.wishes, fair.settings);
  fair.settings.capacities = Input::capacities({{.name = "p7", .meetings = 0}});
  fair.settings.demands.keep = Input::text(first.to_json());
  const Answer second = solve_schedule(fair.wishes, fair.settings);
  const auto meetings_of = [](const Solution& plan) {
    std::set<std::tuple<std::string_view, std::string_view, std::int64_t, std::uint32_t>> meetings;
    for (std::size_t edge = 0; edge < plan.size(); ++edge) {
      if (plan.end(edge, 0) != "p7" && plan.end(edge, 1) != "p7")
        meetings.emplace(plan.end(edge, 0), plan.end(edge, 1), *plan.time(edge), *plan.table(edge));
    }
    return meetings;
  };
  const auto unaffected = meetings_of(first.solution);
  ASSERT_LT(unaffected.size(), first.solution.size());
  EXPECT_EQ(second.status, Status::optimal);
  EXPECT_TRUE(std::ranges::includes(meetings_of(second.solution), unaffected));
  EXPECT_EQ(second.changes->kept, unaffected.size());
  EXPECT_EQ(second.changes->dropped.size(), first.solution.size() - unaffected.size());
}

TEST(Schedule, EachHostKeepsOneTableIfThereAreEnough) {
  for (const auto sides : {Network::Sides::one, Network::Sides::two}) {
    Random random(1);
    Network wishes(sides);
    for (unsigned wish = 0; wish < 90; ++wish) {
      // The last teacher has fewer meetings than the parents.
      const unsigned teacher = wish < 2 ? 5 : random.below(5);
      wishes.add_edge(
          {.ends = {numbered("parent ", random.below(12)), numbered("teacher ", teacher)}});
    }
    const Solution plan = solve_schedule(wishes, {.slots = "12", .tables = 6}).solution;
    std::set<std::pair<std::string_view, std::uint32_t>> seats;
    for (std::size_t edge = 0; edge < plan.size(); ++edge)
      seats.emplace(std::max(plan.end(edge, 0), plan.end(edge, 1)), *plan.table(edge));
    EXPECT_EQ(seats.size(), 6U);
  }
}

TEST(Schedule, HostsWhoAreNeverThereTogetherShareATable) {
  const std::vector<bool> is_guest{false, false, false, true, true, true, true, true, true};
  std::vector<detail::Meeting> meetings{{{0, 3}, {0, 1}}, {{1, 4}, {0, 1}}, {{1, 5}, {1, 2}},
                                        {{2, 6}, {1, 2}}, {{0, 7}, {2, 3}}, {{1, 8}, {2, 3}}};
  number_tables(meetings, 2, 9, is_guest);
  std::map<VertexId, std::set<std::uint32_t>> tables;
  for (const detail::Meeting& meeting : meetings) tables[meeting.people[0]].insert(meeting.table);
  EXPECT_EQ(tables, (std::map<VertexId, std::set<std::uint32_t>>{{0, {2}}, {1, {1}}, {2, {2}}}));
}

TEST(Schedule, TheCheckNamesEachRuleThatAPlanBreaks) {
  detail::Stop never;
  detail::Reading reading(never);
  const auto instance = read_schedule(Input::text("a,b\na,c\na,d\nc,d\ne,f\n"),
                                      {.slots = "5",
                                       .busy = Input::text("name,slot\nb,2\n"),
                                       .tables = 2,
                                       .meetings = 2,
                                       .gap = "1"},
                                      reading);
  struct Row {
    const char* one;
    const char* other;
    std::int64_t slot;
    std::uint32_t table = 0;
  };
  const auto fault_in = [&](const std::vector<Row>& rows) {
    Solution plan;
    for (const Row& row : rows) {
      plan.add_end(row.one);
      plan.add_end(row.other);
      plan.close_edge({}, row.slot);
      plan.add_table(row.table);
    }
    return error_of([&] { instance->verify(plan); });
  };
  EXPECT_EQ(fault_in({{"b", "a", 1, 1}, {"c", "d", 1, 2}, {"a", "c", 3, 1}}), "no error");
  EXPECT_THAT(fault_in({{"b", "c", 1}}), HasSubstr("is no edge"));
  EXPECT_THAT(fault_in({{"a", "b", 6}}), HasSubstr("is no edge"));
  EXPECT_THAT(fault_in({{"a", "b", 2}}), HasSubstr("\"b\" is not free"));
  EXPECT_THAT(fault_in({{"a", "b", 1}, {"b", "a", 4}}), HasSubstr("meets twice"));
  EXPECT_THAT(fault_in({{"a", "b", 1}, {"a", "c", 2}}),
              HasSubstr("\"a\" has more than 1 meeting at one time, if the gap counts"));
  EXPECT_THAT(fault_in({{"a", "b", 1}, {"a", "c", 3}, {"a", "d", 5}}),
              HasSubstr("has 3 meetings, and may have 2"));
  EXPECT_THAT(fault_in({{"a", "b", 1}, {"c", "d", 1}, {"e", "f", 1}}),
              HasSubstr("the event has more than 2 meetings"));
  EXPECT_THAT(fault_in({{"a", "b", 1, 2}, {"c", "d", 1, 2}}),
              HasSubstr("table 2 has more than 1 meeting"));
  EXPECT_THAT(fault_in({{"a", "b", 1, 3}}), HasSubstr("there is no table 3"));
}

TEST(Schedule, TooManyPossibleMeetingsAreRefusedBeforeTheyAreMade) {
  const Fair fair(1, 200, 1, 2);
  EXPECT_THAT(error_of([&] { solve_schedule(fair.wishes, {.slots = "100000"}); }),
              HasSubstr("possible meetings, past the limit of 5000000"));
}

}  // namespace
}  // namespace locis::test

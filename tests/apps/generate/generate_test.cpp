#include <gmock/gmock.h>

#include "tests/support/program.hpp"

namespace locis::test {
namespace {

using testing::AllOf;
using testing::HasSubstr;

std::string answer(const std::string& family, const std::string& command) {
  const Outcome outcome = Sandbox().run("locis generate " + family + " | locis " + command +
                                        " - --json --work-limit 1e7");
  EXPECT_EQ(outcome.status, 0) << outcome.err;
  EXPECT_THAT(outcome.out, HasSubstr("\"warnings\": []"));
  return outcome.out;
}

TEST(Generate, TheTightExamplesMeetTheirRatios) {
  EXPECT_THAT(answer("tight-fixed-order --vertices 12", "system --algorithm fixed-order"),
              AllOf(HasSubstr("\"value\": 1,"), HasSubstr("\"ratio\": 11,")));
  EXPECT_THAT(answer("tight-fixed-order --vertices 12", "system"), HasSubstr("\"value\": 11,"));
  EXPECT_THAT(answer("tight-greedy --vertices 12", "system --algorithm greedy"),
              AllOf(HasSubstr("\"value\": 11,"), HasSubstr("\"ratio\": 6,")));
  EXPECT_THAT(answer("tight-greedy --vertices 12", "system"), HasSubstr("\"value\": 66,"));
}

TEST(Generate, EachFamilyHasTheSizeAndWidthAskedFor) {
  EXPECT_THAT(
      answer("degenerate --vertices 200 --degeneracy 5 --max-weight 9", "bmatch --weighted"),
      HasSubstr(R"({"vertices": 200, "edges": 985, "degeneracy": 5})"));
  EXPECT_THAT(answer("hypergraph --vertices 100 --width 4 --size 4", "bmatch --format hmetis"),
              HasSubstr(R"({"vertices": 100, "edges": 132, "degeneracy": 4})"));
  EXPECT_THAT(
      answer("ksat --variables 20 --clauses 100 --size 5 --hard 10 --max-weight 7", "maxsat"),
      HasSubstr(R"({"vertices": 120, "edges": 500,)"));
  EXPECT_THAT(answer("matchoid --vertices 20 --edges 300 --size 3", "matchoid"),
              HasSubstr(R"({"vertices": 20, "edges": 300,)"));
  EXPECT_THAT(answer("contacts --vertices 5 --rows 900 --max-duration 4", "timed"),
              HasSubstr(R"({"vertices": 5, "edges": 10,)"));
}

TEST(Generate, SkewMakesHubs) {
  const auto rows_of_first = [](const std::string& skew) {
    return std::stoi(
        Sandbox().run("locis generate contacts --skew " + skew + " | grep -c '^1,'").out);
  };
  EXPECT_GT(rows_of_first("2"), 10 * rows_of_first("1"));
}

TEST(Generate, TheSeedDecidesTheFile) {
  const Sandbox box;
  for (const std::string family : {"degenerate", "hypergraph", "ksat", "contacts", "matchoid"}) {
    const std::string first = box.run("locis generate " + family + " --seed 5").out;
    EXPECT_TRUE(first == box.run("locis generate " + family + " --seed 5").out) << family;
    EXPECT_TRUE(first != box.run("locis generate " + family + " --seed 6").out) << family;
  }
}

TEST(Generate, RefusesImpossibleSizes) {
  for (const std::string arguments :
       {"ksat --variables 2", "ksat --hard 999", "degenerate --degeneracy 0", "hypergraph --size 1",
        "contacts --vertices 1", "contacts --skew 0", "matchoid --rank 0",
        "tight-greedy --vertices 1e9"}) {
    const Outcome outcome = Sandbox().run("locis generate " + arguments);
    EXPECT_EQ(outcome.status, 2) << arguments;
    EXPECT_EQ(outcome.out, "") << arguments;
    EXPECT_THAT(outcome.err, HasSubstr("must be from")) << arguments;
  }
}

}  // namespace
}  // namespace locis::test

// --start, and a timed capacity on its way through the other commands.
#include <gmock/gmock.h>

#include "tests/support/program.hpp"

namespace locis::test {
namespace {

using testing::HasSubstr;

class StartFlag : public testing::Test {
 protected:
  /// The value or cost of a run that has no work to spend.
  std::string value_without_search(const std::string& arguments) const {
    return box_.run("locis " + arguments + " --work-limit 1 --json | grep -o '\"value\": [^,]*'")
        .out;
  }

  Sandbox box_;
};

TEST_F(StartFlag, EveryFrontEndGoesOnFromItsOwnAnswerInBothForms) {
  box_.write("hyper.hgr", "3 4 1\n2 1 2 3\n5 1 2 3\n1 4\n");
  for (const std::string problem :
       {"timed datasets/meetings.csv --resolution 30m --capacity 2",
        "timed datasets/meetings.csv --resolution 30m --delta 2", "maxsat datasets/seating.wcnf",
        "bmatch datasets/sparring.csv --weighted", "bmatch hyper.hgr --weighted",
        "bmatch datasets/reviewers.csv --weighted --capacity 4 --minimum 2 --minimize",
        "matchoid datasets/reviewers.csv --capacity 2", "system datasets/festival.json"}) {
    SCOPED_TRACE(problem);
    box_.run("locis " + problem + " --output plan.csv --json > plan.json");
    const std::string best = box_.run("grep -o '\"value\": [^,]*' plan.json").out;
    ASSERT_THAT(best, HasSubstr("value"));
    EXPECT_NE(value_without_search(problem), best);
    EXPECT_EQ(value_without_search(problem + " --start plan.csv"), best);
    EXPECT_EQ(value_without_search(problem + " --start plan.json"), best);
  }
  box_.write("ends.csv", "u,v,end3\n3,2,1\n");
  EXPECT_EQ(value_without_search("bmatch hyper.hgr --weighted --start ends.csv"), "\"value\": 5\n");
}

TEST_F(StartFlag, APoorStartIsImprovedAndOnlyASolutionMayOverwriteIt) {
  box_.write("path", "a b\nb c\nc d\n");
  box_.write("plan.csv", "u,v\nc,b\n");
  const Outcome run = box_.run("locis bmatch path --start plan.csv --output plan.csv");
  EXPECT_THAT(run.err, HasSubstr("the start has the value 1"));
  EXPECT_EQ(box_.read("plan.csv"), "u,v\na,b\nc,d\n");
  for (const std::string flag : {"--proof", "--report"}) {
    EXPECT_THAT(box_.run("locis bmatch path --start plan.csv " + flag + " plan.csv").err,
                HasSubstr("plan.csv is the input"));
  }
  box_.write("f.wcnf", "h 1 2 0\n3 -1 0\n1 -2 0\n");
  EXPECT_THAT(box_.run("echo v 10 | locis maxsat f.wcnf --start -").out,
              testing::ContainsRegex("^c read as [^\n]*\no 3\n(.*\n)*o 1\n"));
}

TEST_F(StartFlag, WhatIsNoSolutionIsRefused) {
  box_.write("path", "a b\nb c\nc d\n");
  box_.write("plan.csv", "u,v\na,b\nc,b\n");
  const Outcome crowded = box_.run("locis bmatch path --start plan.csv");
  EXPECT_EQ(crowded.status, 2);
  EXPECT_THAT(crowded.err, HasSubstr("plan.csv: this is no start for the input: at vertex \"b\""));
  EXPECT_THAT(box_.run("locis bmatch path --capacity 2 --start plan.csv --algorithm greedy").err,
              HasSubstr("takes no start"));
  box_.write("f.wcnf", "h 1 2 0\n3 -1 0\n");
  EXPECT_THAT(box_.run("echo v 00 | locis maxsat f.wcnf --start -").err,
              HasSubstr("hard clause 1"));
}

TEST(TimedCapacity, PassesThroughExportAndVerify) {
  const Sandbox box;
  box.write(
      "rooms.csv",
      "from,to,start,end\nIda,Hall,1,5\nJon,Hall,2,6\nKai,Hall,3,7\nLea,Hall,5,8\nLea,Ida,7,9\n");
  box.write("seats.csv", "name,capacity\nHall,2\nKai,0\n");
  const std::string input = " timed rooms.csv --capacities seats.csv --quiet ";
  EXPECT_THAT(box.run("locis export" + input + "--to system | locis system -").out,
              HasSubstr("value        3\nupper bound  3"));
  EXPECT_THAT(box.run("locis export" + input + "--to wcnf | locis maxsat -").out,
              HasSubstr("o 2\nc LB 2"));
  EXPECT_EQ(box.run("locis" + input + "--json --certificate | locis verify" + input +
                    "--solution - --strict")
                .status,
            0);
  EXPECT_THAT(box.run("printf 'Ida,Hall\\nJon,Hall\\nKai,Hall\\n' | locis verify timed rooms.csv "
                      "--capacity 2 --solution -")
                  .out,
              HasSubstr("passes the capacity of 2 at the time label"));
  EXPECT_THAT(box.run("printf 'u,v,time\\nIda,Hall,1\\nHall,Ida,1\\n' | locis verify timed "
                      "rooms.csv --resolution 1 --delta 1 --capacity 2 --solution -")
                  .out,
              HasSubstr("twice"));
}

}  // namespace
}  // namespace locis::test

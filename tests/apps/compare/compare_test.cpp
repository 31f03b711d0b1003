#include <algorithm>
#include <map>

#include <gmock/gmock.h>

#include "tests/support/program.hpp"

namespace locis::test {
namespace {

using testing::ContainsRegex;
using testing::HasSubstr;
using testing::Not;

class Compare : public testing::Test {
 protected:
  Compare() {
    box.write("path", "a b\nb c\nc d\n");
    box.write("triangle", "a b\nb c\nc a\n");
  }

  std::string output_of(const std::string& script) const {
    const Outcome outcome = box.run(script);
    EXPECT_EQ(outcome.status, 0) << script << outcome.err;
    return outcome.out;
  }
  /// The row of a solver that runs this script on the path, whose optimum 2 has the cost 1.
  std::string row_of(const std::string& script, const std::string& flags = "") const {
    box.write("fake", script);
    return output_of("locis compare bmatch path --algorithm auto --with 'bash fake' --json " +
                     flags + " | tail -n 1");
  }

  Sandbox box;
};

TEST_F(Compare, RunsTheAlgorithmsThatApply) {
  const std::string table = output_of("locis compare bmatch path triangle");
  EXPECT_THAT(table, ContainsRegex("\n +auto +optimal +2 +2 +[0-9.]+ +[0-9]+ +1.000 +1.000\n"));
  EXPECT_THAT(table, ContainsRegex("\nbipartite +1 +1 "));
  EXPECT_THAT(table, ContainsRegex("\nexact +2 +2 +2 +2 +1.000 "));
  EXPECT_THAT(output_of("locis compare bmatch triangle --algorithm bipartite --csv"),
              ContainsRegex("inapplicable.*odd cycle"));
  EXPECT_EQ(output_of("locis compare maxsat datasets/seating.wcnf --csv | cut -d, -f3,8"),
            "solver,cost\nauto,4\nexact,4\n");
}

TEST_F(Compare, TheKnownOutsideSolversAgreeWithUsOnEveryFrontEnd) {
  for (const std::string problem :
       {"timed datasets/meetings.csv --resolution 30m", "maxsat datasets/seating.wcnf",
        "bmatch datasets/sparring.csv --weighted", "matchoid datasets/reviewers.csv --capacity 2",
        "system datasets/festival.json"}) {
    EXPECT_THAT(
        output_of("locis compare " + problem +
                  " --algorithm auto --with clasp,toulbar2,z3,cbc"
                  " --with 'locis maxsat {2022}' --csv | tail -n +2 | cut -d, -f5-7 | uniq -c"),
        testing::MatchesRegex(" *6 optimal,[0-9.,]+\n"))
        << problem;
  }
  box.write("none.wcnf", "h 1 2 0\nh -1 0\nh -2 0\n1 1 0\n");
  EXPECT_THAT(output_of("locis compare maxsat none.wcnf --with clasp,toulbar2,z3,cbc --csv"
                        " | tail -n +2 | cut -d, -f5 | uniq -c"),
              testing::MatchesRegex(" *6 unsatisfiable\n"));
}

TEST_F(Compare, OutsideSolversAgreeWithUsOnSignedWeightsAndAssignments) {
  box.write("g.csv", "u,v,weight\na,b,1.5\nb,c,10\nc,d,-2\nd,a,0\na,c,4\nd,e,-0.5\ne,f,-3\n");
  box.write("pairs.csv", "u,v\nc,b\n");
  box.write("decimal.wcnf", "h 1 2 0\n0.5 -1 0\n1.25 -2 0\n");
  const auto rows_of = [&](const std::string& problem) {
    return output_of("locis compare " + problem +
                     " --algorithm auto,exact --with clasp,toulbar2,z3,cbc"
                     " --csv | tail -n +2 | cut -d, -f5-9 | uniq -c | tr -s ' '");
  };
  for (const auto& [flags, row] : std::map<std::string, std::string>{
           {"", "optimal,10,10,,"},
           {"--perfect", "optimal,7,7,,"},
           {"--perfect --minimize", "optimal,-3.5,,,-3.5"},
           {"--most-edges --forbid pairs.csv", "optimal,-3.5,-3.5,,"},
           {"--most-edges --minimize --capacity 2", "optimal,0,,,0"},
           {"--capacity 2 --minimum 1 --minimize --require pairs.csv", "optimal,5,,,5"},
           {"--capacity 2 --perfect", "unsatisfiable,,,,"}}) {
    EXPECT_EQ(rows_of("bmatch g.csv --weighted " + flags), " 6 " + row + "\n") << flags;
  }
  EXPECT_EQ(rows_of("maxsat decimal.wcnf"), " 6 optimal,1.25,1.25,0.5,0.5\n");
}

TEST_F(Compare, RanksAssignmentsByTheirOwnObjective) {
  // The path's edges in order. The outside solver chooses the middle one, or the outer two.
  box.write("path.csv", "u,v,weight\na,b,1\nb,c,5\nc,d,2\n");
  const auto row = [&](const std::string& flags, const std::string& solver) {
    return output_of("locis compare bmatch path.csv --weighted " + flags +
                     " --algorithm auto --json --with 'sh -c \"" + solver +
                     "\"' | locis compare merge - --csv | tail -n 1 | cut -d, -f5-9,13");
  };
  EXPECT_EQ(row("--most-edges", "echo v 010"), "feasible,5,,,,\n");
  EXPECT_EQ(row("--most-edges", "echo s OPTIMUM FOUND; echo v 010"), "wrong,5,5,,,\n");
  EXPECT_EQ(row("--minimize --minimum 1 --capacity 2", "echo v 111"), "feasible,8,,,,2.666667\n");
  EXPECT_EQ(row("--minimize --minimum 1 --capacity 2", "echo s OPTIMUM FOUND; echo v 111"),
            "wrong,8,,,8,2.666667\n");
  EXPECT_EQ(row("--perfect", "echo v 010"), "wrong,,,,,\n");
  EXPECT_EQ(row("--perfect", "echo s UNSATISFIABLE"), "wrong,,,,,\n");
}

TEST_F(Compare, ASolverIsInapplicablePastItsRangeOfWeights) {
  const auto row = [&](const std::string& solver, std::uint64_t weight) {
    box.write("w.wcnf", "h 1 2 0\n1 -1 0\n" + std::to_string(weight) + " -2 0\n");
    return output_of("locis compare maxsat w.wcnf --algorithm auto --csv --with " + solver);
  };
  EXPECT_THAT(row("clasp", 1ULL << 31), ContainsRegex("inapplicable.*at most 2147483647"));
  EXPECT_THAT(row("z3", 1ULL << 32), ContainsRegex("inapplicable.*total weight"));
  EXPECT_THAT(row("toulbar2", 1ULL << 60), HasSubstr("inapplicable"));
  EXPECT_THAT(row("cbc", 1ULL << 60), HasSubstr("inapplicable"));
}

TEST_F(Compare, AnOutsideSolverThatRefusesASumOfWeightsIsInapplicable) {
  box.write("w.wcnf", "2000000000 1 0\n2000000000 1 0\n5 -1 0\n");
  EXPECT_THAT(output_of("locis compare maxsat w.wcnf --algorithm auto --csv --with clasp"),
              HasSubstr("inapplicable"));
}

TEST_F(Compare, OutsideSolversAreRightUpToTheirRanges) {
  const auto expect_optimal = [&](const std::string& problem, const std::string& solver) {
    EXPECT_THAT(output_of("locis compare " + problem + " --algorithm auto --with " + solver +
                          " --csv | tail -n +2 | cut -d, -f5-7 | uniq -c"),
                testing::MatchesRegex(" *2 optimal,[0-9.,]+\n"))
        << solver;
  };
  for (const auto& [solver, most] : {std::pair("clasp", (1ULL << 31) - 1),
                                     {"z3", (1ULL << 32) / 3},
                                     {"toulbar2", (1ULL << 53) / 3},
                                     {"cbc", 333'333'333'333'333}}) {
    box.write("w.wcnf", "h 1 2 0\nh 2 3 0\nh 1 3 0\n" + std::to_string(most) + " -1 0\n" +
                            std::to_string(most - 1) + " -2 0\n" + std::to_string(most - 2) +
                            " -3 0\n");
    expect_optimal("maxsat w.wcnf", solver);
  }
  box.write("tiny.csv", "u,v,weight\na,b,1e-7\nb,c,3e-7\nc,a,2e-7\nc,d,2e-7\nd,e,1e-7\ne,a,1e-7\n");
  expect_optimal("bmatch tiny.csv --weighted", "cbc");
  box.write("long", std::string(3000, 'a') + " b\nb c\nc d\n");
  expect_optimal("bmatch long", "cbc");
}

TEST_F(Compare, AFileNameInBracketsIsOneFile) {
  box.write("[a,b]", "a b\n");
  EXPECT_EQ(output_of("locis compare bmatch '[a,b]' --algorithm auto --json | cut -d '\"' -f 10"),
            "[a,b]\n");
}

TEST_F(Compare, AFaultySolverIsARowThatSaysSo) {
  EXPECT_THAT(row_of("echo o 2; echo v 010"),
              ContainsRegex("\"feasible\", \"value\": 1,.*\"observed\": 2,"));
  EXPECT_THAT(row_of("echo v 111"), ContainsRegex("\"wrong\".*passes the capacity"));
  EXPECT_THAT(row_of("echo o 0; echo v 101"), ContainsRegex("\"wrong\".*claims a cost of 0"));
  EXPECT_THAT(row_of("echo s OPTIMUM FOUND; echo v 010"),
              ContainsRegex("\"wrong\".*auto refutes its bound"));
  EXPECT_THAT(row_of("echo s UNSATISFIABLE"), HasSubstr("\"wrong\""));
  EXPECT_THAT(row_of("kill -KILL $$"), ContainsRegex("\"crashed\".*Killed"));
  EXPECT_THAT(row_of("echo no licence >&2; exit 7"),
              ContainsRegex("\"crashed\".*exit status 7: no licence"));
  EXPECT_THAT(row_of("echo hello"), ContainsRegex("\"unknown\".*no answer"));
  EXPECT_THAT(output_of("locis compare bmatch path --with './absent; touch hit' --json; ls"),
              testing::AllOf(HasSubstr("\"missing\""), Not(HasSubstr("\nhit\n"))));
  EXPECT_THAT(output_of("locis compare bmatch path absent --algorithm auto --json"),
              HasSubstr("\"error\""));
  EXPECT_EQ(box.run("locis compare bmatch absent").status, 2);
}

TEST_F(Compare, EndsASolverAndItsChildrenAtTheLimit) {
  EXPECT_THAT(row_of("trap 'echo v 101; exit' TERM; sleep 100 & wait", "--time-limit 1"),
              ContainsRegex("\"feasible\", \"value\": 2,.*stopped: time-limit"));
  EXPECT_THAT(row_of("trap '' TERM; flock held sleep 100 & wait", "--time-limit 0.3"),
              HasSubstr("no whole answer"));
  output_of("flock --wait 10 held true");
}

TEST_F(Compare, ResumesAfterAnInterruption) {
  box.write(
      "fake",
      "echo run >> runs; [ -e seen ] || { touch seen; kill -INT $PPID; sleep 100; }; echo v 101");
  const std::string command =
      "locis compare bmatch path --algorithm auto,exact --with 'bash fake' --results r.jsonl";
  EXPECT_THAT(box.run(command).err, HasSubstr("interrupted"));
  EXPECT_EQ(std::ranges::count(box.read("r.jsonl"), '\n'), 2);
  output_of(R"(printf '{"format": "locis-result", "vers' >> r.jsonl)");
  const Outcome resumed = box.run(command);
  EXPECT_THAT(resumed.err, testing::AllOf(HasSubstr("cut short"), HasSubstr("bash fake"),
                                          Not(HasSubstr("exact"))));
  EXPECT_EQ(output_of(command), resumed.out);
  EXPECT_EQ(box.read("runs"), "run\nrun\n");
  output_of(command + " --capacity 2");
  EXPECT_EQ(box.read("runs"), "run\nrun\nrun\n");
}

TEST_F(Compare, SparesFilesThatAreNotItsOwn) {
  for (const char* flags : {"--results path", "--results triangle", "--report path",
                            "--results r --output r", "--shard 0/2"}) {
    EXPECT_EQ(box.run(std::string("locis compare bmatch path ") + flags).status, 2) << flags;
  }
  EXPECT_EQ(box.read("path") + box.read("triangle"), "a b\nb c\nc d\na b\nb c\nc a\n");
}

TEST_F(Compare, ShardsMergeIntoTheWhole) {
  const std::string columns = " --csv | cut -d, -f1-9,11- | sort";
  output_of(
      "seq 3 | xargs -P 2 -I {} locis compare bmatch path triangle --shard {}/3 "
      "--results part{}.jsonl");
  EXPECT_EQ(output_of("locis compare merge part*.jsonl part1.jsonl" + columns),
            output_of("locis compare bmatch path triangle" + columns));
  EXPECT_EQ(output_of("cat part*.jsonl | wc -l"), "15\n");
}

}  // namespace
}  // namespace locis::test

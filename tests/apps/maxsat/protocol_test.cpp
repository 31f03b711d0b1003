#include <gmock/gmock.h>

#include "core/support/random.hpp"
#include "tests/support/program.hpp"

namespace locis::test {
namespace {

using testing::EndsWith;
using testing::HasSubstr;

/// Far too hard to prove.
std::string large_random_formula(const std::string& weight) {
  detail::Random random(1);
  std::string text;
  for (int clause = 0; clause < 8000; ++clause) {
    text += weight;
    for (int i = 0; i < 3; ++i) {
      text += (random.chance(0.5) ? " " : " -") + std::to_string(1 + random.below(1000));
    }
    text += " 0\n";
  }
  return text;
}

TEST(MaxsatProtocol, GivesTheOptimumInBothStyles) {
  const Sandbox box;
  const Outcome bits = box.run("locis maxsat datasets/seating.wcnf --falsified");
  EXPECT_EQ(bits.status, 30);
  EXPECT_THAT(bits.out, HasSubstr("o 4\n"));
  EXPECT_THAT(bits.out, EndsWith("c falsified clause 6 line 12 weight 4\n"
                                 "c LB 4\ns OPTIMUM FOUND\nv 100011\n"));
  EXPECT_THAT(box.run("locis maxsat - --old-values < datasets/seating.wcnf").out,
              EndsWith("\nv 1 -2 -3 -4 5 6\n"));
}

TEST(MaxsatProtocol, ListsAConflictAndTheBestSolutions) {
  const Sandbox box;
  box.write("broken.wcnf", "3 1 0\nh 1 2 0\nh 2 3 0\n\nh -1 0\nh -2 0\n");
  const Outcome conflict = box.run("locis maxsat broken.wcnf --conflict");
  EXPECT_EQ(conflict.status, 20);
  EXPECT_THAT(conflict.out, EndsWith("c conflict clause 2 line 2 literals 1 2 0\n"
                                     "c conflict clause 4 line 5 literals -1 0\n"
                                     "c conflict clause 5 line 6 literals -2 0\n"
                                     "c the conflict has 3 hard clauses, and is minimal\n"
                                     "s UNSATISFIABLE\n"));
  EXPECT_THAT(box.run("locis maxsat broken.wcnf --conflict --work-limit 200").out,
              HasSubstr("4 hard clauses, and may not be minimal"));
  EXPECT_THAT(box.run("locis maxsat broken.wcnf --conflict --json").out,
              HasSubstr(R"({"number": 4, "line": 5, "literals": [-1]})"));

  box.write("fine.wcnf", "h 1 2 0\n0.5 -1 0\n2 -2 0\n");
  EXPECT_THAT(box.run("locis maxsat fine.wcnf --solutions 2 --conflict --old-values").out,
              EndsWith("c solution 1 cost 0.5 values 1 -2\nc solution 2 cost 2 values -1 2\n"
                       "c the list has 2 solutions, and is proved to hold the best ones\n"
                       "c LB 0.5\ns OPTIMUM FOUND\nv 1 -2\n"));
  for (const std::string flag : {"", " --json"}) {
    const Outcome checked =
        box.run("locis maxsat fine.wcnf --solutions 9" + flag +
                " > answer; cat answer; locis verify maxsat fine.wcnf --solution answer");
    EXPECT_EQ(checked.status, 0) << checked.err;
    EXPECT_THAT(checked.out, HasSubstr(flag.empty() ? "c solution 3 cost 2.5 values 11\n"
                                                    : R"({"cost": 2.5, "assignment": "11"}])"));
  }
}

TEST(MaxsatProtocol, HasAnExitStatusForEachOutcome) {
  const Sandbox box;
  box.write("soft.wcnf", large_random_formula("1"));
  box.write("hard.wcnf", large_random_formula("h"));
  const auto expect = [&](const std::string& script, int status, const std::string& text) {
    const Outcome outcome = box.run(script);
    EXPECT_EQ(outcome.status, status) << script;
    EXPECT_THAT(outcome.out + outcome.err, HasSubstr(text)) << script;
  };
  expect("echo h 1 0 h -1 0 | locis maxsat -", 20, "s UNSATISFIABLE\n");
  expect("locis maxsat soft.wcnf --work-limit 1e6", 10, "s SATISFIABLE\nv ");
  expect("locis maxsat hard.wcnf --work-limit 1e6", 0, "s UNKNOWN\n");
  expect("locis maxsat soft.wcnf --time-limit 1e-9", 0, "s UNKNOWN\n");
  expect("locis maxsat hard.wcnf --algorithm greedy", 2, "8000 hard clauses");
  expect("echo -1 1 0 | locis maxsat -", 2, "standard input: line 1");
  expect("echo 9007199254740993 0 | locis maxsat - --json", 0, "\"cost\": 9007199254740993,");
}

TEST(MaxsatProtocol, TheModelMatchesTheLastCostAfterSigterm) {
  const Sandbox box;
  box.write("soft.wcnf", large_random_formula("1"));
  const Outcome outcome = box.run(R"script(
    touch out
    locis maxsat soft.wcnf --time-limit 0 --threads 2 >> out &
    until [ $(grep -c '^o ' out) -ge 2 ]; do sleep 0.01; done
    kill -TERM $!; wait $!; echo "status $?"
    awk 'NR == FNR { if ($1 == "o") cost = $2; if ($1 == "v") bits = $2; next }
         { holds = 0
           for (i = 2; i < NF; i++) holds += substr(bits, $i < 0 ? -$i : $i, 1) == ($i > 0)
           cost -= holds == 0 }
         END { print "off by", cost }' out soft.wcnf)script");
  EXPECT_EQ(outcome.out, "status 10\noff by 0\n");
}

TEST(MaxsatProtocol, AWorkLimitMakesARunRepeat) {
  const Sandbox box;
  box.write("soft.wcnf", large_random_formula("1"));
  const std::string run =
      "locis maxsat soft.wcnf --threads 1 --time-limit 0 --work-limit 3e7 | grep -v LB";
  const Outcome first = box.run(run);
  EXPECT_THAT(first.out, HasSubstr("\nv "));
  EXPECT_EQ(box.run(run).out, first.out);
}

}  // namespace
}  // namespace locis::test

// Outside solvers must find our optimum in what we export.
#include <sstream>

#include <gmock/gmock.h>

#include "tests/support/program.hpp"

namespace locis::test {
namespace {

using testing::HasSubstr;

class Export : public testing::Test {
 protected:
  void SetUp() override {
    box_.write("decimal.csv",
               "u,v,w\na,b,1.5\nb,\"c\nEnd\",2.25\n\"c\nEnd\",a,1\na,d,0.5\nd,e,0\n");
    box_.write("sides.csv", "u,v\na,a\na,b\nb,a\nc,a\n");
    box_.write("odd.wcnf", "4 0\n0 1 0\n3 1 -1 0\n2 5 5 0\n6 -5 0\n1 5 9 0\n2 -9 0\n");
    box_.write("auction.wcnf",
               "h -1 -2 0\nh -2 -3 0\nh -3 -4 0\nh 5 0\n2 1 0\n5 2 0\n4 3 0\n2 4 0\n1 -5 0\n");
    const Outcome made = box_.run(
        "locis generate matchoid --vertices 12 --edges 24 --rank 2 --max-weight 5 > mixed.json && "
        "locis generate hypergraph --vertices 16 --max-weight 9 > small.hgr && "
        "locis generate ksat --variables 8 --clauses 50 > random.cnf");
    ASSERT_EQ(made.status, 0) << made.err;
  }

  /// The first number that the script prints.
  double number(const std::string& script) const {
    const Outcome outcome = box_.run(script);
    double value = -1;
    EXPECT_TRUE(std::istringstream(outcome.out) >> value) << script << "\n" << outcome.err;
    return value;
  }
  double ours(const std::string& arguments, const std::string& member = "value") const {
    return number("locis " + arguments + R"( --json | grep '"optimal"' | grep -oP '")" + member +
                  R"(": \K[0-9.]+')");
  }
  void save(const std::string& input, const std::string& format,
            const std::string& more = "") const {
    const Outcome outcome = box_.run("locis export " + input + " --to " + format + " --output x." +
                                     format + " " + more);
    ASSERT_EQ(outcome.status, 0) << outcome.err;
  }
  /// By the file's first comment.
  double value_of(const std::string& cost_script) const {
    const double unit = number(R"(awk 'NR == 1 { print NF == 8 ? $8 : 1 }' x.wcnf)");
    return number(R"(awk 'NR == 1 { print $4 }' x.wcnf)") - unit * number(cost_script);
  }

  /// The heaviest independent set of the METIS file, as a MAX-SAT problem of its own.
  double heaviest_independent_set() const {
    box_.run(R"(awk '/^%/ { next } !seen++ { weighted = $3 == 10; next }
                     { v++; print weighted ? $1 : 1, v, 0
                       for (i = 1 + weighted; i <= NF; i++) print "h", -v, -$i, 0 }' x.metis > graph.wcnf)");
    return ours("maxsat graph.wcnf --algorithm exact");
  }

  void expect_refusal(const std::string& arguments, const std::string& cause) const {
    const Outcome outcome = box_.run("locis export " + arguments);
    EXPECT_EQ(outcome.status, 2) << arguments;
    EXPECT_EQ(outcome.out, "") << arguments;
    EXPECT_THAT(outcome.err, HasSubstr(cause));
  }

  Sandbox box_;
};

class EveryInput : public Export, public testing::WithParamInterface<std::string> {};

TEST_P(EveryInput, HasOurOptimumForEveryOutsideSolver) {
  const std::string& input = GetParam();
  const double optimum = ours(input);
  save(input, "wcnf");
  EXPECT_EQ(value_of("clasp x.wcnf > out; grep -q 'OPTIMUM FOUND' out && grep '^o ' out | tail -n "
                     "1 | cut -c3-"),
            optimum);
  EXPECT_EQ(value_of(R"(toulbar2 x.wcnf | grep -oP '^Optimum: \K\d+')"), optimum);
  EXPECT_EQ(value_of(R"(z3 -wcnf -v:1 x.wcnf 2>&1 | grep -P '^ +\d+$' | tail -n 1)"), optimum);

  save(input, "lp");
  EXPECT_EQ(
      number(
          R"(cbc x.lp solve solution out > log; grep -oP '^Optimal - objective value \K.*' out)"),
      input.starts_with("maxsat") ? ours(input, "cost") : optimum);

  save(input, "cnf", "--at-least " + std::to_string(optimum));
  EXPECT_EQ(box_.run("cadical -q x.cnf").status, 10);
  save(input, "cnf", "--at-least " + std::to_string(optimum + 0.001));
  EXPECT_EQ(box_.run("cadical -q x.cnf").status, 20);
}

TEST_P(EveryInput, HasOurOptimumWhenReadBack) {
  const std::string& input = GetParam();
  const double optimum = ours(input);
  save(input, "wcnf");
  EXPECT_EQ(value_of("locis maxsat x.wcnf | grep '^o ' | tail -n 1 | cut -c3-"), optimum);
  save(input, "wcnf-2022");
  EXPECT_EQ(ours("maxsat x.wcnf-2022", "cost"), ours("maxsat x.wcnf", "cost"));
  if (input.find("seating") != std::string::npos) return;
  save(input, "system");
  EXPECT_EQ(ours("system x.system"), optimum);
}

INSTANTIATE_TEST_SUITE_P(
    Export, EveryInput,
    testing::Values("timed datasets/meetings.csv --resolution 30m --weight labels",
                    "timed datasets/meetings.csv --resolution 30m --delta 2",
                    "maxsat datasets/seating.wcnf", "maxsat odd.wcnf", "maxsat random.cnf",
                    "bmatch datasets/sparring.csv --capacity 2 --weighted",
                    "bmatch decimal.csv --weighted --columns u=u,v=v,weight=w",
                    "bmatch sides.csv --bipartite", "bmatch small.hgr --weighted",
                    "matchoid datasets/reviewers.csv --capacity 3 --per-class 2",
                    "matchoid mixed.json", "system datasets/festival.json"));

TEST_F(Export, TheConflictGraphKeepsTheOptimum) {
  for (const std::string input : {"timed datasets/meetings.csv", "bmatch small.hgr --weighted",
                                  "bmatch datasets/sparring.csv --capacity 0"}) {
    save(input, "metis");
    EXPECT_EQ(heaviest_independent_set(), ours(input)) << input;
  }
  save("maxsat auction.wcnf", "metis");
  EXPECT_EQ(number("awk 'NR == 1 { print $4 }' x.metis") - heaviest_independent_set(),
            ours("maxsat auction.wcnf", "cost"));
}

TEST_F(Export, AnOutsideModelMapsBackToASolution) {
  const Outcome outcome = box_.run(R"(
    locis export timed datasets/meetings.csv --to cnf --at-least 6 > x.cnf
    cadical -q x.cnf | tr ' ' '\n' | grep -P '^[1-9]' | sed 's/.*/^c edge & /' > chosen
    edges=$(grep -f chosen x.cnf | cut -d ' ' -f 4- | paste -sd ,)
    echo "{\"format\": \"locis-answer\", \"version\": 1, \"problem\": \"timed\", \"solution\": [$edges]}" |
      locis verify timed datasets/meetings.csv --solution -)");
  EXPECT_THAT(outcome.out, HasSubstr("feasible, and its value is 6")) << outcome.err;
}

TEST_F(Export, AnLpFileHasNoTinyWeightAndNoLongLine) {
  box_.write("fine.csv", "u,v,weight\n" + std::string(3000, 'a') + ",b,1e-7\nb,c,2.5e-7\n");
  save("bmatch fine.csv --weighted", "lp");
  EXPECT_THAT(box_.read("x.lp"), testing::AllOf(HasSubstr("value = objective * 0.00000001\n"),
                                                HasSubstr("+ 10 x1 + 25 x2")));
  EXPECT_LT(number("wc -L < x.lp"), 560);
  EXPECT_EQ(number(R"(sed -z 's/\n\\+//g' x.lp | grep -c '"a\{3000\}"')"), 1);
}

TEST_F(Export, RefusesWhatAFormatCannotHold) {
  box_.run("locis generate matchoid --vertices 12 --edges 2000 --rank 12 > large.json");
  expect_refusal("matchoid large.json --to wcnf", "has no compact form");
  expect_refusal("matchoid large.json --to lp", "has no compact form");
  expect_refusal("bmatch datasets/sparring.csv --capacity 2 --to metis", "conflicts between pairs");
  expect_refusal("maxsat random.cnf --to metis", "only if its soft clauses are units");
  expect_refusal("maxsat datasets/seating.wcnf --to system", "hard clause");
  expect_refusal("maxsat random.cnf --to cnf", "--at-least");
  expect_refusal("maxsat random.cnf --to cnf --at-least many", "takes a number");
  expect_refusal("maxsat random.cnf --to lp --output random.cnf", "is the input");
}

}  // namespace
}  // namespace locis::test

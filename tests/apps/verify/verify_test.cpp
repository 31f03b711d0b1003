#include <gmock/gmock.h>

#include "tests/support/program.hpp"

namespace locis::test {
namespace {

using testing::HasSubstr;
using testing::Not;

class Verify : public testing::Test {
 protected:
  Verify() {
    box.write("contacts", "a b 1\nb c 1\na c 1\nb d 2\nd =1+1 3\n");
    box.write("claw", "hub a\nhub b\nhub c\nc d\nd e\nc e\n");
    box.write("bids", "1 1 5\n1 2 4\n2 1 3\n");
    box.write("net.hgr", "3 4\n1 2 3\n1 4\n2\n");
    box.write("f.wcnf", "h 1 2 0\n2 -1 0\n3 -2 0\n1 3 0\n");
    box.write("forest.json",
              R"({"edges": [{"id": "p", "ends": ["a", "x"]}, {"id": "q", "ends": ["a", "y"]},
      {"id": "r", "ends": ["a", "z"]}, {"id": "s", "ends": ["b", "w"]}, {"id": "t", "ends": ["c", "w"]}],
      "default": {"type": "uniform", "capacity": 1},
      "vertices": {"a": {"type": "graphic", "links": {"p": [1, 2], "q": [2, 3], "r": [3, 1]}}}})");
  }

  Outcome verdict(const std::string& problem, const std::string& answer) const {
    box.write("answer", answer);
    return box.run("locis verify " + problem + " --solution answer");
  }
  void expect_accepted(const std::string& problem, const std::string& answer,
                       const std::string& words) const {
    const Outcome outcome = verdict(problem, answer);
    EXPECT_EQ(outcome.status, 0) << answer << outcome.out << outcome.err;
    EXPECT_THAT(outcome.out, HasSubstr(words)) << answer;
  }
  void expect_rejected(const std::string& problem, const std::string& answer,
                       const std::string& words) const {
    const Outcome outcome = verdict(problem, answer);
    EXPECT_EQ(outcome.status, 1) << answer << outcome.out << outcome.err;
    EXPECT_THAT(outcome.out, HasSubstr(words)) << answer;
  }

  Sandbox box;
};

TEST_F(Verify, ARatioIsConfirmedByABoundOrElseOnlyClaimed) {
  box.write("path", "a b\nb c\nc d\n");
  const std::string answer = R"({"solution": [{"ends": ["b", "c"]}], "guarantee": {"ratio": )";
  expect_accepted("bmatch path --strict", answer + "3}}", "confirmed  the optimum is at most 3 ");
  expect_accepted("bmatch path", answer + "2}}", "claimed    the optimum is at most 2 ");
  expect_accepted("bmatch path --json", answer + "2}}", R"("claimed": {"ratio": 2})");
  expect_rejected("bmatch path --strict", answer + "2}}", "not confirmed");
}

TEST_F(Verify, RejectsARatioThatTheInputOrTheAnswerRefutes) {
  box.write("path", "a b\nb c\nc d\n");
  box.write("soft.cnf", "p cnf 2 3\n1 0\n2 0\n-1 -2 0\n");
  const auto answer = [](const std::string& edge, const std::string& guarantee) {
    return R"({"solution": [{"ends": )" + edge + R"(}], "guarantee": {"ratio": )" + guarantee +
           "}}";
  };
  const std::string middle = R"(["b", "c"])";
  const std::string at_hub = R"(["hub", "a"])";
  expect_rejected("bmatch path", answer(middle, "0.5"), "no ratio is below 1");
  expect_rejected("bmatch path", answer(middle, "1.5"), "a solution of value 2");
  expect_rejected("bmatch path", answer(middle, R"(9, "rule": "no edges")"), "has edges");
  expect_rejected("bmatch path", answer(middle, R"(2, "rule": "alpha + n - 2")"), "at least 3");
  expect_rejected("bmatch claw", answer(at_hub, R"(2, "rule": "alpha + 2 * gamma - 2")"),
                  "least 3");
  expect_rejected("bmatch claw", answer(at_hub, R"(9, "rule": "alpha + k")"), "two sides");
  expect_rejected("bmatch bids --bipartite --weighted",
                  answer(R"(["1", "1"])", R"(9, "rule": "2 * k")"), "unit weights");
  expect_rejected("maxsat f.wcnf",
                  R"({"assignment": "101", "guarantee": {"ratio": 2, "rule": "alpha + k"}})",
                  "no hard clause");
  expect_rejected("maxsat soft.cnf", R"({"assignment": "00", "guarantee": {"ratio": 1}})",
                  "an assignment of value 2");
}

TEST_F(Verify, AcceptsTheRatioOfEveryAlgorithm) {
  const Outcome outcome = box.run(R"(set -e
    locis generate ksat --variables 30 --clauses 200 > k.cnf
    for problem in 'timed contacts' 'bmatch claw' 'bmatch net.hgr' 'system forest.json' 'maxsat k.cnf' \
        'bmatch bids --bipartite --capacity 2' 'timed datasets/meetings.csv --delta 2'; do
      for algorithm in auto fixed-order greedy ordered decom bipartite maximal; do
        locis $problem --algorithm $algorithm --json > a || continue
        locis verify $problem --solution a
      done
    done | grep -e rejected -e 'at most' | cut -c 1-9 | sort | uniq -c)");
  EXPECT_THAT(outcome.out,
              testing::MatchesRegex("( *[0-9]+ claimed *\n)? *[2-9][0-9] confirmed\n"));
}

TEST_F(Verify, ALongChainOfRowsStaysLinearAndIsChecked) {
  const Outcome made = box.run(R"(python3 - > star.json <<'END'
import json, random
random.seed(1)
ids = [f"e{i}" for i in range(6000)]
print(json.dumps({"default": {"type": "uniform", "capacity": 1},
  "edges": [{"id": e, "ends": ["hub", e], "weight": random.randint(1, 10**6)} for e in ids],
  "vertices": {"hub": {"type": "graphic", "links": {e: random.sample(range(3000), 2) for e in ids}}}}))
END
    locis system star.json --time-limit 0 --certificate --json)");
  EXPECT_LT(made.out.size(), 2'000'000U);
  expect_accepted("system star.json --strict", made.out, "the solution is optimal");
  std::string lowered = made.out;
  const std::size_t row = lowered.rfind(R"("extends_previous": true, "capacity": 2)");
  lowered.at(lowered.find('2', row)) = '1';
  expect_rejected("system star.json", lowered, "does not limit the first");
}

TEST_F(Verify, AcceptsOurJsonAndCsvForEveryFrontEnd) {
  for (const std::string problem :
       {"timed contacts", "timed contacts --delta 2", "maxsat f.wcnf", "bmatch claw",
        "bmatch claw --capacity 0", "bmatch net.hgr", "bmatch bids --bipartite --weighted",
        "matchoid forest.json", "matchoid datasets/reviewers.csv --capacity 3",
        "system datasets/festival.json"}) {
    for (const char* flags : {" --json", " --output -"}) {
      expect_accepted(problem, box.run("locis " + problem + flags).out,
                      "confirmed  the solution is feasible");
    }
  }
}

TEST_F(Verify, RefusesTheFilesOfALaterVersion) {
  const std::string later = R"( | sed 's/"version": 1/"version": 2/' )";
  EXPECT_THAT(
      box.run("locis bmatch claw --json" + later + "| locis verify bmatch claw --solution -").err,
      HasSubstr("line 1: only version 1 of the answer is known"));
  EXPECT_THAT(box.run("locis compare bmatch claw --algorithm greedy --results r > table; cat r" +
                      later + "> later; locis compare bmatch claw --results later")
                  .err,
              HasSubstr("line 1: only version 1 of the results is known"));
}

TEST_F(Verify, NamesTheFirstViolation) {
  expect_rejected("timed contacts", "u,v\na,b\nc,b\n",
                  R"(at vertex "b", the edges "a" - "b" and "c" - "b" share the time label 1)");
  expect_rejected("timed contacts --delta 2", "u,v,time\na,b,1\nb,d,2\n", "time label 2");
  expect_rejected("bmatch claw", "u,v\nhub,a\nb,hub\n",
                  R"(at vertex "hub", the edge "b" - "hub" passes)");
  expect_rejected("bmatch claw", "u,v\na,b\n", "is no edge");
  expect_rejected("bmatch claw --capacity 2", "u,v\nhub,a\na,hub\n", "chosen twice");
  expect_rejected("bmatch bids --bipartite", "u,v\n2,2\n", "is no edge");
  expect_rejected("bmatch net.hgr", "id\n1\n3\n", R"(at vertex "2")");
  expect_rejected("bmatch net.hgr", R"({"solution": [{"id": "2", "ends": ["1", "3"]}]})",
                  "other ends");
  expect_rejected("matchoid datasets/reviewers.csv --capacity 3", "u,v\nAda,P1\nAda,P2\n",
                  R"(for the class "matching")");
  expect_rejected("matchoid forest.json", "id\np\nq\nr\n",
                  R"(at vertex "a", the edge "r" breaks the graphic rule together with "p", "q")");
  expect_rejected("matchoid forest.json", R"({"solution": [{"ends": ["a", "x"]}]})", "has no id");
  expect_rejected("system datasets/festival.json", "id\nquartet\nquartet\n", "chosen twice");
  expect_rejected("maxsat f.wcnf", "v 001\n", "the hard clause 1 in line 1 is false");
}

TEST_F(Verify, RejectsFalseNumbersAndKeepsClaimsApart) {
  const std::string one = R"("solution": [{"ends": ["hub", "a"]}]})";
  expect_rejected("bmatch claw", R"({"value": 2, )" + one, "claims a value of 2, but that is 1");
  expect_rejected("bmatch claw", R"({"upper_bound": 0.5, )" + one, "own bound");
  expect_rejected("bmatch claw", R"({"status": "optimal", "upper_bound": 2, )" + one,
                  "claims to be optimal");
  expect_rejected("bmatch claw", "{}", "no solution");
  const std::string boast = R"({"status": "optimal", )" + one;
  expect_accepted("bmatch claw", boast, "claimed    no solution has a value above 1");
  EXPECT_THAT(verdict("bmatch claw", boast).out, Not(HasSubstr("is optimal")));
  expect_rejected("bmatch claw --strict", boast, "not confirmed");
  expect_accepted(
      "bmatch claw --json", boast,
      R"("confirmed": {"value": 1, "upper_bound": 6, "optimal": false}, "claimed": {"upper_bound": 1})");
  EXPECT_EQ(verdict("bmatch claw", R"({"solution": [)").status, 2);
}

TEST_F(Verify, ReadsAnySolversOutput) {
  for (const char* output :
       {"o 2\ns OPTIMUM FOUND\nv 101\n", "c hello\no 5\no 2\nv 1 -2\nv 3 0\n", "v 1 -2 3 -4\n",
        "v 10\nv 1\n", "v 1 0 1\n", "v 110\no 2\nv 101\n", "v 1 2 3 0\nv x1 -x2 x3 0\no 2\n"}) {
    expect_accepted("maxsat f.wcnf", output, "its cost is 2");
  }
  expect_accepted("maxsat f.wcnf", "s OPTIMUM FOUND\nv 101\n",
                  "claimed    no solution has a cost below 2");
  expect_accepted("maxsat f.wcnf", "s UNSATISFIABLE\n", "confirmed  nothing");
  expect_rejected("maxsat f.wcnf", "o 1\nv 101\n", "claims a cost of 1, but that is 2");
  expect_rejected("maxsat f.wcnf", "c LB 3\nv 101\n", "own bound");
  expect_rejected("maxsat f.wcnf", "v 10\n", "variable 3, of clause 4 in line 4, has no value");
  expect_rejected("maxsat f.wcnf", "v 1 -1 -2 3\n", "both true and false");
  expect_rejected("maxsat f.wcnf", "s UNKNOWN\n", "no assignment");
  expect_rejected("maxsat f.wcnf", "s UNSATISFIABLE\nv 101\n", "holds one");
  EXPECT_EQ(verdict("maxsat f.wcnf", "hello\n").status, 2);
}

TEST_F(Verify, ConfirmsOurCertificates) {
  const std::vector<std::array<std::string, 2>> cases = {
      {"timed datasets/meetings.csv", "weights on rows"},
      {"bmatch net.hgr", "weights on rows"},
      {"bmatch claw", "Tutte's pair"},
      {"bmatch bids --bipartite", "Tutte's pair"},
      {"bmatch datasets/sparring.csv --capacity 2", "Tutte's pair"},
      {"bmatch bids --bipartite --weighted", "weights on rows"},
      {"matchoid forest.json", "a rank split"},
      {"matchoid datasets/reviewers.csv --capacity 2 --per-class 1", "a rank split"},
      {"matchoid datasets/reviewers.csv --capacity 3 --per-class 2 --weighted", "weights on rows"},
  };
  for (const auto& [problem, kind] : cases) {
    expect_accepted(problem + " --strict",
                    box.run("locis " + problem + " --json --certificate").out,
                    kind + ")\nconfirmed  the solution is optimal");
  }
}

std::string with_certificate(const std::string& members) {
  return R"({"solution": [], "certificate": {)" + members + "}}";
}

TEST_F(Verify, RejectsTamperedPairsAndSplits) {
  const auto pair = [](const std::string& sets) {
    return with_certificate(R"("type": "tutte", "bound": 2, )" + sets);
  };
  expect_accepted("bmatch claw", pair(R"("u": ["hub"], "w": [])"), "above 2");
  expect_rejected("bmatch claw", pair(R"("u": [], "w": [])"), "bound of 2, but that is 3");
  expect_rejected("bmatch claw --capacity 2", pair(R"("u": ["hub"], "w": [])"), "but that is 5");
  expect_rejected("bmatch claw", pair(R"("u": ["hub"], "w": ["hub"])"), "listed twice");
  expect_rejected("bmatch claw", pair(R"("u": ["nobody"], "w": [])"), "no vertex");
  expect_rejected("bmatch net.hgr", pair(R"("u": [], "w": [])"), "needs a graph");

  const auto split = [](const std::string& last, const std::string& ends) {
    return with_certificate(
        R"("type": "rank-split", "bound": 3, "edges": [{"id": "p"}, {"id": "q"}, {"id": "r"}, {"id": "s"})" +
        last + R"(], "charged_end": ["a", "a", "a", "w")" + ends + "]");
  };
  expect_accepted("matchoid forest.json", split(R"(, {"id": "t"})", R"(, "w")"), "above 3");
  expect_rejected("matchoid forest.json", split(R"(, {"id": "t"})", R"(, "c")"), "but that is 4");
  expect_rejected("matchoid forest.json", split(R"(, {"id": "t"})", R"(, "a")"), "does not end at");
  expect_rejected("matchoid forest.json", split(R"(, {"id": "s"})", R"(, "w")"), "listed twice");
  expect_rejected("matchoid forest.json", split(R"(, {"id": "t"})", ""), "one end charged");
  expect_rejected("matchoid forest.json", split("", ""), "but that is 4");
}

TEST_F(Verify, RejectsTamperedRows) {
  const auto rows = [](const std::string& bound, const std::string& row,
                       const std::string& scale = "2") {
    return with_certificate(R"("type": "rows", "edges": [{"ends": ["a", "b"]}, {"ends": ["c", "b"]},
        {"ends": ["a", "c"]}, {"ends": ["b", "d"]}], "bound": )" +
                            bound + R"(, "scale": )" + scale + R"(, "rows": [{)" + row + "}]");
  };
  const std::string problem = "timed contacts";
  const std::string clique = R"("capacity": 1, "weight": 2, "edges": [0, 1, 2])";
  expect_accepted(problem, rows("3", clique), "above 3");
  expect_accepted(problem,
                  rows("4", R"("vertex": "b", "capacity": 1, "weight": 2, "edges": [0, 1])"),
                  "above 4");
  expect_rejected(problem, rows("2", clique), "but that is 3");
  expect_rejected(problem, rows("3", clique, "0"), "scale");
  const std::vector<std::array<std::string, 2>> cases = {
      {R"("capacity": 1, "weight": 1, "edges": [0, 1, 2])", "but that is 4"},
      {R"("capacity": 1, "weight": -2, "edges": [0, 1, 2])", "negative"},
      {R"("capacity": 0, "weight": 2, "edges": [0, 1])", "does not limit"},
      {R"("capacity": 1, "weight": 2, "edges": [0, 1, 3])", "do not conflict"},
      {R"("capacity": 1, "weight": 2, "edges": [0, 1, 1])", "listed twice"},
      {R"("capacity": 1, "weight": 2, "edges": [0, 1, 4])", "lists no edge 4"},
      {R"("vertex": "b", "capacity": 1, "weight": 2, "edges": [0, 1, 3])", "do not conflict"},
      {R"("vertex": "b", "capacity": 1, "weight": 2, "edges": [0, 1, 2])", "does not end at"},
      {R"("capacity": 1, "weight": 9223372036854775807, "edges": [0])", "but that is 5"},
  };
  for (const auto& [row, cause] : cases) expect_rejected(problem, rows("3", row), cause);
}

}  // namespace
}  // namespace locis::test

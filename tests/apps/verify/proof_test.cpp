#include <gmock/gmock.h>

#include "tests/support/program.hpp"

namespace locis::test {
namespace {

class ProofFlag : public testing::Test {
 protected:
  ProofFlag() { box.write("ring", "a b\nb c\nc d\nd e\ne a\n"); }

  void expect(const std::string& script, int status, const std::string& words) const {
    const Outcome outcome = box.run(script);
    EXPECT_EQ(outcome.status, status) << script << outcome.out << outcome.err;
    EXPECT_THAT(outcome.out + outcome.err, testing::HasSubstr(words)) << script;
  }

  Sandbox box;
};

TEST_F(ProofFlag, ConfirmsAnOptimumWithOrWithoutTheAnswer) {
  expect("locis bmatch ring --proof p --output a.json", 0, "optimal");
  expect("locis verify bmatch ring --solution a.json --strict", 1, "not confirmed");
  expect("locis verify bmatch ring --solution a.json --proof p --strict", 0, "above 2 (the proof)");
  expect("gzip -c p | locis verify bmatch ring --proof -", 0, "the solution is optimal");
  expect("echo a b | locis verify bmatch ring --solution - --proof p --json", 0,
         R"("value": 1, "upper_bound": 2, "optimal": false)");
}

TEST_F(ProofFlag, ConfirmsEveryFrontEndWithEveryDemand) {
  box.write("one", "from,to,class,weight,time\na,b,x,1,1\n");
  box.write("several",
            "from,to,class,weight,time\na,b,x,3,1\na,d,x,-1,1\nc,b,y,2,2\nc,d,x,5,1\ne,f,y,1,1\n");
  box.write("pair", "a,b\n");
  box.write("loads", "name,capacity\na,2\nb,2\n");
  const std::vector<std::string> demands = {"",
                                            "--minimum 1",
                                            "--perfect",
                                            "--minimize",
                                            "--minimize --perfect",
                                            "--most-edges",
                                            "--require pair",
                                            "--forbid pair",
                                            "--capacities loads --minimum 1",
                                            "--bipartite --capacity 2,1 --minimum 0,1"};
  std::vector<std::string> runs;
  for (const std::string file : {" one ", " several "}) {
    for (const std::string& demand : demands) {
      for (const char* command : {"bmatch", "matchoid"}) {
        runs.push_back(command + file + demand);
        runs.push_back(command + file + demand + " --weighted");
      }
    }
    for (const char* flags : {"", "--capacities loads", "--delta 2", "--gamma 1", "--weight labels",
                              "--bipartite --capacity 2,1"}) {
      runs.push_back("timed" + file + flags);
    }
  }
  for (const std::string& run : runs) {
    expect("locis " + run + " --proof p --json > a.json && locis verify " + run +
               " --solution a.json --proof p --strict",
           0, "the proof");
  }
}

TEST_F(ProofFlag, AFalseProofIsRejectedAndAnUnreadableOneIsAnError) {
  expect("locis bmatch ring --proof p", 0, "");
  expect("locis verify bmatch ring --capacity 2 --proof p", 1, "the proof is false: p: line ");
  expect("head -n 20 p > cut; locis verify bmatch ring --proof cut", 2,
         "cut: line 20: the proof ends");
  expect("locis verify bmatch ring", 2, "--solution is required");
  expect("locis verify bmatch - --proof -", 2, "cannot both be standard input");
}

TEST_F(ProofFlag, AnUnfinishedRunStatesTheBoundThatItProves) {
  expect("locis bmatch ring --work-limit 1 --proof p --json > a.json; cat a.json", 0, "work-limit");
  expect("locis verify bmatch ring --solution a.json --proof p --strict", 0, "(the proof)");
}

TEST_F(ProofFlag, IsRefusedWhereNoProofCanBeWrittenAndLeavesAnOldFile) {
  box.write("p", "old");
  box.write("forest.json",
            R"({"edges": [{"id": "p", "ends": ["a", "x"]}, {"id": "q", "ends": ["a", "y"]},
    {"id": "r", "ends": ["a", "z"]}], "default": {"type": "uniform", "capacity": 1},
    "vertices": {"a": {"type": "graphic", "links": {"p": [1, 2], "q": [2, 3], "r": [3, 1]}}}})");
  expect("locis maxsat datasets/seating.wcnf --proof p", 2, "locis compare");
  expect("locis verify maxsat datasets/seating.wcnf --proof p", 2, "no proofs for MAX-SAT");
  expect("locis matchoid forest.json --proof p", 2, "use --certificate");
  expect("locis bmatch ring --proof p --algorithm greedy", 2, "only the algorithm auto");
  expect("locis bmatch ring --proof p --certificate", 2, "either --proof or --certificate");
  expect("locis bmatch ring --proof p --output ./p", 2, "--proof needs a file of its own");
  expect("locis bmatch ring --proof -", 2, "--proof needs a file of its own");
  expect("locis bmatch ring --proof ring", 2, "is the input");
  expect("locis bmatch ring --proof none/p", 2, "cannot write none/p");
  EXPECT_EQ(box.read("p"), "old");
}

}  // namespace
}  // namespace locis::test

// The program as a user meets it: flags, exit statuses, signals and failed writes.
#include <gmock/gmock.h>

#include "apps/commands/commands.hpp"
#include "tests/support/program.hpp"

namespace locis::test {
namespace {

using testing::HasSubstr;

class Program : public testing::Test {
 protected:
  Program() { box_.write("in.txt", "a b 1\nb c 1\nb d 2\n"); }

  void expect_refusal(const std::string& script, const std::string& cause) const {
    const Outcome outcome = box_.run(script);
    EXPECT_EQ(outcome.status, 2) << script;
    EXPECT_THAT(outcome.err, HasSubstr(cause)) << script;
  }

  /// A matching that is far too hard to prove.
  void write_hard_input() const {
    box_.run(R"(awk 'BEGIN { for (i = 0; i < 30000; i++)
        print "p" int(rand() * 150), "p" int(rand() * 150), int(rand() * 60) }' > hard.txt)");
  }

  void expect_examples_work(const detail::Command& command, const std::string& path) const {
    EXPECT_THAT(box_.run(path + " --help").out, HasSubstr(command.example));
    const Outcome outcome = box_.run(command.example);
    // 30 is the MaxSAT Evaluation's status for an optimum.
    EXPECT_THAT(outcome.status, testing::AnyOf(0, 30)) << command.example << "\n" << outcome.err;
    for (const auto& each : command.subcommands) expect_examples_work(each, path + " " + each.name);
  }

  Sandbox box_;
};

TEST_F(Program, HasAWorkingExampleInEachHelp) { expect_examples_work(detail::program(), "locis"); }

TEST_F(Program, TakesNoStrayWordAndNoFlagAsAValue) {
  expect_refusal("locis bmatch in.txt timed", "not expected: timed");
  expect_refusal("locis export bmatch in.txt --to lp maxsat", "not expected: maxsat");
  expect_refusal("locis verify bmatch in.txt --solution in.txt compare", "not expected: compare");
  expect_refusal("locis timed in.txt --output --json", "--output needs its FILE");
  expect_refusal("locis timed in.txt --report -h", "--report needs its FILE");
  EXPECT_EQ(box_.run("ls").out, "datasets\nin.txt\n");
  EXPECT_EQ(
      box_.run("cp in.txt maxsat; locis timed maxsat --output=--json; test -s ./--json").status, 0);
}

TEST_F(Program, ShowsItsEnginesAndLeavesThemOut) {
  const std::string run = "locis bmatch datasets/sparring.csv --json ";
  const Outcome shown = box_.run(run + "--stats");
  EXPECT_THAT(shown.err, testing::ContainsRegex("engine +work +seconds +values +bounds\nblossom "));
  EXPECT_THAT(shown.out, HasSubstr(R"("engines": [{"name": "blossom", "work": )"));
  EXPECT_THAT(box_.run(run + "--stats --without blossom,paper").out,
              testing::AllOf(HasSubstr("\"optimal\""), testing::Not(HasSubstr("blossom"))));
  EXPECT_THAT(box_.run(run + "--report r.html").out, testing::Not(HasSubstr("engines")));
  EXPECT_THAT(box_.read("r.html"), HasSubstr("<td>blossom</td>"));
  EXPECT_THAT(box_.run(run + "--without sat-regions").out,
              HasSubstr("the engine sat-regions has been removed"));
  expect_refusal(run + "--without blossom,luck", "no engine \"luck\"; the engines are majority, ");
}

TEST_F(Program, GivesTheBestAnswerSoFarAtItsMemoryLimit) {
  expect_refusal("locis timed in.txt --memory-limit lots", "a size such as");
  expect_refusal("locis timed in.txt --memory-limit 1K", "raise --memory-limit");
  // The limit is what reading takes and a little more, whatever the build.
  const Outcome outcome = box_.run(R"(
    locis generate ksat --variables 60000 --clauses 160000 --size 2 > f.cnf
    for ((limit = 16; ; limit += 8)); do
      locis maxsat f.cnf --threads 1 --time-limit 0 --memory-limit ${limit}M --json > a && break
    done
    cat a; locis verify maxsat f.cnf --solution a)");
  EXPECT_EQ(outcome.status, 0);
  EXPECT_THAT(outcome.out, HasSubstr(R"("stop_reason": "out-of-memory")"));
}

TEST_F(Program, PrintsOnlyJsonWhenAsked) {
  const Outcome outcome = box_.run(
      "xz < in.txt | locis timed - --json --verbose | python3 -c "
      "'import json, sys; a = json.load(sys.stdin); print(a[\"value\"], len(a[\"solution\"]))'");
  EXPECT_EQ(outcome.out, "2 2\n");
  EXPECT_THAT(outcome.err, HasSubstr("columns: u=1, v=2, t=3"));
  EXPECT_THAT(outcome.err, HasSubstr("best 2, bound 2"));
  EXPECT_EQ(box_.run("locis timed in.txt --quiet").err, "");
}

TEST_F(Program, RefusesBadUsageWithTheCause) {
  expect_refusal("locis", "timed");
  expect_refusal("locis timid in.txt", "\"timid\" must be one of");
  expect_refusal("locis timed", "FILE is required");
  expect_refusal("locis timed in.txt --speed 3", "--speed");
  expect_refusal("locis timed in.txt --algorithm best", "fixed-order");
  expect_refusal("locis timed in.txt --time-limit soon", "--time-limit takes a number");
  expect_refusal("locis timed in.txt --seed -1", "--seed takes a whole number");
  expect_refusal("locis timed in.txt --delta 2 --gamma 2", "not both");
  expect_refusal("locis timed in.txt --delta 0", "1 or more");
  expect_refusal("locis timed none.txt", "none.txt: cannot open it: No such file");
  expect_refusal("locis timed datasets", "Is a directory");
  expect_refusal("echo a c 5 >> in.txt; locis timed in.txt --algorithm bipartite", "bipartite");
}

TEST_F(Program, SavesCsvOrJson) {
  box_.run("ln -s real.csv out.csv; echo old > real.csv; locis timed in.txt --output out.csv");
  EXPECT_THAT(box_.read("real.csv"), testing::MatchesRegex("u,v\n.,.\nb,d\n"));
  box_.run("locis timed in.txt --output out.JSON");
  EXPECT_THAT(box_.read("out.JSON"), HasSubstr("\"value\": 2"));
}

TEST_F(Program, NeverOverwritesItsInput) {
  expect_refusal("locis timed in.txt --output ./in.txt", "is the input");
  expect_refusal("ln -s in.txt soft; locis timed in.txt --output soft", "is the input");
  expect_refusal("ln in.txt hard; locis timed in.txt --output hard", "is the input");
  expect_refusal("locis timed - --output in.txt < in.txt", "is the input");
  EXPECT_EQ(box_.read("in.txt"), "a b 1\nb c 1\nb d 2\n");
}

TEST_F(Program, ReportsFailedWritesAndKeepsTheOldFile) {
  box_.run("seq 20000 | sed 's/.*/a& b& 1/' > many.txt; echo old > out.csv");
  expect_refusal("ulimit -f 4; locis timed many.txt --output out.csv", "cannot write out.csv");
  EXPECT_THAT(box_.read(".out"), HasSubstr("value        20000"));
  EXPECT_EQ(box_.read("out.csv"), "old\n");
  EXPECT_EQ(box_.run("ls -A | grep locis").out, "");
  expect_refusal("locis timed in.txt > /dev/full", "No space left");
  expect_refusal("locis timed in.txt --output none/out.csv", "cannot write none/out.csv");
}

TEST_F(Program, SaysNothingOfAReaderThatClosesThePipe) {
  box_.run("seq 20000 | sed 's/.*/a& b& 1/' > many.txt");
  box_.run("seq 200000 | sed 's/.*/1 & 0/' > many.wcnf");
  for (const std::string command :
       {"timed many.txt --quiet --json", "timed many.txt --quiet --output -",
        "timed many.txt --quiet --rows -", "maxsat many.wcnf --json", "maxsat many.wcnf",
        "export timed many.txt --quiet --to lp", "generate contacts --rows 100000"}) {
    const Outcome outcome = box_.run("locis " + command + " | head -c 1");
    EXPECT_EQ(outcome.out.size(), 1) << command;
    EXPECT_EQ(outcome.err, "") << command;
  }
  box_.run("locis timed many.txt --json --output saved.csv | true");
  EXPECT_THAT(box_.read("saved.csv"), HasSubstr("a20000,b20000"));
}

TEST_F(Program, StopsReadingAtTheTimeLimit) {
  expect_refusal("mkfifo stalled; locis timed stalled --time-limit 0.1", "--time-limit");
  expect_refusal("yes a b 1 | locis timed - --time-limit 0.1", "--time-limit");
}

TEST_F(Program, GivesTheBestAnswerSoFarOnASignal) {
  write_hard_input();
  for (const std::string signal : {"INT", "TERM"}) {
    const Outcome outcome = box_.run(
        "rm -f log; locis timed hard.txt --algorithm exact --time-limit 0 --json --verbose 2> log "
        "&\n"
        "until grep -qs best log; do sleep 0.02; done; kill -" +
        signal + " $!; wait $!");
    EXPECT_EQ(outcome.status, 0);
    EXPECT_THAT(outcome.out, HasSubstr("\"stop_reason\": \"cancelled\""));
  }
}

TEST_F(Program, RepeatsItselfUnderAWorkLimit) {
  write_hard_input();
  const std::string command =
      "locis timed hard.txt --threads 1 --time-limit 0 --work-limit 2e7 --seed 5 --output -";
  const Outcome first = box_.run(command);
  EXPECT_GT(first.out.size(), 1000);
  EXPECT_EQ(first.out, box_.run(command).out);
}

// The sanitizers reserve more address space than any such limit allows.
#if !defined(__SANITIZE_ADDRESS__) && !defined(__SANITIZE_THREAD__)
TEST_F(Program, SaysWhenMemoryRunsOut) {
  expect_refusal("ulimit -v 200000; yes a b 1 | locis timed - --time-limit 0", "out of memory");
}
#endif

TEST_F(Program, CompletesCommandsFlagsAndValues) {
  const auto completions = [&](const std::string& words) {
    return box_
        .run("source \"$(dirname \"$(command -v locis)\")/locis.bash\"; COMP_WORDS=(" + words +
             "); COMP_CWORD=$((${#COMP_WORDS[@]} - 1)); _locis; echo ${COMPREPLY[*]}")
        .out;
  };
  EXPECT_EQ(completions("locis ti"), "timed\n");
  EXPECT_EQ(completions("locis timed in.txt --time"), "--time-format --time-limit\n");
  EXPECT_EQ(completions("locis timed --algorithm g"), "greedy\n");
}

TEST_F(Program, AnImpossibleAssignmentEndsWithStatus20UnlessItIsJson) {
  box_.write("path", "a b\nb c\n");
  const Outcome plain = box_.run("locis bmatch path --perfect --report page.html");
  EXPECT_EQ(plain.status, 20);
  EXPECT_THAT(plain.out, testing::HasSubstr("at fault     a, c\n"));
  EXPECT_THAT(box_.read("page.html"), testing::HasSubstr("need 2 ends of edges"));
  EXPECT_EQ(box_.run("locis bmatch path --perfect --json --certificate > answer").status, 0);
  EXPECT_EQ(box_.run("locis verify bmatch path --perfect --solution answer --strict").status, 0);
  EXPECT_EQ(box_.run("locis verify bmatch path --minimum 1 --capacity 2 --solution answer --strict")
                .status,
            1);
  EXPECT_EQ(box_.run("locis verify bmatch path --solution answer").status, 1);
}

}  // namespace
}  // namespace locis::test

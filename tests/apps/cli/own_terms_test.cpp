// What comes back is in the input's own terms: its rows, and its way of writing times.
#include <gmock/gmock.h>

#include "tests/support/program.hpp"

namespace locis::test {
namespace {

std::string output_for(const std::string& input, const std::string& arguments) {
  const Sandbox box;
  box.write("in", input);
  const Outcome outcome = box.run("locis " + arguments + " --quiet < in");
  return outcome.status == 0 ? outcome.out : outcome.out + outcome.err;
}

TEST(Rows, OfAPairAreAllThereAsTheyWereWritten) {
  EXPECT_EQ(
      output_for(
          "# note\nfrom;to;time;room\na;a;1;L\na;b;1;\"x\ny\"\nb;c;1;R\n\nb; a;7;S\nc;d;1;\"T\"\n",
          "timed - --rows -"),
      "from;to;time;room\na;b;1;\"x\ny\"\nb; a;7;S\nc;d;1;\"T\"\n");
}

TEST(Rows, WithDeltaOrGammaAreThoseThatAnEdgeNeeds) {
  const std::string input = "u\tv\tt\na\tb\t1\na\tb\t2\na\tb\t3\na\tb\t9\nb\tc\t2\n";
  EXPECT_EQ(output_for(input, "timed - --gamma 3 --rows -"),
            "u\tv\tt\na\tb\t1\na\tb\t2\na\tb\t3\n");
  EXPECT_EQ(output_for(input, "timed - --delta 2 --rows -"),
            "u\tv\tt\na\tb\t1\na\tb\t3\na\tb\t9\n");
  EXPECT_EQ(output_for("u,v,start,end\na,b,0,6\na,b,6,7\n", "timed - --gamma 7 --rows -"),
            "u,v,start,end\na,b,0,6\na,b,6,7\n");
}

TEST(Rows, OfAGraphAreOneForEachEdge) {
  EXPECT_EQ(
      output_for("x x 9 loop\na b 1 old\nb a 5 new\nb c 2 no\n", "bmatch - --weighted --rows -"),
      "b a 5 new\n");
  EXPECT_EQ(
      output_for("u,v,weight\na,b,1\nb,a,5\n", "bmatch - --weighted --perfect --minimize --rows -"),
      "u,v,weight\na,b,1\n");
  EXPECT_EQ(output_for("a b c\nc d\nb e\n", "bmatch - --format hyperedges --rows -"), "c d\nb e\n");
  EXPECT_EQ(output_for("u,v\na,\nc,d\n", "bmatch - --skip-incomplete --rows -"), "u,v\nc,d\n");
  EXPECT_EQ(output_for("a b {'weight': -1}\nb c {'weight': 2}\n", "bmatch - --weighted --rows -"),
            "b c {'weight': 2}\n");
}

TEST(Rows, StayTextInASpreadsheet) {
  EXPECT_EQ(output_for("u,v,=note,n\n@a,b,\"=1,2\",-3\n", "bmatch - --columns u=1,v=2 --rows -"),
            "u,v,'=note,n\n'@a,b,\"'=1,2\",-3\n");
  EXPECT_EQ(output_for("=1+1 b {'weight': 2}\nc d {}\n", "bmatch - --rows -"),
            "'=1+1 b {'weight': 2}\nc d {}\n");
  EXPECT_EQ(output_for("a b {'note': 'x,=1+1'}\n", "bmatch - --rows -"),
            "a b \"{'note': 'x,=1+1'}\"\n");
  EXPECT_EQ(output_for("=1+1 b c\n", "bmatch - --format hyperedges --rows -"), "'=1+1 b c\n");
}

TEST(Rows, AreRefusedWhereThereIsNoTable) {
  using testing::HasSubstr;
  EXPECT_THAT(output_for("p edge 2 1\ne 1 2\n", "bmatch - --rows r"), HasSubstr("is for a table"));
  EXPECT_THAT(output_for("p cnf 1 1\n1 0\n", "maxsat - --rows r"), HasSubstr("is for a table"));
  EXPECT_THAT(output_for("a b\n", "bmatch - --rows - --json"), HasSubstr("cannot share"));
  EXPECT_THAT(output_for("a b\n", "bmatch - --rows r --output r"), HasSubstr("a file of its own"));
}

TEST(Start, IsWrittenAsTheInputWritesItsTimes) {
  struct Case {
    const char* time;
    const char* flags;
    const char* start;
  };
  for (const Case& each : std::initializer_list<Case>{
           {"17", "", "17"},
           {"-17", "--resolution 5", "-20"},
           {"1.75", "--resolution 0.5", "1.5"},
           {"1700000123456", "--resolution 1m --time-format milliseconds", "1700000100000"},
           {"9.6", "--resolution 30m --time-format hours", "9.5"},
           {"9:40", "--resolution 30m", "09:30"},
           {"2025-03-10", "--resolution 1d", "2025-03-10"},
           {"2025-03-10 00:10", "--resolution 1h", "2025-03-10 00:00"},
           {"2025-03-10T09:10:11", "--resolution 1h", "2025-03-10T09:00:00"},
           {"2025-03-10T00:10:00+01:00", "--resolution 1h", "2025-03-09T23:00:00Z"},
           {"13.03.2025 09:10", "--resolution 1h", "13.03.2025 09:00"},
           {"3/13/25 09:10", "--resolution 1h", "3/13/25 09:00"},
           {"01/01/2025", "--resolution 7d --time-format month-first", "12/26/2024"},
           {"10 Mar 2025 09:10", "--resolution 1h", "2025-03-10 09:00"},
           {"Tuesday", "--resolution 1d", "Tuesday"}}) {
    const std::string input = std::string("u,v,time\na,b,") + each.time + "\n";
    const std::string run = std::string("timed - --delta 1 ") + each.flags;
    EXPECT_THAT(output_for(input, run + " --json"),
                testing::HasSubstr(std::string(R"("start": ")") + each.start + "\"}"));
    EXPECT_THAT(output_for(input, run),
                testing::HasSubstr(std::string("b at ") + each.start + "\n"));
  }
}

TEST(Summary, LeadsWithTheResultInWords) {
  using testing::StartsWith;
  const std::string path = "a b 1.5\nb c 2\nc d 1\n";
  EXPECT_THAT(output_for(path, "bmatch -"),
              testing::AllOf(StartsWith("result       chose 2 of 3 edges; no choice is better\n"),
                             testing::Not(testing::ContainsRegex("ratio|degeneracy"))));
  EXPECT_THAT(output_for(path, "bmatch - --weighted --work-limit 1"),
              testing::ContainsRegex(
                  "^result  +chose . of 3 edges.*; a better choice may exist, by at most"));
  EXPECT_THAT(output_for(path, "bmatch - --weighted"),
              StartsWith("result       chose 2 of 3 edges, weighing 2.5;"));
  EXPECT_THAT(output_for(path, "bmatch - --capacity 2 --minimum 2"),
              StartsWith("result       proved that there is no solution\n"));
  EXPECT_THAT(output_for(path, "bmatch - --algorithm ordered"),
              testing::HasSubstr("guaranteed ratio"));
}

}  // namespace
}  // namespace locis::test

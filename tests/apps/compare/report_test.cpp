// The pages as a browser sees them, and the progress line as a terminal does.
#include <gmock/gmock.h>

#include "tests/support/program.hpp"

namespace locis::test {
namespace {

using testing::AllOf;
using testing::HasSubstr;
using testing::Not;

/// The document after Chromium has parsed it. It resolves no host name.
std::string in_browser(const Sandbox& box, const std::string& page) {
  const Outcome outcome = box.run(
      "HOME=$PWD chromium --headless $([ $EUID = 0 ] && echo --no-sandbox) --disable-gpu "
      "--disable-background-networking"
      " --host-resolver-rules='MAP * ~NOTFOUND' --user-data-dir=profile --dump-dom \"file://$PWD/" +
      page + "\"");
  EXPECT_EQ(outcome.status, 0) << outcome.err;
  return outcome.out;
}

TEST(Report, AScheduleHasItsGridItsUnmetWishesAndItsAgendasInAnOutsideBrowser) {
  const Sandbox box;
  box.write("in", "u,v,weight\n<b>Ada,Ben,3\n<b>Ada,Cy,2\nBen,Cy,1\nBen,Dee,1\n");
  box.write("free", "name,<i>early,late\n<b>Ada,x,x\nBen,x,\nCy,x,x\nDee,,x\n");
  ASSERT_EQ(
      box.run("locis schedule in --weighted --available free --tables 1 --report run.html").status,
      0);
  EXPECT_THAT(in_browser(box, "run.html"),
              AllOf(Not(HasSubstr("<b>")), Not(HasSubstr("<i>")),
                    HasSubstr("<th>&lt;i&gt;early</th><th>late</th>"),
                    HasSubstr("<td>&lt;b&gt;Ada – Ben</td><td>&lt;b&gt;Ada – Cy</td>"),
                    HasSubstr("<td>Ben – Cy</td><td>Ben is fully booked</td>"),
                    HasSubstr("<td>Ben – Dee</td><td>they have no free time in common</td>"),
                    HasSubstr("<h3>Dee</h3>\n<p>No meeting.</p>"),
                    HasSubstr("<td>late</td><td>&lt;b&gt;Ada</td><td class=\"number\">1</td>")));
}

TEST(Report, NamesStayTextInAnOutsideBrowser) {
  const Sandbox box;
  box.write("<i>in", "u,v,t\n<script>x()</script>,b,1\n</svg><img/src=x>,b,2\n");
  ASSERT_EQ(box.run("locis timed '<i>in' --report run.html &&"
                    " locis compare timed '<i>in' --with '<b>solver' --report all.html")
                .status,
            0);
  const auto has_no_markup = AllOf(Not(HasSubstr("<script")), Not(HasSubstr("<img")),
                                   Not(HasSubstr("<i>")), Not(HasSubstr("<b>")));
  EXPECT_THAT(in_browser(box, "run.html"),
              AllOf(has_no_markup, HasSubstr("<td>&lt;script&gt;x()&lt;/script&gt; – b</td>"),
                    HasSubstr("<title>b with &lt;/svg&gt;"), HasSubstr("upper bound</span>")));
  EXPECT_THAT(in_browser(box, "all.html"),
              AllOf(has_no_markup, HasSubstr("<td>&lt;b&gt;solver</td><td>missing</td>"),
                    HasSubstr("seconds against instances proved"),
                    HasSubstr("observed ratio against promised ratio")));
}

TEST(Report, ATimelineOfManyEdgesStaysSmall) {
  const Sandbox box;
  std::string contacts = "u,v,t\n";
  for (int edge = 0; edge < 30'000; ++edge) {
    contacts += "hub," + std::to_string(edge) + "," +
                std::to_string(1'600'000'000'000'000'000 + edge) + "\n";
  }
  box.write("many", contacts);
  ASSERT_EQ(box.run("locis timed many --time-limit 0 --report run.html").status, 0);
  EXPECT_THAT(box.read("run.html"),
              AllOf(HasSubstr(">1600000000000010000<"), HasSubstr("the 100 busiest of 30001"),
                    testing::SizeIs(testing::Lt(40'000))));
}

TEST(Report, ShowsDatesLoadsAndWhoIsLeftOut) {
  const Sandbox box;
  box.write("star", "hub a\nhub b\nhub c\n");
  ASSERT_EQ(
      box.run("locis timed datasets/meetings.csv --resolution 30m --report timed.html &&"
              " locis bmatch star --capacity 2 --report star.html && locis generate degenerate"
              " --vertices 501 | locis bmatch - --report many.html")
          .status,
      0);
  EXPECT_THAT(
      box.read("timed.html"),
      AllOf(HasSubstr(">2025-03-11 00:00</text>"), HasSubstr(">Farah</text>"),
            HasSubstr(", from 2025-03-10 "), HasSubstr(R"(text-anchor="middle">0</text>)")));
  EXPECT_THAT(box.read("star.html"), AllOf(HasSubstr(">2 of 2<"), HasSubstr(">0 of 2<"),
                                           HasSubstr("With no chosen edge, 1 of 4: ")));
  EXPECT_THAT(box.read("many.html"), AllOf(HasSubstr(">capacity</th>"), HasSubstr(" of 501: ")));
}

TEST(Report, EveryKindOfAnswerGivesFiniteNumbers) {
  const Sandbox box;
  box.write("none.wcnf", "h 1 0\nh -1 0\n");
  box.write("empty.csv", "u,v,t\n");
  for (const std::string run :
       {"maxsat none.wcnf", "maxsat datasets/seating.wcnf", "timed empty.csv",
        "system datasets/festival.json", "bmatch datasets/sparring.csv --capacity 0",
        "compare maxsat none.wcnf", "compare timed empty.csv"}) {
    ASSERT_EQ(box.run("locis " + run + " --json --report page.html").status, 0) << run;
    EXPECT_THAT(box.read("page.html"),
                AllOf(HasSubstr("</html>"), Not(testing::ContainsRegex("[\"M -](nan|inf)\\b"))))
        << run;
  }
  EXPECT_EQ(box.run("locis timed empty.csv --report empty.csv").status, 2);
}

TEST(ProgressLine, ShowsOnlyOnATerminal) {
  const Sandbox box;
  ASSERT_EQ(box.run("locis generate ksat --variables 2000 --clauses 20000 > hard.cnf").status, 0);
  const std::string run = "locis maxsat hard.cnf --threads 1 --time-limit 1.8 > out";
  const std::string screen = box.run("TERM=xterm script -qc '" + run + "' /dev/null").out;
  EXPECT_THAT(
      screen,
      AllOf(testing::ContainsRegex("\r1\\.[0-9] s  best [0-9]+  bound [0-9]+  gap [0-9.]+%"),
            testing::EndsWith("\r\033[K")));
  EXPECT_THAT(box.run(run).err, Not(HasSubstr("\r")));
}

}  // namespace
}  // namespace locis::test

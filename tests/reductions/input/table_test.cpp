#include <gmock/gmock.h>

#include "reductions/io/recognise/columns.hpp"
#include "reductions/model/values/text.hpp"
#include "tests/reductions/input/reader.hpp"
#include "tests/support/errors.hpp"

namespace locis::test {
namespace {

using namespace detail;
using testing::ElementsAre;
using testing::HasSubstr;

/// "header: row / row", with | between fields.
std::string cells_of(TextSource& source, std::size_t fewest_columns = 3) {
  const auto table = open_table(source.input, {fewest_columns, {}});
  std::vector<std::string> rows;
  while (table->next()) {
    rows.push_back(
        joined({table->fields().begin() + table->first_column(), table->fields().end()}, "|"));
  }
  return joined(table->header(), "|") + ": " + joined(rows, " / ");
}

std::string cells_of(const std::string& text, std::size_t fewest_columns = 3) {
  TextSource source(text);
  return cells_of(source, fewest_columns);
}

TEST(Tables, AreTheSameHoweverTheyWereSaved) {
  for (const char* text : {
           "u,v,t\na,b,1\nb,c,2\n",
           "u;v;t\r\na;b;1\r\n;;\r\nb;c;2",
           "u\tv\tt\na\tb\t1\n\nb\tc\t2\n",
           "u | v | t\na | b | 1\nb | c | 2\n",
           "  u v   t\n  a\tb 1\n  b  c\t\t2  \n",
           "u\t\tv\tt\na\t\tb\t1\nb\t\tc\t2\n",
           "\"u\", \"v\", \"t\"\n\"a\", \"b\", \"1\"\n b , c , 2 \n",
           "sep=;\nu;v;t\na;b;1\nb;c;2\n",
           "My list of contacts\nExported,2024-01-31,by me\n\nu,v,t\na,b,1\n# a, note\nb,c,2\n",
           "Contacts;;\n;;\nu;v;t\na;b;1\nb;c;2\n",
           "% contacts\n% u v t\n% 2 3 3\na b 1\nb c 2\n",
           "# columns: u, v, t\na\tb\t1\nb\tc\t2\n",
       }) {
    EXPECT_EQ(cells_of(text), "u|v|t: a|b|1 / b|c|2") << text;
  }
}

TEST(Tables, MayHaveAnUnnamedIndex) {
  EXPECT_EQ(cells_of(",u,v,t\n0,a,b,1\n1,b,c,2\n"), "|u|v|t: a|b|1 / b|c|2");
  EXPECT_EQ(cells_of("u v t\n1 a b 1\n2 b c 2\n"), "|u|v|t: a|b|1 / b|c|2");
  EXPECT_EQ(cells_of(",0,1,2\n0,a,b,1\n1,b,c,2\n"), "|0|1|2: a|b|1 / b|c|2");
}

TEST(Tables, KeepWhatBelongsToAField) {
  EXPECT_EQ(cells_of("\"a, \"\"x\"\"\",\"b\n\nc\",1\nd e,\"#f\",2\n"),
            ": a, \"x\"|b\n\nc|1 / d e|#f|2");
  EXPECT_EQ(cells_of("a b\tc\t1\nd e\tf\t2\n"), ": a b|c|1 / d e|f|2");
  EXPECT_EQ(cells_of("1 2\t1 500\n1 3\t1 600\n", 2), ": 1|2|1|500 / 1|3|1|600");
  EXPECT_EQ(cells_of("a b 8,5\nb c 9,5\n", 2), ": a|b|8,5 / b|c|9,5");
  EXPECT_EQ(cells_of("a b 5 Jan 2021 9:30 PM 7\n"), ": a|b|5 Jan 2021 9:30 PM|7");
  EXPECT_EQ(cells_of("1 Jan 2021\n2 May 2020\n"), ": 1|Jan|2021 / 2|May|2020");
}

TEST(Tables, LoseNoRowToAHeaderOrATitle) {
  EXPECT_EQ(cells_of("u v\nv w\n", 2), ": u|v / v|w");
  EXPECT_EQ(cells_of("ana,bo\ncy,di\n", 2), ": ana|bo / cy|di");
  EXPECT_EQ(cells_of("a,b,oops\nb,c,1\nc,d,2\n"), ": a|b|oops / b|c|1 / c|d|2");
  EXPECT_EQ(cells_of("a,b\nb,c,1\nc,d,2\n"), ": a|b / b|c|1 / c|d|2");
  EXPECT_EQ(cells_of("1,2\n3,4,1\n5,6,2\n"), ": 1|2 / 3|4|1 / 5|6|2");
  EXPECT_EQ(cells_of("von;nach;zeit\na;b;1\n"), "von|nach|zeit: a|b|1");
}

TEST(Tables, WarnOfRowsThatMayBeMisread) {
  TextSource source("a,b,1\n#tag,b,2\n# a, plain, comment\nSmith, J.,b,3\nc,d,4\n");
  cells_of(source);
  EXPECT_THAT(source.reading.warnings, ElementsAre(HasSubstr("like a row, first in line 2"),
                                                   HasSubstr("in 1 row, first in line 4")));
}

std::string fault_in_weights(const std::string& text) {
  return error_of([&] {
    TextSource source(text);
    const auto table = open_table(source.input, {3, {}});
    while (table->next()) table->weight(2);
  });
}

TEST(Tables, NameTheLineAndTheCause) {
  EXPECT_EQ(fault_in_weights("u,v,w\na,b,1\n\nb,c,\n"), "f: line 4: column 3 (\"w\") is empty");
  EXPECT_THAT(fault_in_weights("a b 1\nb c\nc d 1\n"), HasSubstr("line 2: column 3 is missing"));
  EXPECT_THAT(fault_in_weights("a b 1\nb c one\n"), HasSubstr("is not a number"));
  EXPECT_THAT(fault_in_weights("a,b,1\nc,d,1\nc,d,1\n\"b,c,1\nc,d,1\n"),
              HasSubstr("line 4: a quote"));
  EXPECT_THAT(fault_in_weights("a\tb\t999\nb\tc\t1,234\n"), HasSubstr("thousands separator"));
  EXPECT_EQ(fault_in_weights("a\tb\t9,5\nb\tc\t1,234\n"), "no error");
}

TEST(Columns, AreChosenByNumberOrName) {
  TextSource source("id,Paper Title,to,from\n1,x,a,b\n");
  const ColumnChoice choice("class=paper_title, w=1", {"u", "v", "class", "w"});
  const auto opened = open_table(source.input, {2, choice.header_names()});
  const Table& table = *opened;
  EXPECT_EQ(choice.find("class", table), 1);
  EXPECT_EQ(choice.find("w", table), 0);
  EXPECT_THAT(error_of([&] { ColumnChoice("u=5", {"u"}).find("u", table); }),
              HasSubstr("the columns are 1 (\"id\"), 2 (\"Paper Title\")"));
  EXPECT_THAT(error_of([&] {
                show_columns(table, {{"u", 1}, {"v", 1}});
              }),
              HasSubstr("both u and v"));
  for (const char* text : {"u", "u=", "x=1", "u=1,u=2"}) {
    EXPECT_THAT(error_of([&] { ColumnChoice(text, {"u"}); }), HasSubstr("--columns")) << text;
  }
}

}  // namespace
}  // namespace locis::test

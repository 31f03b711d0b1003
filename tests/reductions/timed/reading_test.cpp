// From the table to labels: columns, times and their faults.
#include <gmock/gmock.h>

#include "core/support/random.hpp"
#include "reductions/io/read_network.hpp"
#include "reductions/readers.hpp"
#include "tests/support/errors.hpp"

namespace locis::test {
namespace {

using namespace detail;
using testing::ContainsRegex;
using testing::HasSubstr;

struct Read {
  explicit Read(const std::string& text, const TimedSettings& settings = {})
      : instance(read_timed(Input::text(text, "f"), settings, reading)) {}

  Stop stop;
  Reading reading{stop};
  std::unique_ptr<SystemInstance> instance;
};

TimedSettings with(std::string resolution, std::string time_format = "", std::string columns = "") {
  TimedSettings settings;
  settings.resolution = std::move(resolution);
  settings.time_format = std::move(time_format);
  settings.columns = std::move(columns);
  return settings;
}

/// The chosen columns without their names, or the error.
std::string columns_of(const std::string& text, const std::string& given = "") {
  std::string shown;
  const std::string error = error_of([&] {
    for (const std::string& note : Read(text, with("", "", given)).reading.notes) {
      if (note.starts_with("columns: ")) shown = note.substr(9);
    }
  });
  for (std::size_t at = shown.find(" ("); at < shown.size(); at = shown.find(" (")) {
    shown.erase(at, shown.find("\")", at) + 2 - at);
  }
  return shown.empty() ? error : shown;
}

/// "start..end" for each row, or the error.
std::string labels_of(const std::string& text, const TimedSettings& settings = {}) {
  std::string shown;
  const std::string error = error_of([&] {
    Stop never;
    Reading reading(never);
    OpenInput input(Input::text(text, "f"), reading);
    const TimedProblem network = read_timed_rows(input, settings, false);
    reduce(network, input.source());
    for (std::uint32_t row = 0; row < network.row_count(); ++row) {
      const Interval labels = network.labels_of(row);
      shown += std::to_string(labels.start) + ".." + std::to_string(labels.end) + " ";
    }
  });
  return shown.empty() ? error : shown;
}

/// Rows of small integers in the order of their times, laid out by `pattern`.
std::string generated(std::string_view pattern, std::uint64_t first_time, unsigned names) {
  Random random(3);
  std::string text;
  for (std::uint64_t row = 0; row < 3000; ++row) {
    const std::uint64_t u = random.below(names);
    const std::uint64_t v = (u + 1 + random.below(names - 1)) % names;
    for (const char c : pattern) {
      const std::uint64_t time = first_time + row / 40;
      const std::uint64_t number = c == 'u' ? u : c == 'v' ? v : c == 't' ? time : random.below(5);
      text += c >= 'a' ? std::to_string(number) : std::string(1, c);
    }
    text += '\n';
  }
  return text;
}

TEST(TimedColumns, AreRecognisedOnThePublicLayouts) {
  for (const unsigned names : {60U, 5000U}) {
    for (const std::uint64_t time : {0U, 31220U, 1262454010U}) {
      SCOPED_TRACE(std::to_string(names) + " names from time " + std::to_string(time));
      EXPECT_EQ(columns_of(generated("u v t", time, names)), "u=1, v=2, t=3");
      EXPECT_EQ(columns_of(generated("t\tu\tv", time, names)), "u=2, v=3, t=1");
      EXPECT_EQ(columns_of(generated("t u v MED 3B", time, names)), "u=2, v=3, t=1");
      EXPECT_EQ(columns_of("% sym positive\n" + generated("u v 1 t", time, names)),
                "u=1, v=2, t=4");
      EXPECT_EQ(columns_of(generated("u,v,w,t", time, names)), "u=1, v=2, t=4");
    }
  }
}

TEST(TimedColumns, AreRecognisedFromTheHeader) {
  EXPECT_EQ(columns_of("TIME,Target,Source\n1,a,b\n"), "u=3, v=2, t=1");
  EXPECT_EQ(columns_of("t\ti\tj\tDateTime\n20\ta\tb\t13/06/2019 05:28\n"), "u=2, v=3, t=1");
  EXPECT_EQ(columns_of("timestamp,caller,callee,duration\n1,2,3,4\n"), "u=2, v=3, t=1, duration=4");
  EXPECT_EQ(columns_of("room,guest,from,to\nA,x,1,2\n"), "u=1, v=2, t=3, end=4");
  EXPECT_EQ(columns_of("start,end,time\nA,B,1\n"), "u=1, v=2, t=3");
  EXPECT_EQ(columns_of("date,time,from,to\n2021-05-01,9:30,a,b\n"), "u=3, v=4, t=2, date=1");
  EXPECT_EQ(columns_of("u,v,weight,t\na,b,5,1\n"), "u=1, v=2, t=4");
  EXPECT_EQ(columns_of("u,v,weight,t\na,b,5,1\n", "weight=weight"), "u=1, v=2, t=4, weight=3");
  EXPECT_EQ(columns_of("u,v,t,end\na,b,1,5\n", "t=t"), "u=1, v=2, t=3");
}

TEST(TimedColumns, AreRecognisedFromTheValues) {
  EXPECT_EQ(columns_of("a b 1 5\nb c 3 9\n"), "u=1, v=2, t=3, end=4");
  EXPECT_EQ(columns_of("1 5 a b\n3 9 b c\n"), "u=3, v=4, t=1, end=2");
  EXPECT_EQ(columns_of("2021-05-01 10:00:00 7 8\n"), "u=2, v=3, t=1");
  EXPECT_EQ(columns_of("5 ana bo\n3 bo cy\n"), "u=2, v=3, t=1");
  EXPECT_EQ(columns_of("ana 7 10\nbo 8 20\n"), "u=1, v=2, t=3");
  EXPECT_EQ(columns_of("1 2 1\n2 3 1\n2 4 2\n"), "u=1, v=2, t=3");
}

TEST(TimedColumns, AreAskedForWhereInDoubt) {
  for (const char* text : {"a b 1000 20\nb c 3000 45\n", "a b\nb c\n", "a b 1 2 3\nb c 4 5 6\n",
                           "from,to,start,time\na,b,1,2\n", "a b 2021-05-01 5\n",
                           "start station id,start station name,end station id,time\n1,a,2,3\n"}) {
    EXPECT_THAT(columns_of(text), HasSubstr("--columns u=1,v=2,t=3")) << text;
  }
}

TEST(TimedLabels, AreExact) {
  EXPECT_EQ(labels_of("a b -1\na b 20\n", with("20")), "-1..0 1..2 ");
  EXPECT_EQ(labels_of("a b 0.3\n", with("0.1")), "3..4 ");
  EXPECT_EQ(labels_of("u v t end\na b -25 -20\na b 20 41\n", with("20")), "-2..-1 1..3 ");
  EXPECT_EQ(labels_of("a b 1620000000000000001\n"), "1620000000000000001..1620000000000000002 ");
  EXPECT_EQ(labels_of("a b 1620000000000\n", with("1m", "ms")), "27000000..27000001 ");
  EXPECT_EQ(labels_of("u v t duration\na b 9:00 1.5h\n", with("30m")), "18..21 ");
  EXPECT_EQ(labels_of("a b 19700103\n", with("1d", "%Y%m%d")), "2..3 ");
  EXPECT_EQ(labels_of("a b 1000.5\na b 0.30000000000000004\na b 0.3\na b 1000.50\n"),
            "3..4 1..2 0..1 3..4 ");
}

TEST(TimedLabels, SettleDayAgainstMonthFromTheWholeColumn) {
  const std::string open = "a b 01/02/1970\n";
  EXPECT_EQ(labels_of(open + "a b 13/01/1970\n", with("1d")), "31..32 12..13 ");
  EXPECT_EQ(labels_of(open + "a b 01/13/1970\n", with("1d")), "1..2 12..13 ");
  EXPECT_EQ(labels_of(open, with("1d", "month-first")), "1..2 ");
  EXPECT_EQ(labels_of(open, with("1d")), "31..32 ");
  EXPECT_THAT(labels_of(open, with("1w")), ContainsRegex("line 1: .*--time-format day-first"));
  EXPECT_THAT(labels_of("u,v,t,duration\na,b,01/02/1970 23:00,2h\n"), HasSubstr("--time-format"));
  EXPECT_THAT(labels_of("a b 13/01/1970\na b 01/13/1970\n"), ContainsRegex("line 2: .* in line 1"));
  EXPECT_THAT(labels_of("a b 13/01/1970\n", with("", "month-first")),
              HasSubstr("no date in the order"));
}

TEST(TimedLabels, AreRefusedWithTheCause) {
  EXPECT_THAT(labels_of("u v t\na b 1\nb c n/a\n"), HasSubstr("f: line 3: the time \"n/a\""));
  EXPECT_THAT(labels_of("u v t\na b 1\nb c 2021-05-01\n"), HasSubstr("line 3: the times before"));
  EXPECT_THAT(labels_of("a b 20210501\n", with("1d")), HasSubstr("%Y%m%d"));
  EXPECT_THAT(labels_of("a b 1620000000000\n", with("1d")), HasSubstr("milliseconds"));
  EXPECT_THAT(labels_of("a b 45000.375\n", with("30m")), HasSubstr("spreadsheet"));
  EXPECT_THAT(labels_of("a b 1e18\n", with("0.001")), HasSubstr("64 bits"));
  EXPECT_THAT(labels_of("a b 1\n", with("0")), HasSubstr("--resolution takes"));
  EXPECT_THAT(labels_of("a b 1\n", with("", "soon")), HasSubstr("--time-format takes"));
  EXPECT_THAT(labels_of(""), HasSubstr("empty"));
  TimedSettings delta;
  delta.delta = 2;
  EXPECT_THAT(labels_of("a b 0.5\n", delta), HasSubstr("need --resolution"));
  EXPECT_THAT(labels_of("u v t end\na b 0 4000000000000\n", delta),
              HasSubstr("would make 4000000000000 edges"));
}

TEST(TimedRows, ThatAreDroppedAreCounted) {
  const Read read("u v t end\na b 1 2\nb c 5 5\nc d 7 6\nd d 1 2\n");
  EXPECT_EQ(read.instance->system().graph().edge_count(), 1);
  EXPECT_THAT(read.reading.warnings,
              testing::ElementsAre(HasSubstr("1 row ending before"), HasSubstr("1 row ending at")));
  EXPECT_THAT(read.reading.notes, testing::Contains("dropped 1 loop"));
  EXPECT_THAT(Read("u,v,t\n").reading.warnings, testing::ElementsAre(HasSubstr("no rows")));
}

TEST(TimedRows, KeepTheLimitsAndTheStop) {
  const Input input = Input::text("a b 1\nb c 1\nc d 1\n");
  for (const auto limit : {&Limits::vertices, &Limits::edges}) {
    Stop never;
    Reading reading(never);
    reading.limits.*limit = 2;
    EXPECT_THAT(error_of([&] { read_timed(input, {}, reading); }), HasSubstr("the limit of 2"));
  }
  for (std::uint64_t polls = 1; polls < 20; ++polls) {
    Stop stop = Stop::at_poll(polls);
    Reading reading(stop);
    EXPECT_THROW(read_timed(input, {}, reading), Stopped);
  }
}

}  // namespace
}  // namespace locis::test

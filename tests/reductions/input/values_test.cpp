// Numbers, dates and names.
#include <cmath>
#include <ctime>
#include <map>

#include <gmock/gmock.h>

#include "core/support/random.hpp"
#include "reductions/io/recognise/lookalikes.hpp"
#include "reductions/model/values/dates.hpp"
#include "reductions/model/values/weights.hpp"
#include "reductions/model/values/words.hpp"
#include "tests/reductions/input/reader.hpp"
#include "tests/support/errors.hpp"

namespace locis::test {
namespace {

using namespace detail;

std::string shown(const std::optional<Decimal>& number) {
  return number ? to_text(*number) : "none";
}

TEST(Decimals, AreExact) {
  const std::map<std::string, std::string> cases = {
      {"12", "12"},
      {"+12.0", "12"},
      {"-0,50", "-0.5"},
      {"\u22123", "-3"},
      {".5", "0.5"},
      {"1200.", "1200"},
      {"1.5E+3", "1500"},
      {"15e-4", "0.0015"},
      {"-0e999", "0"},
      {"1.000000000000000056e-01", "0.1000000000000000056"},
      {"18446744073709551617", "18446744073709551617"},
  };
  for (const auto& [text, expected] : cases) EXPECT_EQ(shown(parse_decimal(text)), expected);
  for (const char* text : {"", "-", ".", "1e", "e3", "1.2.3", "1 2", "nan", "inf", "0x10", "--1",
                           "1e38", "1e-401", "1e99999"}) {
    EXPECT_FALSE(parse_decimal(text)) << text;
  }
}

TEST(Decimals, OfWeightsHaveAnySizeAndSpelling) {
  const std::map<std::string, std::string> cases = {
      {"1.5D+03", "1500"},
      {"-2d-1", "-0.2"},
      {"0.5-001", "0.05"},
      {"1e40", "1" + std::string(40, '0')},
      {"0." + std::string(50, '3'), "0." + std::string(36, '3')},
      {"1." + std::string(50, '0') + "7", "1." + std::string(34, '0') + "1"}};
  for (const auto& [text, expected] : cases) EXPECT_EQ(shown(parse_real(text)), expected);
  for (const char* text : {"", "1d", "3d1", "1.5-3", "1.2.3", "inf", "1e500", "2021-001"}) {
    EXPECT_FALSE(parse_real(text)) << text;
  }
}

TEST(Weights, AreRoundedToTheFinestPlaceThatFits) {
  int rounded = 0;
  for (unsigned seed = 0; seed < 300; ++seed) {
    Random random(seed);
    DecimalColumn column;
    for (auto rows = 1 + random.below(6); rows > 0; --rows) {
      const auto units = static_cast<Weight>(random.next() >> (2 + random.below(60)));
      column.push(
          {random.chance(0.2) ? -units : units, static_cast<int>(random.below(seed % 9 + 1))});
    }
    const TextSource source("");
    const ScaledWeights weights = scale_weights(column, source.lines, {.allows_stand_in = false});
    long double size = 0;
    Wide total = 0;
    for (std::size_t row = 0; row < column.size(); ++row) {
      const long double exact = column[row].roughly() * std::pow(10.0L, weights.scale.places);
      EXPECT_LE(std::abs(exact - static_cast<long double>(weights.units[row])), 0.75) << seed;
      size += std::abs(exact);
      total += std::abs(weights.units[row]);
    }
    EXPECT_TRUE(total <= kMaxTotalWeight);
    EXPECT_EQ(source.reading.has_rounded_weights, weights.scale.places < column.places());
    if (!source.reading.has_rounded_weights) continue;
    EXPECT_GT(10 * size, static_cast<long double>(kMaxTotalWeight)) << seed;
    ++rounded;
  }
  EXPECT_GE(rounded, 50);
  EXPECT_LE(rounded, 250);
}

TEST(Decimals, KeepTheirValuesInAColumn) {
  const std::vector<std::string> texts = {"7", "-2.5", "-123456789012345678901234567890", "3"};
  DecimalColumn column;
  for (const std::string& text : texts) column.push(*parse_decimal(text));
  for (std::size_t row = 0; row < texts.size(); ++row) EXPECT_EQ(to_text(column[row]), texts[row]);
}

TEST(Words, GiveIntegersQuicklyAndTheRestAsText) {
  Words words(" -12\t7x 9223372036854775807 ");
  std::int64_t number = 0;
  EXPECT_TRUE(words.next_integer(number));
  EXPECT_EQ(number, -12);
  EXPECT_FALSE(words.next_integer(number));
  EXPECT_EQ(words.next(), "7x");
  EXPECT_FALSE(words.next_integer(number));
  EXPECT_EQ(parse_integer<std::int64_t>(words.next()), 9223372036854775807);
  EXPECT_EQ(words.next(), "");
}

TEST(Dates, AreReadInEverySpelling) {
  for (const char* text :
       {"2021-05-13T14:30:00Z", "2021-05-13 14:30", "2021-05-13T20:00:00+05:30",
        "2021-05-13T09:30:00.000-0500", "2021-05-13 16:30:00+02", "2021/5/13 2:30 pm",
        "20210513T143000Z", "13/05/2021 14:30", "5/13/21 2:30:00 PM", "13.05.2021, 14:30",
        "13-May-2021 14:30 UTC", "May 13th, 2021 at 2:30\u202FPM",
        "Thu, 13 May 2021 15:30:00 +0100", "Thu May 13 14:30:00 2021",
        "Thu May 13 14:30:00 +0000 2021", "13/May/2021:07:30:00 -0700", "2021-05-13 16:30 GMT+2"}) {
    const auto moment = parse_moment(text);
    ASSERT_TRUE(moment) << text;
    EXPECT_EQ(shown(moment->day_first ? moment->day_first : moment->month_first), "1620916200")
        << text;
  }
  EXPECT_EQ(shown(parse_moment("1969-12-31T23:59:59.25")->day_first), "-0.75");
  EXPECT_EQ(shown(parse_moment("1 Jan 1970 12:05 AM")->day_first), "300");
  EXPECT_EQ(shown(parse_moment("13|05|21 0.5", "%d|%m|%y %S.%f")->day_first), "1620864000.5");
  EXPECT_EQ(shown(parse_clock("25:10:00.5")), "90600.5");
}

TEST(Dates, SayWhenTheyHaveTwoReadings) {
  const auto both = parse_moment("01/02/1970");
  EXPECT_EQ(shown(both->day_first), "2678400");
  EXPECT_EQ(shown(both->month_first), "86400");
  EXPECT_FALSE(parse_moment("13/02/1970")->month_first);
  EXPECT_FALSE(parse_moment("02/13/1970")->day_first);
}

TEST(Dates, ThatDoNotExistAreRefused) {
  for (const char* text : {"2021-02-29", "2021-13-01", "31/31/2021", "2021-05-13 25:00", "May",
                           "2021-05-13 13:00 PM", "2021-05-13 10:61", "2021-05-13 10:00 EST",
                           "21-05-13", "2021-05", "20210513", "1.5", "2021-05-1310:00"}) {
    EXPECT_FALSE(parse_moment(text)) << text;
  }
}

TEST(Dates, AgreeWithTheCLibrary) {
  Random random(1);
  for (int round = 0; round < 2000; ++round) {
    const std::time_t seconds =
        3 * static_cast<std::time_t>(random.below(2'000'000'000)) - 2'000'000'000;
    std::tm parts{};
    gmtime_r(&seconds, &parts);
    for (const char* pattern : {"%Y-%m-%dT%H:%M:%S", "%A, %B %d, %Y %I:%M:%S %p", "%d/%m/%Y %T"}) {
      std::array<char, 64> text{};
      std::strftime(text.data(), text.size(), pattern, &parts);
      ASSERT_EQ(shown(parse_moment(text.data()).value().day_first), std::to_string(seconds));
    }
  }
}

TEST(Names, ThatLookAlikeGetAWarning) {
  const TextSource source("");
  NameTable names;
  for (const char* name : {"Zoé", "Zoey", "7", "70"}) names.add(name);
  warn_of_lookalikes(names, source.lines);
  EXPECT_THAT(source.reading.warnings, testing::IsEmpty());
  for (const char* name : {"ZOÉ", "Zoe\u0301", "Zoé.", "Ｚｏｅｙ", "07", "70.0"}) names.add(name);
  warn_of_lookalikes(names, source.lines);
  EXPECT_THAT(source.reading.warnings,
              testing::ElementsAre(
                  R"(f: "Zoé" and "ZOÉ" look alike, but are different vertices (and 5 more))"));
}

TEST(Names, AreNumberedLikeAMap) {
  Random random(2);
  NameTable table;
  std::map<std::string, std::uint32_t> expected;
  const std::array<std::string, 5> prefixes = {"", "0", "x", "1677", "90000000"};
  for (int round = 0; round < 20000; ++round) {
    const std::string name = prefixes[random.below(5)] + std::to_string(random.below(9000));
    ASSERT_EQ(table.find(name).has_value(), expected.contains(name));
    const std::uint32_t number = expected.emplace(name, expected.size()).first->second;
    ASSERT_EQ(table.add(name), number);
    ASSERT_EQ(table.find(name), number);
    ASSERT_EQ(table[number], name);
  }
}

}  // namespace
}  // namespace locis::test

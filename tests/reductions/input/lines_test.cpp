#include <gmock/gmock.h>

#include "tests/reductions/input/reader.hpp"
#include "tests/support/errors.hpp"
#include "tests/support/program.hpp"

namespace locis::test {
namespace {

using namespace std::string_literals;
using detail::kPieceBytes;
using testing::ContainsRegex;
using testing::ElementsAre;
using testing::HasSubstr;

std::vector<std::string> lines_of(const std::string& text) { return TextSource(text).all_lines(); }

std::string fault_in(const std::string& text) {
  return error_of([&] { lines_of(text); });
}

std::string utf16(std::u16string_view text, bool big_endian) {
  std::string bytes;
  for (const char16_t unit : text) {
    const auto high = static_cast<char>(unit >> 8);
    const auto low = static_cast<char>(unit & 0xFF);
    bytes += {big_endian ? high : low, big_endian ? low : high};
  }
  return bytes;
}

void read_to_the_end(detail::LineReader& lines) {
  while (!lines.next_piece().empty()) continue;
}

TEST(Lines, EndInAnyWay) {
  EXPECT_THAT(lines_of("a\r\nb\rc\n\nd"), ElementsAre("a", "b", "c", "", "d"));
  EXPECT_THAT(lines_of("a\r\r\n"), ElementsAre("a", ""));
  EXPECT_THAT(lines_of(""), ElementsAre());
}

TEST(Lines, AreDecodedFromEachEncoding) {
  const auto expected = ElementsAre("Éva €", "😀");
  EXPECT_THAT(lines_of("\uFEFFÉva €\n\uFEFF😀\n"), expected);
  for (const bool big_endian : {false, true}) {
    EXPECT_THAT(lines_of(utf16(u"\uFEFFÉva €\r\n😀", big_endian)), expected);
    EXPECT_THAT(lines_of(utf16(u"Éva €\r\n😀", big_endian)), expected);
  }
  EXPECT_THAT(lines_of("\xFF\xFE\0\0\xC9\0\0\0"s), ElementsAre("É"));
  TextSource windows("\xC9va \x80\n\xE9");
  EXPECT_THAT(windows.all_lines(), ElementsAre("Éva €", "é"));
  EXPECT_THAT(windows.reading.notes, ElementsAre(HasSubstr("Windows-1252")));
}

TEST(Lines, SurviveACutBetweenPieces) {
  for (std::size_t padding = kPieceBytes - 8; padding <= kPieceBytes; ++padding) {
    const std::string start(padding, 'x');
    EXPECT_EQ(lines_of(start + "😀\r\nb"), std::vector({start + "😀", "b"s}));
    const std::u16string wide = u"\uFEFF" + std::u16string(padding / 2, u'x') + u"😀\r\nb";
    EXPECT_EQ(lines_of(utf16(wide, false)),
              std::vector({start.substr(0, padding / 2) + "😀", "b"s}));
  }
}

TEST(Lines, RefuseWhatIsNoText) {
  EXPECT_THAT(fault_in("abc\ndef\ng\0h"s), HasSubstr("f: line 3: a zero byte"));
  EXPECT_THAT(fault_in(utf16(u"\uFEFFa\nb", false) + "c"), HasSubstr("line 2: the UTF-16"));
  EXPECT_THAT(fault_in(utf16(u"\uFEFFa", true) + "\xDC\x01"), HasSubstr("broken"));
  EXPECT_THAT(fault_in("PK\x03\x04 and so on"), HasSubstr("truncated or corrupt"));
  EXPECT_THAT(fault_in("\xD0\xCF\x11\xE0 and so on"), HasSubstr("save it as .xlsx"));
  EXPECT_THAT(fault_in(Sandbox().run("echo 1 > a; tar -cz a").out), HasSubstr("tar archive"));
}

TEST(Lines, KeepTheLimitsAndTheStop) {
  TextSource long_line("a\n" + std::string(4 * kPieceBytes, 'x'));
  long_line.reading.limits.line_bytes = kPieceBytes;
  EXPECT_THAT(error_of([&] { long_line.all_lines(); }), ContainsRegex("line 2: .* in one line"));

  TextSource long_text(std::string(4 * kPieceBytes, '\n'));
  long_text.reading.limits.input_bytes = 2 * kPieceBytes;
  EXPECT_THAT(error_of([&] { long_text.all_lines(); }), HasSubstr("bytes of text"));

  detail::Stop stop = detail::Stop::at_poll(2);
  detail::Reading reading(stop);
  detail::LineReader lines(Input::text(std::string(4 * kPieceBytes, '\n')), reading);
  EXPECT_THROW(read_to_the_end(lines), detail::Stopped);
}

TEST(Lines, CanBePeekedAtAndTakenInPieces) {
  TextSource source("a\nb\nc");
  EXPECT_EQ(source.lines.peek(100), "a\nb\nc");
  std::string_view line;
  ASSERT_TRUE(source.lines.next(line));
  EXPECT_EQ(source.lines.next_piece(), "b\nc");
  EXPECT_EQ(source.lines.next_piece(), "");
}

class Compressed : public testing::TestWithParam<std::string> {
 protected:
  static std::string packed(const std::string& numbers) {
    return Sandbox().run("seq " + numbers + " | " + GetParam()).out;
  }
};

TEST_P(Compressed, IsReadAcrossStreams) {
  const auto lines = lines_of(packed("1 90000") + packed("90001 90002") + std::string(8, '\0'));
  ASSERT_EQ(lines.size(), 90002);
  for (std::size_t i = 0; i < lines.size(); ++i) ASSERT_EQ(lines[i], std::to_string(i + 1));
}

TEST_P(Compressed, IsRefusedWhenCutAnywhere) {
  const std::string whole = packed("1 100");
  for (std::size_t size = 6; size < whole.size(); ++size) {
    EXPECT_THAT(fault_in(whole.substr(0, size)), HasSubstr("truncated")) << size;
    EXPECT_THAT(fault_in(whole + whole.substr(0, size)), HasSubstr("truncated")) << size;
  }
}

TEST_P(Compressed, IsRefusedWhenCorrupt) {
  const std::string whole = packed("1 100");
  for (const std::size_t place : {whole.size() / 2, whole.size() - 3}) {
    std::string damaged = whole;
    damaged[place] ^= 0x10;
    EXPECT_THAT(fault_in(damaged), ContainsRegex("corrupt|truncated")) << place;
  }
  EXPECT_THAT(fault_in(whole + "and some other bytes"), HasSubstr("corrupt"));
}

INSTANTIATE_TEST_SUITE_P(Each, Compressed, testing::Values("gzip", "bzip2", "xz", "zstd"));

TEST(Packing, IsUndoneWithinTheLimits) {
  const Sandbox box;
  EXPECT_EQ(lines_of(box.run("seq 9 | lzma").out).size(), 9);
  EXPECT_THAT(fault_in(box.run("seq 9 | gzip | xz | gzip | zstd | gzip").out),
              HasSubstr("too many times"));
  const Input archive = Input::text(box.run("seq 99999 > a; zip -q - a").out);
  for (const auto limit : {&detail::Limits::input_bytes, &detail::Limits::archive_bytes}) {
    detail::Stop never;
    detail::Reading reading(never);
    reading.limits.*limit = 100'000;
    EXPECT_THAT(error_of([&] {
                  detail::LineReader lines(archive, reading);
                  read_to_the_end(lines);
                }),
                HasSubstr("the limit of 100000"));
  }
}

}  // namespace
}  // namespace locis::test

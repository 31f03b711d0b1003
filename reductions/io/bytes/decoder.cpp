#include "reductions/io/bytes/decoder.hpp"

#include <algorithm>
#include <array>
#include <optional>

namespace locis::detail {
namespace {

using namespace std::string_view_literals;

constexpr char32_t kByteOrderMark = 0xFEFF;
constexpr char32_t kLastCharacter = 0x10FFFF;

char32_t from_windows_1252(unsigned char byte) {
  // The rest agrees with Latin-1.
  constexpr std::array<char16_t, 32> kFrom0x80 = {
      0x20AC, 0x0081, 0x201A, 0x0192, 0x201E, 0x2026, 0x2020, 0x2021, 0x02C6, 0x2030, 0x0160,
      0x2039, 0x0152, 0x008D, 0x017D, 0x008F, 0x0090, 0x2018, 0x2019, 0x201C, 0x201D, 0x2022,
      0x2013, 0x2014, 0x02DC, 0x2122, 0x0161, 0x203A, 0x0153, 0x009D, 0x017E, 0x0178};
  return byte < 0xA0 ? kFrom0x80[byte - 0x80] : byte;
}

bool is_surrogate(char32_t unit) { return unit >= 0xD800 && unit <= 0xDFFF; }

bool is_plain(char c) { return static_cast<signed char>(c) > 0 && c != '\r'; }

/// Has no early exit, so that the compiler can test many bytes at once.
bool all_plain(std::string_view bytes) {
  unsigned char others = 0;
  for (const char c : bytes) others |= is_plain(c) ? 0 : 1;
  return others == 0;
}

std::size_t utf8_length(unsigned char lead) {
  return lead < 0x80 ? 1 : lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
}

std::optional<char32_t> utf8_character(std::string_view bytes) {
  constexpr std::array<char32_t, 5> kLeastOfLength = {0, 0, 0x80, 0x800, 0x10000};
  const auto lead = static_cast<unsigned char>(bytes[0]);
  const std::size_t length = utf8_length(lead);
  if (length == 1) return lead;
  if (lead < 0xC0 || lead > 0xF4 || bytes.size() < length) return std::nullopt;
  char32_t character = lead & (0x7FU >> length);
  for (const char c : bytes.substr(1, length - 1)) {
    if ((c & 0xC0) != 0x80) return std::nullopt;
    character = character << 6 | (c & 0x3F);
  }
  const bool valid = character >= kLeastOfLength[length] && character <= kLastCharacter;
  return valid && !is_surrogate(character) ? std::optional(character) : std::nullopt;
}

void append_utf8(char32_t character, std::string& text) {
  if (character < 0x80) {
    text += static_cast<char>(character);
    return;
  }
  int following = character < 0x800 ? 1 : character < 0x10000 ? 2 : 3;
  text += static_cast<char>(0xFF80U >> following | character >> 6 * following);
  while (following-- > 0) text += static_cast<char>(0x80 | (character >> 6 * following & 0x3F));
}

}  // namespace

bool Decoder::decode(std::string_view piece, std::string& text) {
  if (unit_bytes_ == 0) detect(piece);
  const bool at_end = piece.empty();
  if (!carried_.empty()) piece = carried_.append(piece);
  if (unit_bytes_ == 1) {
    decode_narrow(piece, at_end, text);
  } else if (!decode_wide(piece, text)) {
    return false;
  }
  carried_ = std::string(piece);
  return !at_end || carried_.empty();
}

void Decoder::detect(std::string_view start) {
  const auto zeros_from = [&](std::size_t first) {
    return start.size() >= 4 && start[first] == 0 && start[first + 2] == 0 &&
           start[1 - first] != 0 && start[3 - first] != 0;
  };
  if (start.starts_with("\xFF\xFE\0\0"sv) || start.starts_with("\0\0\xFE\xFF"sv)) {
    unit_bytes_ = 4;
    big_endian_ = start[0] == 0;
  } else {
    big_endian_ = start.starts_with("\xFE\xFF") || zeros_from(0);
    unit_bytes_ = big_endian_ || start.starts_with("\xFF\xFE") || zeros_from(1) ? 2 : 1;
  }
}

void Decoder::decode_narrow(std::string_view& bytes, bool at_end, std::string& text) {
  if (!after_return_ && all_plain(bytes)) {
    text += bytes;
    bytes = {};
  }
  while (!bytes.empty()) {
    const auto lead = static_cast<unsigned char>(bytes[0]);
    if (bytes.size() < utf8_length(lead) && !at_end) return;
    const std::optional<char32_t> character = utf8_character(bytes);
    met_windows_1252_ = met_windows_1252_ || !character;
    put(character ? *character : from_windows_1252(lead), text);
    bytes.remove_prefix(character ? utf8_length(lead) : 1);
    if (after_return_) continue;
    const std::string_view run(bytes.begin(), std::ranges::find_if_not(bytes, is_plain));
    text += run;
    bytes.remove_prefix(run.size());
  }
}

bool Decoder::decode_wide(std::string_view& bytes, std::string& text) {
  while (bytes.size() >= unit_bytes_) {
    char32_t character = unit_at(bytes, 0);
    if (unit_bytes_ == 2 && character >= 0xD800 && character < 0xDC00) {
      if (bytes.size() < 4) break;
      const char32_t low = unit_at(bytes, 1);
      if (low < 0xDC00 || low > 0xDFFF) return false;
      character = 0x10000 + ((character - 0xD800) << 10) + (low - 0xDC00);
      bytes.remove_prefix(2);
    }
    if (is_surrogate(character) || character > kLastCharacter) return false;
    put(character, text);
    bytes.remove_prefix(unit_bytes_);
  }
  return true;
}

char32_t Decoder::unit_at(std::string_view bytes, std::size_t index) const {
  char32_t unit = 0;
  for (std::size_t i = 0; i < unit_bytes_; ++i) {
    const std::size_t place = index * unit_bytes_ + (big_endian_ ? i : unit_bytes_ - 1 - i);
    unit = unit << 8 | static_cast<unsigned char>(bytes[place]);
  }
  return unit;
}

void Decoder::put(char32_t character, std::string& text) {
  const bool ends_return = after_return_ && character == '\n';
  after_return_ = character == '\r';
  // Files that were joined have byte-order marks in the middle.
  if (!ends_return && character != kByteOrderMark) {
    append_utf8(after_return_ ? U'\n' : character, text);
  }
}

std::string as_utf8(std::string_view bytes) {
  Decoder decoder;
  std::string text;
  decoder.decode(bytes, text);
  decoder.decode({}, text);
  return text;
}

}  // namespace locis::detail

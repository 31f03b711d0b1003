// Turns text as it was saved into valid UTF-8 with "\n" at the end of a line.
//
// UTF-16 and UTF-32 are known by a byte-order mark, UTF-16 also by its zero bytes. Other text is
// UTF-8, in which a byte that is not valid is taken for Windows-1252.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace locis::detail {

class Decoder {
 public:
  /// Appends the text of the next piece, which is empty at the end of the input. Returns false
  /// for UTF-16 or UTF-32 that is broken.
  bool decode(std::string_view piece, std::string& text);

  bool met_windows_1252() const { return met_windows_1252_; }

 private:
  void detect(std::string_view start);
  void decode_narrow(std::string_view& bytes, bool at_end, std::string& text);
  bool decode_wide(std::string_view& bytes, std::string& text);
  char32_t unit_at(std::string_view bytes, std::size_t index) const;
  void put(char32_t character, std::string& text);

  std::size_t unit_bytes_ = 0;  // 0 until the first piece
  bool big_endian_ = false;
  bool after_return_ = false;
  bool met_windows_1252_ = false;
  std::string carried_;  // the start of a character that the last piece cut
};

/// For a path or an argument that goes into a JSON answer, which must be UTF-8.
std::string as_utf8(std::string_view bytes);

}  // namespace locis::detail

// A text character by character, for formats in which a line end is only a blank.
#pragma once

#include <string>
#include <string_view>

#include "reductions/io/bytes/lines.hpp"
#include "reductions/model/values/text.hpp"

namespace locis::detail {

class Characters {
 public:
  /// No text holds a zero byte.
  static constexpr char kEnd = '\0';

  explicit Characters(LineReader& lines) : lines_(lines) { next_line(); }

  /// Within the current line, whose end is '\n'.
  char peek(std::size_t ahead = 0) const {
    return has_ended_ ? kEnd : ahead < rest_.size() ? rest_[ahead] : '\n';
  }
  char take() {
    const char taken = peek();
    rest_.empty() ? next_line() : rest_.remove_prefix(1);
    return taken;
  }
  void skip_line() { next_line(); }
  bool at_space() const { return is_blank(peek()) || peek() == '\n'; }

  /// Takes a character of a string that began in `first_line`.
  void take_into(std::string& text, std::uint64_t first_line) {
    if (has_ended_) lines_.fail_at(first_line, "a string is opened and never closed");
    lines_.check_limit(text.size(), lines_.reading().limits.line_bytes, "bytes in one string");
    text += take();
  }

 private:
  void next_line() { has_ended_ = has_ended_ || !lines_.next(rest_); }

  LineReader& lines_;
  std::string_view rest_;
  bool has_ended_ = false;
};

}  // namespace locis::detail

#include "reductions/io/graphs/dot_tokens.hpp"

namespace locis::detail {
namespace {

bool is_in_dot_word(char c) {
  return is_letter(c) || is_digit(c) || c == '_' || c == '.' || (c & 0x80) != 0;
}

}  // namespace

bool DotTokens::take(std::string_view text) {
  if (!at(text)) return false;
  advance();
  return true;
}

void DotTokens::expect(std::string_view text) {
  if (!take(text)) fail_expecting(in_quotes(text));
}

std::string DotTokens::take_id() {
  std::string id;
  do {
    if (!at_id()) fail_expecting("a name");
    id += text_;
    advance();
  } while (take("+"));
  return id;
}

void DotTokens::fail_expecting(const std::string& what) const {
  lines_.fail_at(line_, "expected " + what + ", and found " +
                            (at_end() ? "the end of the file" : in_quotes(text_)) +
                            " (read as DOT; see --format)");
}

void DotTokens::advance() {
  skip_space();
  line_ = lines_.line_number();
  text_.clear();
  const char first = in_.peek();
  const bool is_number = first == '-' && (is_digit(in_.peek(1)) || in_.peek(1) == '.');
  if (first == Characters::kEnd) {
    kind_ = Kind::end;
  } else if (first == '"' || first == '<') {
    kind_ = Kind::string;
    first == '"' ? read_quoted() : read_html();
  } else if (is_number || is_in_dot_word(first)) {
    kind_ = Kind::word;
    text_ += in_.take();
    while (is_in_dot_word(in_.peek())) text_ += in_.take();
  } else {
    kind_ = Kind::sign;
    text_ += in_.take();
    if (first == '-' && (in_.peek() == '-' || in_.peek() == '>')) text_ += in_.take();
  }
}

void DotTokens::skip_space() {
  while (true) {
    if (in_.at_space()) {
      in_.take();
    } else if (in_.peek() == '#' || (in_.peek() == '/' && in_.peek(1) == '/')) {
      in_.skip_line();
    } else if (in_.peek() == '/' && in_.peek(1) == '*') {
      const std::uint64_t line = lines_.line_number();
      in_.take();
      for (in_.take(); in_.peek() != '*' || in_.peek(1) != '/'; in_.take()) {
        if (in_.peek() == Characters::kEnd)
          lines_.fail_at(line, "a comment is opened and never closed");
      }
      in_.take();
      in_.take();
    } else {
      return;
    }
  }
}

/// A backslash escapes a quote or a line end, and else stays.
void DotTokens::read_quoted() {
  for (in_.take(); in_.peek() != '"';) {
    const bool escapes = in_.peek() == '\\';
    if (escapes && in_.peek(1) == '\n') {
      in_.skip_line();
      continue;
    }
    if (escapes && in_.peek(1) == '"')
      in_.take();
    else if (escapes)
      in_.take_into(text_, line_);
    in_.take_into(text_, line_);
  }
  in_.take();
}

void DotTokens::read_html() {
  in_.take();
  for (std::uint64_t open = 0; open > 0 || in_.peek() != '>';) {
    if (in_.peek() == '<') ++open;
    if (in_.peek() == '>') --open;
    in_.take_into(text_, line_);
  }
  in_.take();
}

}  // namespace locis::detail

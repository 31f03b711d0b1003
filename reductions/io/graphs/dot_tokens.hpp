// The words and signs of Graphviz's DOT language.
#pragma once

#include <string>

#include "reductions/io/bytes/characters.hpp"

namespace locis::detail {

class DotTokens {
 public:
  explicit DotTokens(LineReader& lines) : lines_(lines), in_(lines) { advance(); }

  bool at_end() const { return kind_ == Kind::end; }
  bool at_id() const { return kind_ == Kind::word || kind_ == Kind::string; }
  /// A sign, or a keyword in lower case.
  bool at(std::string_view text) const {
    return (kind_ == Kind::sign || kind_ == Kind::word) && text_.size() == text.size() &&
           lower_case(text_) == text;
  }
  /// Takes it if it is next.
  bool take(std::string_view text);
  void expect(std::string_view text);
  /// Strings that + joins are one.
  std::string take_id();

  std::uint64_t line() const { return line_; }
  [[noreturn]] void fail_expecting(const std::string& what) const;

 private:
  enum class Kind { end, sign, word, string };

  void advance();
  void skip_space();
  void read_quoted();
  void read_html();

  LineReader& lines_;
  Characters in_;
  Kind kind_ = Kind::end;
  std::string text_;
  std::uint64_t line_ = 0;
};

}  // namespace locis::detail

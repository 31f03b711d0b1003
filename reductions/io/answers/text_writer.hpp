// Buffered output that is fast enough for ten million edges, and reports every failed write.
#pragma once

#include <array>
#include <charconv>
#include <concepts>
#include <string>
#include <string_view>
#include <vector>

#include "locis/error.hpp"

namespace locis::detail {

/// The reader of a pipe has closed it, as `head` does once it has seen enough.
class ClosedPipe : public Error {
 public:
  using Error::Error;
};

class TextWriter {
 public:
  /// Collects the text for `take_text`.
  TextWriter() = default;
  /// Writes to an open file, called `name` in errors. What is not flushed is lost.
  TextWriter(int descriptor, std::string name) : descriptor_(descriptor), name_(std::move(name)) {}

  TextWriter& operator<<(std::string_view text) {
    if (text.size() > buffer_.size() - used_) return spill(text);
    text.copy(buffer_.data() + used_, text.size());
    used_ += text.size();
    return *this;
  }
  TextWriter& operator<<(char c) { return *this << std::string_view(&c, 1); }
  /// A double gets the fewest digits that read back as the same number.
  template <class Number>
    requires std::integral<Number> || std::same_as<Number, double>
  TextWriter& operator<<(Number number) {
    std::array<char, 32> digits{};
    return *this << std::string_view(digits.data(),
                                     std::to_chars(digits.begin(), digits.end(), number).ptr);
  }

  /// Throws ClosedPipe, or Error on a full disk and the like, as any write may.
  void flush();
  std::string take_text();

 private:
  TextWriter& spill(std::string_view text);
  void deliver(std::string_view text);

  int descriptor_ = -1;
  std::string name_;
  std::vector<char> buffer_ = std::vector<char>(std::size_t{1} << 16);
  std::size_t used_ = 0;
  std::string text_;
};

/// Rounded to so many decimal places, for people to read.
std::string rounded(double number, int places);

}  // namespace locis::detail

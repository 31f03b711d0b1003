// Splitting a line at blanks, for DIMACS, METIS and the like.
#pragma once

#include <charconv>
#include <optional>
#include <string_view>

#include "reductions/model/values/text.hpp"

namespace locis::detail {

/// The integer that is all of `word`, if it is one and fits. A leading + is allowed.
template <class Integer>
std::optional<Integer> parse_integer(std::string_view word) {
  if (word.size() > 1 && word[0] == '+' && word[1] != '-') word.remove_prefix(1);
  Integer value = 0;
  const auto [end, error] = std::from_chars(word.data(), word.data() + word.size(), value);
  if (error != std::errc() || end != word.data() + word.size()) return std::nullopt;
  return value;
}

class Words {
 public:
  explicit Words(std::string_view line) : at_(line.data()), end_(line.data() + line.size()) {}

  /// Empty at the end of the line.
  std::string_view next() {
    skip_blanks();
    const char* const start = at_;
    while (at_ != end_ && !is_blank(*at_)) ++at_;
    return {start, at_};
  }

  /// The fast way through numbers: takes the next word only if it is an integer of at most 18
  /// digits. Otherwise returns false, and leaves the word to `next`.
  [[gnu::always_inline]] bool next_integer(std::int64_t& value) {
    skip_blanks();
    const bool negative = at_ != end_ && *at_ == '-';
    const char* const digits = at_ + (negative ? 1 : 0);
    const char* after = digits;
    std::uint64_t size = 0;
    for (; after != end_ && is_digit(*after); ++after) size = size * 10 + (*after - '0');
    if (after == digits || after - digits > 18 || (after != end_ && !is_blank(*after))) {
      return false;
    }
    value = negative ? -static_cast<std::int64_t>(size) : static_cast<std::int64_t>(size);
    at_ = after;
    return true;
  }

  /// What is left, from its first word on.
  std::string_view rest() {
    skip_blanks();
    return {at_, end_};
  }

 private:
  void skip_blanks() {
    while (at_ != end_ && is_blank(*at_)) ++at_;
  }

  const char* at_;
  const char* end_;
};

}  // namespace locis::detail

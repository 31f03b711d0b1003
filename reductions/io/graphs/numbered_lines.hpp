// Reading the formats that are lines of numbers under a header.
#pragma once

#include <limits>
#include <string>

#include "reductions/io/bytes/lines.hpp"
#include "reductions/model/values/words.hpp"

namespace locis::detail {

class NumberedLines {
 public:
  /// A line that starts with one of `comment_marks` is skipped. `format` is for messages.
  NumberedLines(LineReader& lines, std::string_view comment_marks, std::string_view format)
      : lines_(lines), comment_marks_(comment_marks), format_(format) {}

  bool next_line() {
    for (std::string_view line; lines_.next(line);) {
      words_ = Words(line);
      if (at_end() || comment_marks_.find(words_.rest()[0]) == std::string_view::npos) return true;
    }
    return false;
  }
  bool next_filled_line() {
    while (next_line()) {
      if (!at_end()) return true;
    }
    return false;
  }
  void go_to_header() {
    if (!next_filled_line()) lines_.fail_at(0, "the file is empty, or holds only comments");
  }

  bool at_end() { return words_.rest().empty(); }
  std::string_view rest() { return words_.rest(); }
  std::string_view word() { return words_.next(); }
  /// The next word, which must be an integer from `least` to `most`.
  std::int64_t integer(const char* what, std::int64_t least = 0,
                       std::int64_t most = std::numeric_limits<std::int64_t>::max()) {
    std::int64_t value = 0;
    if (!words_.next_integer(value)) value = unusual_integer(what);
    if (value < least || value > most) {
      fail(std::string(what) + " " + std::to_string(value) +
           (value < least ? " is below " + std::to_string(least)
                          : " is above " + std::to_string(most)));
    }
    return value;
  }
  /// The file counts from 1, and the result from 0.
  VertexId vertex(std::int64_t count, const char* what = "the vertex") {
    return static_cast<VertexId>(integer(what, 1, count) - 1);
  }
  void expect_end() {
    if (!at_end()) fail("unexpected " + in_quotes(words_.rest()) + " at the end of the line");
  }

  [[noreturn]] void fail(const std::string& cause) const {
    lines_.fail(cause + " (read as " + format_ + "; see --format)");
  }
  /// Says more of how it is read, in later messages.
  void add_to_format(const std::string& remark) { format_ += remark; }
  /// Fails unless the file had as many of these as its header says.
  void expect_count(std::int64_t found, std::int64_t declared, const std::string& noun) const {
    if (found == declared) return;
    fail("the header promises " + counted(declared, noun) + ", but " +
         (found < declared ? "the file ends after " + std::to_string(found) : "there are more"));
  }

 private:
  std::int64_t unusual_integer(const std::string& what) {
    const std::string_view text = word();
    if (const auto value = parse_integer<std::int64_t>(text)) return *value;
    fail(text.empty() ? what + " is missing"
                      : what + " " + in_quotes(text) + " is no whole number");
  }

  LineReader& lines_;
  std::string_view comment_marks_;
  std::string format_;
  Words words_{std::string_view()};
};

}  // namespace locis::detail

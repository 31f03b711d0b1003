// Splitting one row of a table into fields.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace locis::detail {

/// The delimiter that stands for any run of spaces and tabs.
inline constexpr char kBlanks = ' ';

/// The place of the quote that closes the one at `open`, or npos. Two quotes in a row close
/// nothing.
std::size_t closing_quote(std::string_view text, std::size_t open);

class FieldSplitter {
 public:
  /// With `joins_dates`, the words of "5 Jan 2021 10:00" are one field although blanks part them.
  explicit FieldSplitter(char delimiter, bool joins_dates = false)
      : delimiter_(delimiter), joins_dates_(joins_dates) {}

  /// Fields are trimmed, and may be quoted as in RFC 4180. False if a quote is still open at the
  /// end of the text. Gives up after `most` fields.
  bool split(std::string_view text, std::size_t most);

  /// Valid until the next `split`, and as long as its text.
  const std::vector<std::string_view>& fields() const { return fields_; }
  char delimiter() const { return delimiter_; }

 private:
  bool take_quoted(std::string_view text, std::size_t& at);
  std::size_t field_end(std::string_view text, std::size_t at) const;
  std::size_t date_end(std::string_view text, std::size_t start, std::size_t end) const;

  char delimiter_;
  bool joins_dates_;
  std::vector<std::string_view> fields_;
  std::string unquoted_;
};

}  // namespace locis::detail

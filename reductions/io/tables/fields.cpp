#include "reductions/io/tables/fields.hpp"

#include "reductions/model/values/dates.hpp"
#include "reductions/model/values/text.hpp"

namespace locis::detail {

std::size_t closing_quote(std::string_view text, std::size_t open) {
  std::size_t close = text.find('"', open + 1);
  while (close < text.size() && text.substr(close).starts_with("\"\""))
    close = text.find('"', close + 2);
  return close;
}

bool FieldSplitter::split(std::string_view text, std::size_t most) {
  fields_.clear();
  unquoted_.clear();
  for (std::size_t at = 0; at <= text.size() && fields_.size() < most; ++at) {
    while (at < text.size() && is_blank(text[at]) && !(delimiter_ == '\t' && text[at] == '\t'))
      ++at;
    if (at == text.size() && delimiter_ == kBlanks) break;
    if (at < text.size() && text[at] == '"') {
      if (!take_quoted(text, at)) return false;
      continue;
    }
    const std::size_t start = at;
    at = field_end(text, start);
    if (joins_dates_) at = date_end(text, start, at);
    const std::string_view field(text.data() + start, at - start);
    const bool is_bare = !field.empty() && is_digit(field.front()) && is_digit(field.back());
    fields_.push_back(is_bare ? field : trimmed(field));
  }
  return true;
}

std::size_t FieldSplitter::field_end(std::string_view text, std::size_t at) const {
  if (delimiter_ == kBlanks) {
    while (at < text.size() && !is_blank(text[at])) ++at;
  } else {
    while (at < text.size() && text[at] != delimiter_) ++at;
  }
  return at;
}

/// The end of the longest run of words from `start` that is a date, or else `end`.
std::size_t FieldSplitter::date_end(std::string_view text, std::size_t start,
                                    std::size_t end) const {
  constexpr int kMostWords = 8;
  std::size_t at = end;
  for (int words = 1; words < kMostWords && at < text.size(); ++words) {
    while (at < text.size() && is_blank(text[at])) ++at;
    const std::size_t word = at;
    at = field_end(text, word);
    // A short signed number is a value of its own, and no zone.
    if (at - word < 5 && at > word && (text[word] == '-' || text[word] == '+')) break;
    if (parse_moment(text.substr(start, at - start))) end = at;
  }
  return end;
}

bool FieldSplitter::take_quoted(std::string_view text, std::size_t& at) {
  // Earlier fields point into it, so it must not move.
  if (unquoted_.capacity() < text.size()) unquoted_.reserve(text.size());
  const std::size_t start = unquoted_.size();
  const std::size_t close = closing_quote(text, at);
  if (close == std::string_view::npos) return false;
  for (++at; at < close; at += text[at] == '"' ? 2 : 1) unquoted_ += text[at];
  ++at;
  // As in a spreadsheet, what follows the closing quote belongs to the field.
  const std::size_t end = field_end(text, at);
  if (!trimmed(text.substr(at, end - at)).empty()) unquoted_ += text.substr(at, end - at);
  at = end;
  fields_.push_back(std::string_view(unquoted_).substr(start));
  return true;
}

}  // namespace locis::detail

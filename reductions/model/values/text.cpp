#include "reductions/model/values/text.hpp"

namespace locis::detail {

bool is_among(std::string_view word, std::string_view words) {
  if (word.empty() || word.find(' ') != std::string_view::npos) return false;
  return words.find(std::string(" ").append(word).append(" ")) != std::string_view::npos;
}

std::string lower_case(std::string_view text) {
  std::string lower(text);
  for (char& c : lower) {
    if (c >= 'A' && c <= 'Z') c = static_cast<char>(c - 'A' + 'a');
  }
  return lower;
}

std::string plain_name(std::string_view name) {
  std::string plain = lower_case(name);
  std::erase_if(plain, [](char c) { return (c & 0x80) == 0 && !is_letter(c) && !is_digit(c); });
  return plain;
}

std::string in_quotes(std::string_view text) {
  constexpr std::size_t kLongest = 60;
  constexpr std::string_view kHex = "0123456789abcdef";
  std::string shown = "\"";
  for (const char c : text) {
    const auto byte = static_cast<unsigned char>(c);
    const bool starts_character = (byte & 0xC0) != 0x80;
    if (shown.size() > kLongest && starts_character) return shown + "...\"";
    if (byte < 0x20 || byte == 0x7F) {
      shown += {'\\', 'x', kHex[byte / 16], kHex[byte % 16]};
    } else {
      shown += c;
    }
  }
  return shown + '"';
}

std::string quoted_if_needed(std::string_view text) {
  std::string quoted = in_quotes(text);
  const bool is_word =
      !text.empty() && quoted.size() == text.size() + 2 && text.find(' ') == std::string_view::npos;
  return is_word ? std::string(text) : std::move(quoted);
}

std::string counted(std::uint64_t count, std::string_view noun, std::string_view plural) {
  if (count != 1 && !plural.empty()) return std::to_string(count) + " " + std::string(plural);
  return std::to_string(count) + " " + std::string(noun) + (count == 1 ? "" : "s");
}

std::string listed(const std::vector<std::string>& texts) {
  constexpr std::size_t kMostListed = 12;
  std::vector<std::string> shown;
  for (const std::string& text : texts) {
    if (shown.size() == kMostListed) return joined(shown) + ", ...";
    shown.push_back(in_quotes(text));
  }
  return joined(shown);
}

std::string joined(const std::vector<std::string>& parts, std::string_view separator) {
  std::string whole;
  for (const std::string& part : parts) {
    if (&part != parts.data()) whole += separator;
    whole += part;
  }
  return whole;
}

std::string joined_with_and(std::vector<std::string> parts) {
  if (parts.size() < 2) return joined(parts);
  const std::string last = std::move(parts.back());
  parts.pop_back();
  return joined(parts) + " and " + last;
}

}  // namespace locis::detail

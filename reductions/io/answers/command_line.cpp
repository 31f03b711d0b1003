#include "reductions/io/answers/command_line.hpp"

#include <algorithm>

#include "reductions/model/values/text.hpp"

namespace locis::detail {
namespace {

/// Adds the arguments that give a setting its value.
struct ArgumentsOfValue {
  void operator()(bool is_set) const {
    // Only --header can be false, and it takes a word either way.
    flag == "--header" ? (*this)(std::string(is_set ? "yes" : "no")) : arguments.push_back(flag);
  }
  void operator()(std::uint64_t count) const { (*this)(std::to_string(count)); }
  void operator()(const std::string& text) const {
    const bool looks_like_flag = text.size() > 1 && text[0] == '-';
    arguments.push_back(looks_like_flag ? flag + "=" + text : flag);
    if (!looks_like_flag) arguments.push_back(text);
  }
  void operator()(const std::vector<std::string>& texts) const {
    for (const std::string& text : texts) (*this)(text);
  }

  std::string flag;
  std::vector<std::string>& arguments;
};

}  // namespace

std::string as_shell_word(std::string_view text) {
  const auto is_plain = [](char c) {
    return is_letter(c) || is_digit(c) || (c & 0x80) != 0 ||
           std::string_view("%+,-./:=@_").find(c) != std::string_view::npos;
  };
  if (!text.empty() && std::ranges::all_of(text, is_plain)) return std::string(text);
  std::string word = "'";
  for (const char c : text) {
    // A control character would break the line, or act on the terminal.
    word += c == '\'' ? R"('\'')" : std::string(1, static_cast<unsigned char>(c) < ' ' ? '?' : c);
  }
  return word + "'";
}

std::vector<std::string> as_arguments(const std::vector<Setting>& settings) {
  std::vector<std::string> arguments;
  for (const Setting& setting : settings) {
    std::string flag = "--" + setting.name;
    std::ranges::replace(flag, '_', '-');
    std::visit(ArgumentsOfValue{flag, arguments}, setting.value);
  }
  return arguments;
}

std::string as_command_line(const std::vector<Setting>& settings) {
  std::vector<std::string> words = as_arguments(settings);
  for (std::string& word : words) word = as_shell_word(word);
  return joined(words, " ");
}

std::string keyword_of_flag(std::string_view flag) {
  std::string keyword(flag.substr(2));
  std::ranges::replace(keyword, '-', '_');
  return keyword;
}

}  // namespace locis::detail

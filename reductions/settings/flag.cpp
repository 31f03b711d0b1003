#include "reductions/settings/flag.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>

#include "reductions/io/answers/command_line.hpp"
#include "reductions/io/bytes/decoder.hpp"
#include "reductions/io/tables/fields.hpp"
#include "reductions/model/values/decimal.hpp"
#include "reductions/model/values/text.hpp"

namespace locis::detail {
namespace {

std::uint64_t parse_size(const std::string& setting, std::string_view text) {
  constexpr std::array kPrefixes{"", "k", "m", "g", "t"};
  double number = -1;
  const char* const end = text.data() + text.size();
  const std::string unit =
      lower_case(trimmed({std::from_chars(text.data(), end, number).ptr, end}));
  for (const std::string prefix : kPrefixes) {
    const bool is_unit = unit == prefix || unit == prefix + "b" || unit == prefix + "ib";
    if (is_unit && number >= 0 && number < 0x1p63) return std::llround(std::ceil(number));
    number *= 1024;
  }
  throw Error(setting + " takes a size such as 500M or 2G, and not " + in_quotes(text));
}

}  // namespace

void Flag::take(const std::string& value) const {
  if (!choices.empty() && std::ranges::count(choices, value) == 0)
    throw Error(name + " takes one of " + joined(choices) + ", and not " + in_quotes(value));
  set(value);
}

std::vector<Setting> stated_settings(const std::vector<Flag>& flags) {
  std::vector<Setting> settings;
  for (const Flag& flag : flags) {
    if (auto value = flag.get())
      settings.push_back({keyword_of_flag(flag.name), std::move(*value)});
  }
  return settings;
}

std::optional<Setting::Value> unless_empty(std::string_view text) {
  return text.empty() ? std::nullopt : std::optional(as_utf8(text));
}

Flag typed(Flag::Type type, Flag flag) {
  flag.type = type;
  return flag;
}

Flag required(Flag flag) {
  flag.required = true;
  return flag;
}

Flag switch_flag(std::string name, std::string help, bool& target) {
  Flag flag{std::move(name), "", std::move(help), [&target](const std::string&) { target = true; }};
  flag.get = [&target] { return target ? std::optional(true) : std::nullopt; };
  return typed(Flag::Type::toggle, std::move(flag));
}

Flag text_flag(std::string name, std::string value_name, std::string help, std::string& target) {
  Flag flag{std::move(name), std::move(value_name), std::move(help),
            [&target](const std::string& text) { target = text; }};
  flag.initial = target;
  flag.get = [&target] { return unless_empty(target); };
  return flag;
}

Flag list_flag(std::string name, std::string value_name, std::string help,
               std::vector<std::string>& target) {
  Flag flag{std::move(name), std::move(value_name), std::move(help),
            [&target](const std::string& text) { target.push_back(text); }};
  flag.repeats = true;
  flag.get = [&target] {
    std::vector<std::string> texts;
    for (const std::string& text : target) texts.push_back(as_utf8(text));
    return texts.empty() ? std::nullopt : std::optional(texts);
  };
  return flag;
}

Flag choice_flag(std::string name, std::string value_name, std::string help,
                 std::vector<std::string> choices, std::string& target) {
  Flag flag = text_flag(std::move(name), std::move(value_name), std::move(help), target);
  flag.choices = std::move(choices);
  return flag;
}

Flag number_flag(std::string name, std::string value_name, std::string help, double& target) {
  auto set = [name, &target](const std::string& text) {
    const char* const end = text.data() + text.size();
    const auto [stop, error] = std::from_chars(text.data(), end, target);
    if (error != std::errc() || stop != end || !std::isfinite(target) || target < 0) {
      throw Error(name + " takes a number, 0 or more, and not " + in_quotes(text));
    }
  };
  Flag flag{std::move(name), std::move(value_name), std::move(help), std::move(set)};
  flag.initial = to_text(decimal_of(target));
  return typed(Flag::Type::number, std::move(flag));
}

Flag size_flag(std::string name, std::string help, std::uint64_t& target) {
  auto set = [name, &target](const std::string& text) { target = parse_size(name, text); };
  Flag flag{std::move(name), "SIZE", std::move(help), std::move(set)};
  flag.initial = std::to_string(target);
  return typed(Flag::Type::size, std::move(flag));
}

Flag input_flag(Flag::Type type, std::string name, std::string help, std::optional<Input>& target) {
  Flag flag{std::move(name), "FILE", std::move(help),
            [&target](const std::string& path) { target = Input::file(path); }};
  flag.input = &target;
  flag.get = [&target] { return unless_empty(target ? target->name() : ""); };
  return typed(type, std::move(flag));
}

std::vector<std::string> comma_parts(const std::string& text) {
  FieldSplitter splitter(',');
  splitter.split(text, text.size());
  return {splitter.fields().begin(), splitter.fields().end()};
}

std::uint64_t parse_count(const std::string& flag, const std::string& text, std::uint64_t most) {
  const std::optional<Decimal> number = parse_decimal(text);
  // 1,000 would pass for 1.
  const bool has_comma = text.find(',') != std::string::npos;
  if (!number || has_comma || number->places > 0 || number->units < 0 || number->units > most) {
    throw Error(flag + " takes a whole number from 0 to " + std::to_string(most) + ", and not " +
                in_quotes(text));
  }
  return static_cast<std::uint64_t>(number->units);
}

}  // namespace locis::detail

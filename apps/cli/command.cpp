#include "apps/cli/command.hpp"

#include <charconv>
#include <cmath>

#include "reductions/io/tables/fields.hpp"
#include "reductions/model/values/decimal.hpp"
#include "reductions/model/values/text.hpp"

namespace locis::detail {

std::vector<std::string> Command::subcommand_names() const {
  std::vector<std::string> names;
  for (const Command& each : subcommands) names.push_back(each.name);
  return names;
}

Flag switch_flag(std::string name, std::string help, bool& target) {
  return {std::move(name), "", std::move(help), [&target](const std::string&) { target = true; }};
}

Flag text_flag(std::string name, std::string value_name, std::string help, std::string& target) {
  return {std::move(name), std::move(value_name), std::move(help),
          [&target](const std::string& text) { target = text; }};
}

Flag list_flag(std::string name, std::string value_name, std::string help,
               std::vector<std::string>& target) {
  Flag flag{std::move(name), std::move(value_name), std::move(help),
            [&target](const std::string& text) { target.push_back(text); }};
  flag.repeats = true;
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
  return {std::move(name), std::move(value_name), std::move(help), std::move(set)};
}

Flag required(Flag flag) {
  flag.required = true;
  return flag;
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

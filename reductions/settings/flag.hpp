// A setting with its name, type, range and help. The command line's parser, its manual page and its
// completion, and the keywords of Python and their stubs, are all made from these.
#pragma once

#include <cstdint>
#include <functional>
#include <limits>
#include <optional>
#include <string>
#include <vector>

#include "locis/answer.hpp"
#include "locis/input.hpp"

namespace locis::detail {

/// A flag keeps a reference to the variable that it sets.
struct Flag {
  /// Every value reaches `set` as text. The type says what a Python caller may give in its place.
  enum class Type {
    toggle,
    yes_or_no,
    count,
    counts,
    number,
    size,
    span,
    text,
    names,
    columns,
    conditions,
    slots,
    pair,
    output,
    // These four name an input, and Python may give a value in memory.
    capacities,
    pairs,
    times,
    answer
  };

  /// "--seed", or "FILE" for an argument by position.
  std::string name;
  /// What the help calls the value; empty for a switch. "FILE" completes to a file name.
  std::string value_name;
  std::string help;
  /// Called for each value. Throws Error for a bad one.
  std::function<void(const std::string&)> set;
  /// If not empty, the only values allowed.
  std::vector<std::string> choices = {};
  bool required = false;
  /// Otherwise the last value counts.
  bool repeats = false;
  Type type = Type::text;
  /// The default as text, if there is one.
  std::optional<std::string> initial = {};
  /// The variable of a flag that names an input.
  std::optional<Input>* input = nullptr;
  /// The value that an answer records. Nothing while the variable is unset.
  std::function<std::optional<Setting::Value>()> get = {};

  /// Checks the value against the choices, and sets it.
  void take(const std::string& value) const;
};

/// Those of the flags that have a value.
std::vector<Setting> stated_settings(const std::vector<Flag>& flags);
std::optional<Setting::Value> unless_empty(std::string_view text);

Flag typed(Flag::Type type, Flag flag);
Flag required(Flag flag);

Flag switch_flag(std::string name, std::string help, bool& target);
Flag text_flag(std::string name, std::string value_name, std::string help, std::string& target);
Flag list_flag(std::string name, std::string value_name, std::string help,
               std::vector<std::string>& target);
Flag choice_flag(std::string name, std::string value_name, std::string help,
                 std::vector<std::string> choices, std::string& target);
/// A finite number, 0 or more.
Flag number_flag(std::string name, std::string value_name, std::string help, double& target);
/// A number of bytes, as in 2G, 1.5GB or 500MiB. Each unit is 1024 of the one before.
Flag size_flag(std::string name, std::string help, std::uint64_t& target);
Flag input_flag(Flag::Type type, std::string name, std::string help, std::optional<Input>& target);

std::vector<std::string> comma_parts(const std::string& text);

/// A whole number from 0 to `most`, also as in 1e6. Throws Error.
std::uint64_t parse_count(const std::string& flag, const std::string& text, std::uint64_t most);

/// For an integer from 0 to `most`, or an optional one.
template <class Target>
Flag count_flag(const std::string& name, std::string value_name, std::string help, Target& target,
                std::optional<std::uint64_t> most = {}) {
  using Integer = typename decltype(std::optional(target))::value_type;
  const auto set = [name, &target, most](const std::string& text) {
    target = static_cast<Integer>(
        parse_count(name, text, most.value_or(std::numeric_limits<Integer>::max())));
  };
  Flag flag = typed(Flag::Type::count, {name, std::move(value_name), std::move(help), set});
  if (const std::optional<Integer> initial = target) flag.initial = std::to_string(*initial);
  flag.get = [&target]() -> std::optional<Setting::Value> {
    const std::optional<Integer> count = target;
    return count ? std::optional(static_cast<std::uint64_t>(*count)) : std::nullopt;
  };
  return flag;
}

/// "B", or "B1,B2" for the two columns.
template <class First>
Flag counts_flag(const std::string& name, std::string value_name, std::string help, First& first,
                 std::optional<std::uint32_t>& second) {
  Flag flag = count_flag(name, std::move(value_name), std::move(help), first);
  flag.set = [set_first = flag.set, set_second = count_flag(name, "", "", second).set,
              &second](const std::string& text) {
    const std::size_t comma = text.find(',');
    set_first(text.substr(0, comma));
    second.reset();
    if (comma != std::string::npos) set_second(text.substr(comma + 1));
  };
  flag.get = [get_first = flag.get, &second]() -> std::optional<Setting::Value> {
    std::optional<Setting::Value> value = get_first();
    if (!value || !second) return value;
    return std::to_string(std::get<std::uint64_t>(*value)) + "," + std::to_string(*second);
  };
  return typed(Flag::Type::counts, std::move(flag));
}

}  // namespace locis::detail

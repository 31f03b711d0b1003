// Flags as a user would type them. A shell takes every value for text, whatever it holds.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "locis/answer.hpp"

namespace locis::detail {

std::string as_shell_word(std::string_view text);
/// The arguments of a program, without quotes.
std::vector<std::string> as_arguments(const std::vector<Setting>& settings);
std::string as_command_line(const std::vector<Setting>& settings);

/// "time_format" for "--time-format".
std::string keyword_of_flag(std::string_view flag);

}  // namespace locis::detail

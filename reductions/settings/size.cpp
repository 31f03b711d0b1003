#include "reductions/settings/size.hpp"

#include <array>
#include <charconv>
#include <cmath>

#include "locis/error.hpp"
#include "reductions/model/values/text.hpp"

namespace locis::detail {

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

}  // namespace locis::detail

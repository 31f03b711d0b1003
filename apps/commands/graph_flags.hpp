// The flags that the commands on graphs share.
#pragma once

#include "apps/cli/solving.hpp"
#include "locis/front_ends.hpp"

namespace locis::detail {

/// The settings must live as long as the kind.
void add_graph_flags(Kind& kind, GraphSettings& settings, const std::string& columns_help);

/// --header, --skip-incomplete and --sheet.
std::vector<Flag> table_flags(TableSettings& settings);

/// "B", or "B1,B2" for the two columns.
template <class First>
Flag counts_flag(const std::string& name, std::string value_name, std::string help, First& first,
                 std::optional<std::uint32_t>& second) {
  return {name, std::move(value_name), std::move(help),
          [name, &first, &second](const std::string& text) {
            const auto count = [&](const std::string& part) {
              return static_cast<std::uint32_t>(
                  parse_count(name, part, std::numeric_limits<std::uint32_t>::max()));
            };
            const std::size_t comma = text.find(',');
            first = count(text.substr(0, comma));
            second = comma == std::string::npos ? std::nullopt
                                                : std::optional(count(text.substr(comma + 1)));
          }};
}

}  // namespace locis::detail

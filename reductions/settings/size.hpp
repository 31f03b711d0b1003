#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace locis::detail {

/// A number of bytes, as in 2G, 1.5GB or 500MiB; each unit is 1024 of the one before. Throws an
/// Error that names the setting.
std::uint64_t parse_size(const std::string& setting, std::string_view text);

}  // namespace locis::detail

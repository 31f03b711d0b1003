// GML, DOT and Pajek write the characters of a label as HTML does.
#pragma once

#include <string>
#include <string_view>

namespace locis::detail {

/// Replaces &amp;, &#233;, and the names of Latin-1 such as &eacute;. Any other & stays as it is.
std::string without_entities(std::string_view text);

}  // namespace locis::detail

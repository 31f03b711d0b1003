// A format is known by its root or its first keyword, and never by a word somewhere in the text.
// Nothing here consumes any of the input.
#pragma once

#include <string>
#include <string_view>

#include "reductions/io/bytes/lines.hpp"

namespace locis::detail {

/// The name of the graph format whose marks the content has, "system" for a system file, "records"
/// for a table in JSON, or else nothing.
std::string marked_format(LineReader& lines);

bool is_system_file(LineReader& lines);
/// By its header, its extension, or the 0 that ends each line.
bool looks_like_formula(LineReader& lines);

/// The name of the root element, in lower case and without its prefix. Empty if the text is no XML.
std::string xml_root(std::string_view text);

}  // namespace locis::detail

// Names are kept as they are spelled, so a slip of the pen makes two vertices of one.
#pragma once

#include <string_view>
#include <vector>

#include "reductions/model/values/names.hpp"
#include "reductions/model/values/source.hpp"

namespace locis::detail {

/// Warns of names that differ only in letter case, accents, width, blanks, a closing full stop, or
/// as 1 and 1.0 do. Looks at the first 20,000 names, since nobody types more.
void warn_of_lookalikes(const NameTable& names, const Source& source,
                        const char* what = "vertices");

/// Names that look alike have the same key.
std::string lookalike_key(std::string_view name);

/// Warns of a name such as "Ida, Jon", whose parts are names of their own.
void warn_of_listed_names(const NameTable& names, const Source& source);

/// The parts of "Ida, Jon", "Ida; Jon" or "Ida and Jon". A single name has none.
std::vector<std::string_view> names_listed_in(std::string_view cell);

}  // namespace locis::detail

// What the names in a table's header say about its columns.
#pragma once

#include <string>
#include <string_view>

namespace locis::detail {

enum class Meaning {
  unknown,
  first_end,
  second_end,
  /// "time", "start", "onset" and the like.
  time,
  date,
  end_time,
  duration,
  weight,
  /// A name that only a header would hold, such as "class" or "capacity".
  other,
};

/// In lower case, and without ASCII punctuation and blanks: "Start Time" and "start_time" agree.
std::string plain_name(std::string_view name);

Meaning meaning_of(std::string_view name);

}  // namespace locis::detail

// What the names in a table's header say about its columns.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "reductions/model/values/text.hpp"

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
  /// What a vertex may be: "reviewer", "paper_id".
  entity,
  /// "topic", "type".
  category,
  /// It tells of another column: "title", "name".
  description,
  /// It numbers the rows: "id", "booking_id".
  record,
  /// Any other name that only a header would hold, such as "capacity".
  other,
};

/// In lower case: "startTime2 (s)" has start, time, 2 and s.
std::vector<std::string> words_of(std::string_view name);
/// Each of `words` stands between spaces.
bool has_word(std::string_view name, std::string_view words);

/// What a column names, without what tells it from its like: "member" for "Member 2" and
/// "member_id".
std::string stem_of(std::string_view name);

Meaning meaning_of(std::string_view name);

/// "student", "Reviewer ID".
bool names_a_person(std::string_view name);
/// "paper_id", "SlotID", "room no".
bool names_an_id(std::string_view name);

/// Whether two columns name vertices of one kind, or of two.
enum class Kinds { one, unclear, likely_two, two };
Kinds kinds_named(std::string_view one, std::string_view other);

}  // namespace locis::detail

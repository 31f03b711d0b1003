// A Schema in words for people, and as the flags that pin it down.
#pragma once

#include <string>

#include "reductions/io/graphs/schema.hpp"
#include "reductions/model/network_data.hpp"

namespace locis::detail {

/// Such as `a table of 14 rows with u="from", v="to" and t="time"`.
std::string shape_in_words(const Schema& schema, const NetworkData& network);
/// Such as `the column "room" is ignored`. It is empty if nothing is.
std::string ignored_in_words(const Schema& schema, std::vector<std::string> further_names = {});

void pin_schema(const Schema& schema, bool has_two_sides, const Source& source);

}  // namespace locis::detail

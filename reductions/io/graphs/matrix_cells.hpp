// What may stand in the cells of a grid.
#pragma once

#include <optional>

#include "reductions/io/tables/field_kinds.hpp"
#include "reductions/model/values/decimal.hpp"

namespace locis::detail {

/// Whether a cell that is no number is an edge: true for a yes or a tick, and false for a blank, a
/// no or an infinity. Nothing for any other text.
inline std::optional<bool> parse_mark(std::string_view text) {
  if (is_spreadsheet_error(text) && text != "#N/A") return std::nullopt;
  if (is_missing(text) || sign_of_infinity(text) != 0 || text == "." || text == "–" || text == "—")
    return false;
  return parse_yes_or_no(text);
}

}  // namespace locis::detail

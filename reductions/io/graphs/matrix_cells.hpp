// What may stand in the cells of a grid.
#pragma once

#include <optional>

#include "reductions/io/tables/field_kinds.hpp"
#include "reductions/model/values/decimal.hpp"
#include "reductions/model/values/text.hpp"

namespace locis::detail {

/// A number; 1 for a tick such as x or TRUE; 0 for a blank, a no or an infinity, none of which is
/// an edge. Other text is no cell.
inline std::optional<Decimal> parse_cell(std::string_view text) {
  if (const auto number = parse_real(text)) return number;
  const std::string word = lower_case(text);
  if (is_missing(text) || sign_of_infinity(text) != 0 || is_among(word, " false no . "))
    return Decimal{};
  return is_among(word, " x true yes ✓ ") ? std::optional(Decimal{1, 0}) : std::nullopt;
}

}  // namespace locis::detail

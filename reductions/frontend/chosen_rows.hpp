#pragma once

#include <span>

#include "locis/answer.hpp"
#include "reductions/io/tables/kept_rows.hpp"

namespace locis::detail {

/// `chosen` are places in `kept.rows`, in ascending order. A row stays as it was written, unless a
/// spreadsheet would take one of its fields for a formula.
InputRows input_rows(const KeptRows& kept, std::span<const std::uint32_t> chosen);

}  // namespace locis::detail

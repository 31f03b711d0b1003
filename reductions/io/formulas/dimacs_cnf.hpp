#pragma once

#include "reductions/io/bytes/lines.hpp"
#include "reductions/model/formula_data.hpp"

namespace locis::detail {

/// DIMACS CNF, or WCNF with a top weight, without one, or without a header.
FormulaData read_dimacs_formula(LineReader& lines);

}  // namespace locis::detail

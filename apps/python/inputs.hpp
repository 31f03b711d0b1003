#pragma once

#include <pybind11/pybind11.h>

#include "locis/problem.hpp"

namespace locis::detail {

/// Any number but a float and a small int goes by its digits, as a Decimal does.
Number number_of(pybind11::handle number);

/// Input, and the values in memory that it is made of: Column, Network and Formula.
void bind_inputs(pybind11::module_& module);

}  // namespace locis::detail

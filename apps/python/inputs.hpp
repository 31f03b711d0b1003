#pragma once

#include <pybind11/pybind11.h>

namespace locis::detail {

/// Input, and the values in memory that it is made of: Column, Network and Formula.
void bind_inputs(pybind11::module_& module);

}  // namespace locis::detail

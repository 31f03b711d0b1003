#pragma once

#include <pybind11/pybind11.h>

namespace locis::detail {

/// Call, which takes the settings of a front end and then solves or verifies, and Setting.
void bind_calls(pybind11::module_& module);

}  // namespace locis::detail

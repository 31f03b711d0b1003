// Solving and verifying, with any reader.
#pragma once

#include <pybind11/pybind11.h>

#include "reductions/model/instance.hpp"

namespace locis::detail {

/// A Reader that Python holds without calling it.
struct HeldReader {
  Reader read;
};

/// Options, Answer, solve and verify.
void bind_calls(pybind11::module_& module);

}  // namespace locis::detail

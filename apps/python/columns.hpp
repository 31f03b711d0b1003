// Tables between Python and the readers: arrays in, and the fields of chosen rows out.
#pragma once

#include <pybind11/pybind11.h>

namespace locis::detail {

/// Column, table_input and table_fields.
void bind_columns(pybind11::module_& module);

}  // namespace locis::detail

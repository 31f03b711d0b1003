#pragma once

#include "reductions/model/instance.hpp"

namespace locis::detail {

/// The solution of an answer in any form that `verify` reads, with its edges in ascending order.
/// Throws InputError, also if it is no solution of the instance.
Start read_start(const Input& input, const Instance& instance, Reading& reading);

}  // namespace locis::detail

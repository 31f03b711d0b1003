// A system whose local rule is a function of the caller's.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "reductions/model/instance.hpp"

namespace locis::detail {

/// Gets a vertex by its name, and edges by their places in the system file.
using NamedTest = std::function<bool(const std::string& vertex, const std::vector<EdgeId>& edges)>;

/// The edges and weights are those of a system file, whose own rules must allow everything.
Reader tested_system_reader(NamedTest test, std::optional<double> k);

}  // namespace locis::detail

// What the checks of all front ends say about the edges of a solution.
#pragma once

#include <span>
#include <string>

#include "reductions/model/instance.hpp"
#include "reductions/model/values/names.hpp"

namespace locis::detail {

/// By its id if it has one, and else by its ends and time.
std::string describe_edge(const Solution& solution, std::size_t edge);

/// Copies what a plan or a list says of the edge.
void copy_edge(const Solution& from, std::size_t edge, Solution& to);

/// These throw Violation.
[[noreturn]] void reject_unknown(const Solution& solution, std::size_t edge);
[[noreturn]] void reject_repeat(const Solution& solution, std::size_t edge);
std::string_view required_id(const Solution& solution, std::size_t edge);
/// An edge with an id need not list its ends. If it does, they must be these, in any order.
void check_ends(const Solution& solution, std::size_t edge, std::span<const VertexId> ends,
                const NameTable& names);

}  // namespace locis::detail

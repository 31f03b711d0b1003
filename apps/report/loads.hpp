#pragma once

#include "apps/report/vertices.hpp"
#include "reductions/io/answers/text_writer.hpp"

namespace locis::detail {

/// The edges of each vertex against its capacity, which all have. Many vertices are counted by
/// both.
void write_loads(const VertexUses& uses, TextWriter& out);

/// The vertices with no chosen edge.
void write_left_out(const VertexUses& uses, TextWriter& out);

}  // namespace locis::detail

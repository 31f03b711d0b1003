// The table of --capacities.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "locis/input.hpp"
#include "reductions/model/values/reading.hpp"
#include "reductions/model/values/vertex_names.hpp"

namespace locis::detail {

struct LoadRange {
  std::uint32_t minimum = 0;
  std::uint32_t capacity = 1;

  bool operator==(const LoadRange&) const = default;
};

/// For the vertices that the table leaves out, and for its blank cells.
struct DefaultLoads {
  std::array<LoadRange, 2> of_side;
  /// Each minimum will be set to its capacity.
  bool is_perfect = false;
};

/// The vertices of an input, and where their loads go.
struct VertexLoads {
  VertexNames& names;
  /// The rows, which are numbered anew if a vertex is added.
  EndPairs& pairs;
  const std::vector<std::string>& end_headers;
  std::vector<std::uint32_t>& capacities;
  std::vector<std::uint32_t>& minimums;
  /// Why no minimum applies, if none does.
  std::string refusal_of_minimums = {};
};

/// Gives each vertex its capacity and minimum, from the table if there is one. A name that the
/// input lacks becomes a vertex if it has a minimum, which it then cannot meet.
void read_capacities(const std::optional<Input>& table, const DefaultLoads& defaults,
                     Reading& reading, const VertexLoads& vertices);

}  // namespace locis::detail

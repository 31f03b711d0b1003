// The table of --capacities.
#pragma once

#include <array>
#include <cstdint>

#include "locis/input.hpp"
#include "reductions/formats/graph_file.hpp"
#include "reductions/input/reading.hpp"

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

/// Sets the capacities and minimums of the vertices that it names. A name that the graph lacks
/// becomes a vertex if it has a minimum, which it then cannot meet.
void read_capacities(const Input& input, const DefaultLoads& defaults, Reading& reading,
                     GraphFile& graph);

}  // namespace locis::detail

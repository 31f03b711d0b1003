// The table of --capacities.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "locis/input.hpp"
#include "reductions/io/tables/table.hpp"
#include "reductions/model/network_data.hpp"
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
  /// Why no minimum applies, if none does.
  std::string refusal_of_minimums = {};
};

/// Rows of a name with a capacity, a minimum or both.
struct CapacityColumns {
  std::optional<std::size_t> name;
  std::optional<std::size_t> capacity;
  std::optional<std::size_t> minimum;
  /// In a network with two sides, this column may say 1 or 2.
  std::optional<std::size_t> side;
  /// "1" or "2" if the header calls the names as the network's table calls that side.
  std::string_view side_in_header;
};

/// Changes the capacities and the minimums of the vertices that the table lists. A name that the
/// network lacks becomes a vertex if it has a minimum, which it then cannot meet.
void read_capacities(Table& table, const CapacityColumns& columns, const DefaultLoads& defaults,
                     NetworkProblem& network, std::vector<std::uint32_t>& minimums);

}  // namespace locis::detail

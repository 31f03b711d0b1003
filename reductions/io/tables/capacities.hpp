// The table of --capacities.
#pragma once

#include <array>
#include <cstdint>
#include <limits>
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
  /// In a schedule, the most edges over the whole time.
  std::uint32_t meetings = std::numeric_limits<std::uint32_t>::max();

  bool operator==(const LoadRange&) const = default;
};

/// For the vertices that the table leaves out, and for its blank cells.
struct DefaultLoads {
  std::array<LoadRange, 2> of_side;
  /// Each minimum will be set to its capacity.
  bool is_perfect = false;
  /// A capacity counts the edges at one time, so a minimum may be above it.
  bool is_temporal = false;
};

/// The most edges that a vertex may have in all.
inline std::uint32_t most_edges(const LoadRange& range, const DefaultLoads& defaults) {
  return defaults.is_temporal && range.capacity > 0 ? range.meetings : range.capacity;
}

/// Rows of a name with a capacity, a minimum, a number of meetings, or several of them.
struct CapacityColumns {
  std::optional<std::size_t> name;
  std::optional<std::size_t> capacity;
  std::optional<std::size_t> minimum;
  std::optional<std::size_t> meetings;
  /// In a network with two sides, this column may say 1 or 2.
  std::optional<std::size_t> side;
  /// "1" or "2" if the header calls the names as the network's table calls that side.
  std::string_view side_in_header;
};

/// Changes the loads of the vertices that the table lists. A name that the
/// network lacks becomes a vertex if it has a minimum, which it then cannot meet.
void read_capacities(Table& table, const CapacityColumns& columns, const DefaultLoads& defaults,
                     NetworkProblem& network, std::vector<LoadRange>& loads);

}  // namespace locis::detail

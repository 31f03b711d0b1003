// GEXF 1.1 to 1.3, static and dynamic. Nested nodes are flattened.
#pragma once

#include <functional>
#include <optional>

#include "reductions/io/bytes/lines.hpp"
#include "reductions/io/graphs/attributes.hpp"

namespace locis::detail {

/// A time in which a node or an edge exists, as it is written. An end that is empty lies at
/// infinity.
struct Spell {
  std::string start;
  std::string end;
  bool excludes_start = false;
  bool excludes_end = false;
};

struct GexfElement {
  /// A node's id, or an edge's source.
  std::string id;
  /// Only an edge has one.
  std::optional<std::string> target;
  /// With "label" and "weight". Of the values that a weight has over time, the largest.
  Attributes attributes;
  /// Empty if the file gives it no time.
  std::vector<Spell> spells;
  std::uint64_t line = 0;
  bool is_directed = false;
};

/// What the element <graph> says of all times.
struct GexfTimes {
  /// They are whole numbers or whole days.
  bool are_discrete = false;
  /// That of the times that have none of their own. It is empty if the graph names none.
  std::string zone;
};

/// Gives each node and edge to `take`.
GexfTimes read_gexf_elements(LineReader& lines,
                             const std::function<void(const GexfElement&)>& take);

}  // namespace locis::detail

// A table that names some edges of an input: a solution, or the pairs to require or forbid.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "locis/answer.hpp"
#include "reductions/io/bytes/lines.hpp"

namespace locis::detail {

struct ListedEdges {
  Solution edges;
  /// Where each stands.
  std::vector<std::uint64_t> lines;
};

/// It has the input's `end_headers`, the header of our CSV, or none.
ListedEdges read_listed_edges(LineReader& lines, const std::vector<std::string>& end_headers,
                              bool has_ids, bool has_times);

}  // namespace locis::detail

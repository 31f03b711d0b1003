// A table that names some edges of an input: a solution, or the pairs to require or forbid.
#pragma once

#include <optional>
#include <vector>

#include "locis/answer.hpp"
#include "reductions/io/tables/table.hpp"

namespace locis::detail {

struct ListedColumns {
  std::optional<std::size_t> id;
  std::optional<std::size_t> time;
  std::vector<std::size_t> ends;
  bool skips_first_row = false;
};

struct ListedEdges {
  Solution edges;
  /// Where each stands.
  std::vector<std::uint64_t> lines;
};

/// With `has_ids`, an edge need not fill all columns of ends.
ListedEdges read_listed_edges(Table& table, const ListedColumns& columns, bool has_ids);

}  // namespace locis::detail

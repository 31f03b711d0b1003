// A table that names some edges of an input: a solution, or the pairs to require or forbid.
#pragma once

#include <optional>
#include <vector>

#include "locis/answer.hpp"
#include "reductions/io/tables/table.hpp"

namespace locis::detail {

/// How a list names the edges of an input.
struct EdgeNaming {
  /// A solution must give the times of edges that have them. A list of demands may leave them out.
  enum class Times { none, needed, optional };

  /// What the input's own table calls the columns of the ends.
  std::vector<std::string> end_headers = {};
  bool has_ids = false;
  Times times = Times::none;
};

struct ListedColumns {
  std::optional<std::size_t> id;
  std::optional<std::size_t> time;
  /// The time as the input would write it, and the table of a meeting.
  std::optional<std::size_t> start;
  std::optional<std::size_t> table;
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

// Tells the titles and the header of a table from its first row of data.
#pragma once

#include <span>

#include "reductions/io/recognise/find_layout.hpp"

namespace locis::detail {

struct TableStart {
  /// The index of the first row of data.
  std::size_t first_row = 0;
  /// The row before it is the header.
  bool has_header = false;
  bool titles_may_be_rows = false;
  /// The row before it holds counts.
  bool has_counts = false;
};

/// `layout` gives the delimiter and the width.
TableStart find_table_start(std::span<const Fields> rows, const Layout& layout,
                            const TableHints& hints);

/// The fields that are words of a header.
std::size_t count_known_names(const Fields& fields, const TableHints& hints);

}  // namespace locis::detail

// Whether the first row of a table with no header is data shows only once all rows are read.
#pragma once

#include <optional>

#include "reductions/io/tables/table.hpp"
#include "reductions/model/values/vertex_names.hpp"

namespace locis::detail {

class FirstRow {
 public:
  /// Before the table's first `next`. There is no doubt if --header was given.
  FirstRow(const Table& table, std::optional<bool> has_header);

  /// After the last row. Fails or warns if it counts the vertices and the rows.
  void check_for_counts(const VertexNames& names) const;
  /// Warns if it may be a header, since no other row has its ends.
  void check_for_header(const VertexNames& names, const EndPairs& pairs) const;

 private:
  void offer_both_readings() const;

  const Table& table_;
  Fields fields_;
  bool reads_like_header_ = false;
};

}  // namespace locis::detail

#pragma once

#include "reductions/io/tables/table.hpp"
#include "reductions/model/in_memory.hpp"

namespace locis::detail {

/// Reads the columns of a data frame. In messages, line n is the n-th row.
class ArrayTable final : public Table {
 public:
  ArrayTable(const Arrays& arrays, Source& source, Layout layout);

  bool has_rows() override;
  bool lacks(std::size_t column) const override;
  std::vector<Fields> ragged_sample(std::size_t count) const override;

 private:
  bool advance() override;
  std::string_view spelled(std::size_t column) const override;

  const Arrays& arrays_;
  Source& rows_read_;
  std::vector<std::string_view> texts_;
  mutable Fields spellings_;
};

}  // namespace locis::detail

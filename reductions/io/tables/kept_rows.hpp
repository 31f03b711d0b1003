#pragma once

#include <memory>
#include <string>
#include <vector>

#include "reductions/io/tables/table.hpp"
#include "reductions/model/network_data.hpp"

namespace locis::detail {

/// The rows of a table as they were written, for --rows.
class TableRows final : public KeptRows {
 public:
  TableRows(Layout layout, bool keeps_text) : layout_(std::move(layout)), keeps_text_(keeps_text) {}

  /// Keeps the table's current row.
  void add(const Table& table);
  /// A row stays as it was written, unless a spreadsheet would take one of its fields for a
  /// formula.
  InputRows select(std::span<const std::uint32_t> rows) const override;

 private:
  struct Place {
    /// The last line of the row, from 1.
    std::uint64_t line;
    std::size_t begin;
    std::size_t size;
  };

  std::string_view text_of(std::size_t row) const {
    return std::string_view(text_).substr(places_[row].begin, places_[row].size);
  }

  Layout layout_;
  bool keeps_text_;
  std::vector<Place> places_;
  std::string text_;
};

}  // namespace locis::detail

#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "reductions/io/bytes/bytes.hpp"

namespace locis::detail {

/// Stands in a cell whose formula was never worked out, like an error value such as #REF!.
inline constexpr std::string_view kUnsavedFormula = "#FORMULA WITH NO SAVED RESULT";

/// Rows count from 1, and columns from 0.
struct CellPlace {
  std::uint32_t row = 0;
  std::uint32_t column = 0;
};

/// The cells of a sheet, which are read as CSV with a line for each row and one width for all.
class SheetRows final : public ByteStream {
 public:
  bool empty() const { return rows_.empty(); }
  std::uint64_t bytes() const { return bytes_; }

  /// The cells come row by row, from left to right.
  void add(CellPlace place, std::string text);
  /// Repeats the first cell of a merged range in the rows that hold anything. It is not repeated
  /// to the right if it begins its row, because that is how titles are made.
  void fill_merged(CellPlace first, CellPlace last, Stop& stop, std::uint64_t most_bytes);

 private:
  struct Row {
    std::uint32_t number;
    std::uint32_t last_column;
    /// Its cells, with kBetweenCells between them.
    std::string text;
  };

  std::string_view read() override;

  std::vector<Row> rows_;
  std::uint32_t last_column_ = 0;
  std::uint64_t bytes_ = 0;
  std::size_t next_ = 0;
  std::uint32_t line_ = 0;
  std::string piece_;
};

/// Appends a field of CSV, in quotes and on one line. An empty field stays bare.
void append_csv_field(std::string_view text, std::string& line);

}  // namespace locis::detail

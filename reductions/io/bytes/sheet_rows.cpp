#include "reductions/io/bytes/sheet_rows.hpp"

#include <algorithm>

#include "reductions/model/values/text.hpp"

namespace locis::detail {
namespace {

/// XML cannot hold this character.
constexpr char kBetweenCells = '\x1F';

std::vector<std::string_view> cells_of(std::string_view row) {
  std::vector<std::string_view> cells;
  for (std::size_t start = 0; start <= row.size(); start += cells.back().size() + 1)
    cells.push_back(row.substr(start, row.find(kBetweenCells, start) - start));
  return cells;
}

}  // namespace

void append_csv_field(std::string_view text, std::string& line) {
  if (text.empty()) return;
  line += '"';
  for (const char c : text) line.append(c == '"' ? 2 : 1, c == '\n' || c == '\r' ? ' ' : c);
  line += '"';
}

void SheetRows::add(CellPlace place, std::string text) {
  std::ranges::replace_if(
      text, [](char c) { return c == '\n' || c == '\r'; }, ' ');
  if (trimmed(text).empty()) return;
  if (rows_.empty() || rows_.back().number != place.row) rows_.push_back({place.row, 0, ""});
  Row& row = rows_.back();
  bytes_ += text.size() + place.column - row.last_column;
  row.text.append(place.column - row.last_column, kBetweenCells).append(trimmed(text));
  row.last_column = place.column;
  last_column_ = std::max(last_column_, place.column);
}

void SheetRows::fill_merged(CellPlace first, CellPlace last, Stop& stop, std::uint64_t most_bytes) {
  auto row = std::ranges::lower_bound(rows_, first.row, {}, &Row::number);
  if (row == rows_.end() || row->number != first.row || first.column > row->last_column) return;
  const std::string value(cells_of(row->text)[first.column]);
  const bool begins_row = row->text.find_first_not_of(kBetweenCells) == first.column;
  const std::uint32_t last_column = std::min(begins_row ? first.column : last.column, last_column_);
  for (; row != rows_.end() && row->number <= last.row && bytes_ <= most_bytes; ++row) {
    std::vector<std::string_view> cells = cells_of(row->text);
    row->last_column = std::max(row->last_column, last_column);
    cells.resize(row->last_column + 1);
    std::string text;
    for (std::uint32_t column = 0; column < cells.size() && text.size() <= most_bytes; ++column) {
      if (column > 0) text += kBetweenCells;
      text += column >= first.column && column <= last_column ? value : cells[column];
    }
    stop.check(text.size());
    bytes_ = bytes_ + text.size() - std::min<std::uint64_t>(bytes_, row->text.size());
    row->text = std::move(text);
  }
}

std::string_view SheetRows::read() {
  piece_.clear();
  for (; next_ < rows_.size() && piece_.size() < kPieceBytes; piece_ += '\n') {
    const Row& row = rows_[next_];
    if (++line_ != row.number) continue;
    ++next_;
    // A remark alone in the first cell stays bare, and so is a comment.
    if (row.last_column == 0 && row.text.starts_with('#')) {
      piece_ += row.text;
      continue;
    }
    for (const std::string_view cell : cells_of(row.text)) {
      append_csv_field(cell, piece_);
      piece_ += ',';
    }
    piece_.append(last_column_ - row.last_column, ',').pop_back();
  }
  return piece_;
}

}  // namespace locis::detail

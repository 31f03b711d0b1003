#include "reductions/io/tables/array_table.hpp"

#include <cmath>

namespace locis::detail {
namespace {

using ArrayKind = ArrayColumn::Kind;
using CellKind = TypedCell::Kind;

constexpr std::size_t kRowsAhead = 16;

/// The rows refer to their texts in any order, so each would otherwise wait for memory.
void prefetch_text(const ArrayColumn& column, std::size_t row) {
  if (!column.texts.empty() && row < column.integers.size() && column.integers[row] >= 0)
    __builtin_prefetch(column.texts.data() + column.integers[row]);
}

/// Sets `text`, which is empty for a typed cell and for a missing value.
TypedCell cell_at(const ArrayColumn& column, std::size_t row, std::string_view& text) {
  text = {};
  if (column.kind == ArrayKind::blank) return {};
  if (column.kind == ArrayKind::reals) {
    const double real = column.reals[row];
    if (std::isfinite(real)) return {CellKind::number, decimal_of(real)};
    if (std::isinf(real)) text = real < 0 ? "-inf" : "inf";
    return {};
  }
  std::int64_t integer = column.integers[row];
  if (column.kind == ArrayKind::names || column.kind == ArrayKind::texts) {
    if (integer >= 0) text = column.texts.at(integer);
    return {};
  }
  if (integer == ArrayColumn::kMissing) return {};
  int places = column.places;
  for (; places >= 3 && integer % 1000 == 0; places -= 3) integer /= 1000;
  for (; places > 0 && integer % 10 == 0; --places) integer /= 10;
  const CellKind kind = column.kind == ArrayKind::integers  ? CellKind::number
                        : column.kind == ArrayKind::lengths ? CellKind::length
                        : column.has_zone                   ? CellKind::zoned_date
                                                            : CellKind::date;
  return {kind, {integer, places}};
}

std::string spell(const TypedCell& cell, const ArrayColumn& column) {
  if (cell.kind == CellKind::number) return to_text(cell.value);
  if (cell.kind == CellKind::length) return to_text(cell.value) + "s";
  const auto [days, within_day] = split_days(cell.value);
  std::string text = spell_date({Wide{days} * kSecondsPerDay, 0});
  if (column.shown == ArrayColumn::Shown::day) return text;
  const std::string clock = spell_clock(within_day);
  const bool adds_seconds =
      column.shown == ArrayColumn::Shown::seconds && std::ranges::count(clock, ':') == 1;
  return text + ' ' + clock + (adds_seconds ? ":00" : "") + (column.has_zone ? "Z" : "");
}

}  // namespace

ArrayTable::ArrayTable(const Arrays& arrays, Source& source, Layout layout)
    : Table(source, std::move(layout)),
      arrays_(arrays),
      rows_read_(source),
      texts_(arrays.columns.size()),
      spellings_(arrays.columns.size()) {
  fields_ = &texts_;
  cells_.resize(arrays.columns.size());
}

bool ArrayTable::has_rows() {
  if (arrays_.row_count == 0) source().warn("the table has no rows");
  return arrays_.row_count > 0;
}

bool ArrayTable::lacks(std::size_t column) const {
  const bool is_name = arrays_.columns.at(column).kind == ArrayKind::names;
  return is_name ? texts_[column].empty() : Table::lacks(column);
}

std::vector<Fields> ArrayTable::ragged_sample(std::size_t count) const {
  std::vector<Fields> rows(std::min(count, arrays_.row_count));
  for (std::size_t row = 0; row < rows.size(); ++row) {
    for (const ArrayColumn& column : arrays_.columns) {
      std::string_view text;
      const TypedCell cell = cell_at(column, row, text);
      rows[row].push_back(cell.kind == CellKind::text ? std::string(text) : spell(cell, column));
    }
  }
  return rows;
}

bool ArrayTable::advance() {
  const std::size_t row = rows_read_.line_number();
  if (row == arrays_.row_count) return false;
  rows_read_.count_line();
  source().reading().stop.check(8 * cells_.size());
  for (std::size_t column = 0; column < cells_.size(); ++column) {
    prefetch_text(arrays_.columns[column], row + kRowsAhead);
    cells_[column] = cell_at(arrays_.columns[column], row, texts_[column]);
  }
  return true;
}

std::string_view ArrayTable::spelled(std::size_t column) const {
  return spellings_[column] = spell(cells_[column], arrays_.columns[column]);
}

}  // namespace locis::detail

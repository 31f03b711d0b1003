// A grid of cells, with or without names along its edges, and rows of ranked choices.
#include "reductions/io/graphs/formats.hpp"
#include "reductions/io/graphs/matrix_cells.hpp"
#include "reductions/model/times/time_settings.hpp"

namespace locis::detail {
namespace {

std::string name_of_row(Table& table, const GridColumns& columns) {
  std::vector<std::string> parts;
  for (const std::size_t column : columns.names) parts.emplace_back(table.name(column));
  return joined(parts, " ");
}

/// Calls `take(place, column)` for each cell of the current row that is not blank.
template <class Take>
void for_each_cell(const Table& table, const GridColumns& columns, const Take& take) {
  const auto is_blank = [&](std::size_t column) {
    return table.typed(column) == nullptr && table.field(column).empty();
  };
  const std::size_t length = table.fields().size();
  const bool has_header = !table.header().empty();
  const std::size_t count =
      has_header ? columns.cells.size() : length - std::min(length, columns.first_cell);
  for (std::uint32_t place = 0; place < count; ++place) {
    const std::size_t column = has_header ? columns.cells[place] : columns.first_cell + place;
    if (!is_blank(column)) take(place, column);
  }
  for (std::size_t column = table.header().size(); has_header && column < length; ++column) {
    if (!is_blank(column)) table.fail("the row has more cells than the header has names");
  }
}

class GridReader {
 public:
  GridReader(Table& table, const Schema& schema) : table_(table), schema_(schema) {
    grid_.names_rows = !schema.grid.names.empty();
    grid_.names_columns = !table.header().empty();
  }

  Grid read() {
    for (const std::size_t column : schema_.grid.cells) {
      if (table_.name_of(column).empty())
        table_.fail("column " + std::to_string(column + 1) + " has cells, but no name");
      add_name(grid_.columns, table_.name_of(column));
    }
    while (table_.next()) read_row();
    if (schema_.has_weights && first_tick_line_ != 0 && has_other_weights_) {
      table_.source().warn("line " + std::to_string(first_tick_line_) +
                           ": a tick among the numbers was read as the weight 1; to bar a pair, "
                           "leave its cell blank");
    }
    // Blank columns at the end count as far as they can make the grid square.
    if (!grid_.names_columns) number_columns(std::min<std::size_t>(width_, grid_.rows.size()));
    return std::move(grid_);
  }

 private:
  void add_name(NameTable& names, std::string_view name) const {
    const std::uint32_t known = names.size();
    if (names.add(name) != known)
      table_.fail(in_quotes(name) + " names two rows or two columns of the matrix");
  }

  void number_columns(std::size_t count) {
    while (grid_.columns.size() < count)
      grid_.columns.add(std::to_string(grid_.columns.size() + 1));
  }

  void read_row() {
    const std::uint32_t row = grid_.rows.size();
    add_name(grid_.rows,
             grid_.names_rows ? name_of_row(table_, schema_.grid) : std::to_string(row + 1));
    for_each_cell(table_, schema_.grid, [&](std::uint32_t place, std::size_t column) {
      number_columns(place + 1);
      const std::optional<Decimal> number = number_in(column);
      if (!number) return;
      if (number->units == 0 && !schema_.has_costs) {
        ++grid_.unstored_zeros;
        grid_.has_unstored_zero_off_diagonal |= place != row;
        return;
      }
      has_other_weights_ = has_other_weights_ || *number != Decimal{1, 0};
      grid_.filled.push(place);
      grid_.numbers.push(*number);
    });
    grid_.filled.close();
    table_.source().check_limit(grid_.numbers.size(), table_.source().reading().limits.edges,
                                "edges");
    width_ = std::max(
        width_, table_.fields().size() - std::min(table_.fields().size(), schema_.grid.first_cell));
  }

  /// Nothing for a word that stands for no edge.
  std::optional<Decimal> number_in(std::size_t column) {
    if (table_.typed(column) != nullptr) return table_.weight(column);
    const std::string_view text = table_.field(column);
    if (const std::optional<Decimal> number = parse_real(text)) {
      // The table keeps track of whether a mark may separate thousands.
      const bool has_mark = text.find_first_of(".,") != std::string_view::npos;
      return has_mark && schema_.has_weights ? table_.weight(column) : *number;
    }
    if (const std::optional<bool> is_edge = parse_mark(text)) {
      if (*is_edge && first_tick_line_ == 0) first_tick_line_ = table_.source().line_number();
      return *is_edge ? std::optional(Decimal{1, 0}) : std::nullopt;
    }
    if (parse_stopwatch(text)) return table_.weight(column);
    table_.fail("the cell " + in_quotes(text) + " in column " + table_.describe(column) +
                " is not a number, a yes, a no or a blank");
  }

  Table& table_;
  const Schema& schema_;
  std::size_t width_ = 0;
  std::uint64_t first_tick_line_ = 0;
  bool has_other_weights_ = false;
  Grid grid_;
};

}  // namespace

Grid read_grid(Table& table, const Schema& schema) { return GridReader(table, schema).read(); }

NetworkData read_choices(Table& table, const Schema& schema) {
  NetworkData network;
  VertexNames& names = network.names;
  names.two_sided = true;
  std::vector<std::uint32_t> ranks;
  std::size_t choices = schema.grid.cells.size();
  while (table.next()) {
    const std::uint32_t chooser = names.first.size();
    const std::string name = name_of_row(table, schema.grid);
    if (names.first.add(name) != chooser)
      table.fail(in_quotes(name) + " has a second row of choices");
    for_each_cell(table, schema.grid, [&](std::uint32_t place, std::size_t column) {
      if (table.lacks(column) && !is_spreadsheet_error(table.field(column))) return;
      network.pairs.push_back({chooser, names.second.add(table.name(column))});
      ranks.push_back(place);
      choices = std::max<std::size_t>(choices, place + 1);
    });
    table.source().check_limit(ranks.size(), table.source().reading().limits.edges, "edges");
  }
  if (!schema.has_weights) return network;
  for (const std::uint32_t rank : ranks) network.given_weights.push({choices - rank, 0});
  return network;
}

}  // namespace locis::detail

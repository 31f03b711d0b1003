// A grid of cells, with or without names along its edges.
#include "reductions/io/graphs/formats.hpp"
#include "reductions/io/graphs/matrix_cells.hpp"

namespace locis::detail {
namespace {

class GridReader {
 public:
  GridReader(Table& table, const Schema& schema)
      : table_(table), schema_(schema), first_cell_(schema.margins.names_rows ? 1 : 0) {
    grid_.names_rows = schema.margins.names_rows;
    grid_.names_columns = schema.margins.names_columns;
  }

  Grid read() {
    for (std::size_t title = 0; title < schema_.margins.title_rows; ++title) table_.next();
    if (!table_.header().empty()) {
      name_columns(table_.header());
    } else if (grid_.names_columns && table_.next()) {
      name_columns(table_.fields());
    }
    while (table_.next()) read_row();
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

  template <class Names>
  void name_columns(const Names& names) {
    const std::size_t first = schema_.margins.lacks_corner ? 0 : first_cell_;
    std::size_t end = names.size();
    while (end > first && names[end - 1].empty()) --end;
    for (std::size_t column = first; column < end; ++column) {
      if (names[column].empty()) table_.fail("column " + std::to_string(column + 1) + " is empty");
      add_name(grid_.columns, names[column]);
    }
  }

  void number_columns(std::size_t count) {
    while (grid_.columns.size() < count)
      grid_.columns.add(std::to_string(grid_.columns.size() + 1));
  }

  void read_row() {
    add_name(grid_.rows, grid_.names_rows ? std::string(table_.filled(0))
                                          : std::to_string(grid_.rows.size() + 1));
    for (std::size_t field = first_cell_; field < table_.fields().size(); ++field) {
      if (table_.typed(field) == nullptr && table_.field(field).empty()) continue;
      const auto column = static_cast<std::uint32_t>(field - first_cell_);
      if (grid_.names_columns && column >= grid_.columns.size())
        table_.fail("the row has more cells than the header has names");
      number_columns(column + 1);
      const std::optional<Decimal> number = number_in(field);
      if (!number || (number->units == 0 && !schema_.has_costs)) continue;
      grid_.filled.push(column);
      grid_.numbers.push(*number);
    }
    grid_.filled.close();
    table_.source().check_limit(grid_.numbers.size(), table_.source().reading().limits.edges,
                                "edges");
    width_ = std::max(width_, table_.fields().size() - first_cell_);
  }

  /// Nothing for a word that stands for no edge.
  std::optional<Decimal> number_in(std::size_t field) {
    if (table_.typed(field) != nullptr) return table_.weight(field);
    const std::string_view text = table_.field(field);
    const std::optional<Decimal> cell = parse_cell(text);
    if (!cell) table_.fail_field("the cell", field, "is not a number");
    if (cell->units == 0) return schema_.has_costs ? parse_real(text) : std::nullopt;
    // The table keeps track of whether a comma may separate thousands.
    const bool has_mark = text.find_first_of(".,") != std::string_view::npos;
    return has_mark && schema_.has_weights ? table_.weight(field) : *cell;
  }

  Table& table_;
  const Schema& schema_;
  std::size_t first_cell_;
  std::size_t width_ = 0;
  Grid grid_;
};

}  // namespace

Grid read_grid(Table& table, const Schema& schema) { return GridReader(table, schema).read(); }

}  // namespace locis::detail

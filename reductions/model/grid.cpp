#include "reductions/model/grid.hpp"

namespace locis::detail {

Grid Grid::of_array(std::size_t height, std::size_t width, std::shared_ptr<const double> cells) {
  if (std::max(height, width) > Limits().vertices / 2) throw Error("the grid is too large");
  Grid grid;
  for (std::size_t row = 1; row <= height; ++row) grid.rows.add(std::to_string(row));
  for (std::size_t column = 1; column <= width; ++column) grid.columns.add(std::to_string(column));
  if (height * width > 0) {
    grid.reals = std::move(cells);
  } else {
    for (std::size_t row = 0; row < height; ++row) grid.filled.close();
  }
  return grid;
}

NetworkData Grid::as_network(const Source& source, std::size_t enough) const {
  // In an adjacency matrix, names along one edge serve the other too.
  const NameTable& row_names = !two_sided && !names_rows ? columns : rows;
  const NameTable& column_names = !two_sided && !names_columns ? row_names : columns;
  NetworkData network;
  network.names.two_sided = two_sided;
  network.names.first = row_names;
  std::vector<VertexId> vertex_of_column;
  for (std::uint32_t column = 0; column < columns.size(); ++column)
    vertex_of_column.push_back(network.names.of_second_column().add(column_names[column]));
  for (std::uint32_t row = 0; row < rows.size() && network.pairs.size() < enough; ++row) {
    for_each_edge(row, [&](std::uint32_t column, const auto& number) {
      source.reading().stop.check(16);
      network.pairs.push_back({row, vertex_of_column[column]});
      if (has_weights) network.given_weights.push(decimal_of(number));
    });
    source.check_limit(network.pairs.size(), source.reading().limits.edges, "edges");
  }
  return network;
}

bool Grid::has_zero_cell() const {
  bool has_zero = two_sided ? unstored_zeros > 0 : has_unstored_zero_off_diagonal;
  for (std::uint32_t row = 0; row < rows.size() && !has_zero; ++row) {
    for_each_number(row, true, [&](std::uint32_t column, const auto& cell) {
      if (cell == std::decay_t<decltype(cell)>{} && (two_sided || column != row)) has_zero = true;
    });
  }
  return has_zero;
}

Grid Grid::without(const std::vector<std::uint32_t>& some_rows,
                   const std::vector<std::uint32_t>& some_columns) const {
  Grid rest;
  rest.names_rows = names_rows;
  rest.names_columns = names_columns;
  rest.unstored_zeros = unstored_zeros;
  rest.has_unstored_zero_off_diagonal = has_unstored_zero_off_diagonal;
  std::vector<std::optional<std::uint32_t>> new_column(columns.size());
  for (std::uint32_t column = 0; column < columns.size(); ++column) {
    if (std::ranges::count(some_columns, column) == 0)
      new_column[column] = rest.columns.add(columns[column]);
  }
  for (std::uint32_t row = 0; row < rows.size(); ++row) {
    if (std::ranges::count(some_rows, row) > 0) continue;
    rest.rows.add(rows[row]);
    for_each_number(row, true, [&](std::uint32_t column, const auto& cell) {
      if (!new_column[column]) return;
      rest.filled.push(*new_column[column]);
      rest.numbers.push(decimal_of(cell));
    });
    rest.filled.close();
  }
  return rest;
}

}  // namespace locis::detail

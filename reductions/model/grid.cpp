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

NetworkData Grid::as_network(const Source& source) const {
  // In an adjacency matrix, names along one edge serve the other too.
  const NameTable& row_names = !two_sided && !names_rows ? columns : rows;
  const NameTable& column_names = !two_sided && !names_columns ? row_names : columns;
  NetworkData network;
  network.names.two_sided = two_sided;
  network.names.first = row_names;
  std::vector<VertexId> vertex_of_column;
  for (std::uint32_t column = 0; column < columns.size(); ++column)
    vertex_of_column.push_back(network.names.of_second_column().add(column_names[column]));
  for (std::uint32_t row = 0; row < rows.size(); ++row) {
    for_each_edge(row, [&](std::uint32_t column, const auto& number) {
      source.reading().stop.check(16);
      network.pairs.push_back({row, vertex_of_column[column]});
      if (has_weights) network.given_weights.push(decimal_of(number));
    });
    source.check_limit(network.pairs.size(), source.reading().limits.edges, "edges");
  }
  return network;
}

}  // namespace locis::detail

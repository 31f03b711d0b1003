#include "reductions/io/recognise/grids.hpp"

#include <algorithm>

#include "reductions/io/recognise/header_words.hpp"

namespace locis::detail {
namespace {

bool names_a_margin(std::string_view name) {
  return has_word(name, " total totals ") ||
         is_among(plain_name(name),
                  " sum summe gesamt average mean count supply demand capacity capacities required "
                  "requirement requirements needed need needs available availability quota limit "
                  "seats places angebot bedarf ");
}

/// A margin is the first or one of the two last, and leaves some others.
std::vector<std::uint32_t> margins_among(const NameTable& names) {
  std::vector<std::uint32_t> margins;
  for (std::uint32_t place = 0; place < names.size(); ++place) {
    const bool is_outer = place == 0 || place + 2 >= names.size();
    if (is_outer && names_a_margin(names[place])) margins.push_back(place);
  }
  return margins.size() < names.size() ? margins : std::vector<std::uint32_t>();
}

/// A sentence below the grid, with no cell beside it.
bool is_footnote(const Grid& grid, std::uint32_t row) {
  const std::string_view name = grid.rows[row];
  return !grid.reals && grid.filled[row].empty() &&
         (words_of(name).size() > 4 || name.find(": ") != std::string_view::npos);
}

/// A row of demands and a column of supplies have no cell in common, whatever they are called.
bool lacks_only_last_cell(const Grid& grid) {
  const std::size_t height = grid.rows.size();
  const std::size_t width = grid.columns.size();
  if (grid.reals || !grid.names_rows || !grid.names_columns || std::min(height, width) < 3 ||
      grid.numbers.size() + 1 != height * width || grid.unstored_zeros > 0) {
    return false;
  }
  return grid.filled[grid.rows.size() - 1].back() + 1 < width;
}

/// Where the edges of a square grid lie, whatever they weigh.
struct Pattern {
  bool is_symmetric = true;
  bool has_diagonal = false;
  std::size_t edge_count = 0;
};

Pattern pattern_of(const Grid& grid, const Source& source) {
  Lists<std::uint32_t> columns;
  for (std::uint32_t row = 0; row < grid.rows.size(); ++row) {
    source.reading().stop.check(grid.columns.size());
    grid.for_each_edge(row, [&](std::uint32_t column, const auto&) { columns.push(column); });
    columns.close();
  }
  Pattern pattern{.edge_count = columns.entries().size()};
  for (std::uint32_t row = 0; row < columns.size() && pattern.is_symmetric; ++row) {
    for (const std::uint32_t column : columns[row]) {
      source.reading().stop.check(20);
      pattern.has_diagonal |= row == column;
      pattern.is_symmetric &= std::ranges::binary_search(columns[column], row);
    }
  }
  return pattern;
}

/// Names that are words name the same vertices if most of them agree, and numbers only if all do.
bool names_one_kind(const Grid& grid, const Source& source) {
  if (!grid.names_rows || !grid.names_columns) {
    return grid.rows.size() == grid.columns.size() &&
           (grid.names_rows == grid.names_columns || pattern_of(grid, source).is_symmetric);
  }
  std::uint32_t shared = 0;
  std::string_view shared_word;
  for (std::uint32_t row = 0; row < grid.rows.size(); ++row) {
    if (!grid.columns.find(grid.rows[row])) continue;
    if (!is_counting_number(grid.rows[row])) shared_word = grid.rows[row];
    ++shared;
  }
  if (shared_word.empty()) return shared == grid.rows.size() && shared == grid.columns.size();
  const std::uint32_t fewer = std::min(grid.rows.size(), grid.columns.size());
  const bool is_graph = 2 * shared > fewer;
  if (shared == fewer) return true;
  source.offer({{"--bipartite"}});
  source.warn(in_quotes(shared_word) + " names a row and a column, which were read as " +
              (is_graph ? "one vertex; give --bipartite if they are two"
                        : "two vertices, as with --bipartite, since most names differ"));
  return is_graph;
}

void warn_of_doubtful_sides(const Grid& grid, bool is_graph, const Source& source) {
  const NameTable& names = grid.names_rows ? grid.rows : grid.columns;
  if (is_graph && (names.size() == 0 || !is_counting_number(names[0]))) return;
  const bool is_square = grid.rows.size() == grid.columns.size();
  const Pattern pattern = is_square ? pattern_of(grid, source) : Pattern{.is_symmetric = false};
  const bool is_adjacency = pattern.is_symmetric && !pattern.has_diagonal;
  if (is_graph && !is_adjacency) {
    source.offer({{"--bipartite"}});
    source.warn("row 1 and column 1 were read as one vertex; give --bipartite if they are two");
  }
  if (!is_graph && is_adjacency && pattern.edge_count > 2) {
    source.warn(
        "the matrix is symmetric, but its rows and columns have different names, and so are "
        "different vertices");
  }
}

}  // namespace

std::vector<std::string> remove_margins(Grid& grid, const Source& source) {
  std::vector<std::uint32_t> rows = margins_among(grid.rows);
  for (std::uint32_t row = grid.rows.size(); row > 1 && is_footnote(grid, row - 1); --row) {
    if (std::ranges::count(rows, row - 1) == 0) rows.push_back(row - 1);
  }
  const std::vector<std::uint32_t> columns = margins_among(grid.columns);
  std::vector<std::string> names;
  for (const std::uint32_t row : rows) names.emplace_back(grid.rows[row]);
  for (const std::uint32_t column : columns) names.emplace_back(grid.columns[column]);
  if (!names.empty()) {
    source.warn("left out " + listed(names) + (names.size() > 1 ? " as margins" : " as a margin") +
                " of the grid; capacities belong in --capacities, and a vertex needs another name");
    grid = grid.without(rows, columns);
  } else if (lacks_only_last_cell(grid)) {
    source.warn("the last row and column, " + in_quotes(grid.rows[grid.rows.size() - 1]) + " and " +
                in_quotes(grid.columns[grid.columns.size() - 1]) +
                ", were read as vertices, but may be margins; if so, remove them");
  }
  return names;
}

bool has_two_sides(const Grid& grid, bool was_asked_for_sides, const Source& source) {
  const bool is_graph = !was_asked_for_sides && names_one_kind(grid, source);
  const auto side = [](const NameTable& names, const char* noun, bool is_named) {
    return counted(names.size(), (is_named ? "named " : "") + std::string(noun));
  };
  source.note("the matrix has " + side(grid.rows, "row", grid.names_rows) + " and " +
              side(grid.columns, "column", grid.names_columns) +
              (is_graph ? ", of the same vertices" : ", of different vertices"));
  if (!was_asked_for_sides) warn_of_doubtful_sides(grid, is_graph, source);
  return !is_graph;
}

}  // namespace locis::detail

#include "reductions/io/recognise/grids.hpp"

#include <algorithm>
#include <set>

#include "reductions/io/recognise/header_words.hpp"
#include "reductions/io/recognise/shapes.hpp"

namespace locis::detail {
namespace {

/// Names that are numbers show only in the corner, or in that they count up.
Margins margins_around(std::span<const Fields> rows, std::optional<bool> has_header) {
  const Fields& head = rows[0];
  const std::span<const std::string> past_corner = std::span(head).subspan(1);
  const std::span<const Fields> body = rows.subspan(1);
  std::set<std::string> firsts;
  for (const Fields& row : body) firsts.insert(row[0]);
  const bool firsts_are_words = !are_cells(Fields(firsts.begin(), firsts.end()));
  const bool firsts_differ = firsts.size() == body.size() && !firsts.contains("");
  const bool lacks_corner = !body.empty() && head.size() + 1 == body[0].size();
  const bool ascends =
      std::ranges::all_of(past_corner, is_counting_number) &&
      std::ranges::adjacent_find(past_corner, [](const auto& one, const auto& next) {
        return std::pair(one.size(), one) >= std::pair(next.size(), next);
      }) == past_corner.end();
  const bool has_word_corner = !parse_cell(head[0]);
  const bool is_numbered = ascends && firsts_differ &&
                           (head[0].empty() || (has_word_corner && !firsts_are_words) ||
                            meaning_of(head[0]) != Meaning::unknown);
  const bool names_columns =
      has_header.value_or(!are_cells(past_corner) || lacks_corner || is_numbered);
  if (!names_columns) return {.names_rows = firsts_are_words || has_word_corner};
  const bool corner_stands_out =
      head[0].empty() || meaning_of(head[0]) != Meaning::unknown ||
      (head.size() > 1 && shape_of(head[0]) != shape_of(head[1]) && body.size() != head.size());
  return {.names_columns = true,
          .names_rows = firsts_are_words || lacks_corner || (firsts_differ && corner_stands_out),
          .lacks_corner = !body.empty() && head.size() < body[0].size()};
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

/// Names that are words name the same vertex wherever they stand; numbers only if all agree.
bool names_one_kind(const Grid& grid, const Source& source) {
  if (!grid.names_rows || !grid.names_columns) {
    return grid.rows.size() == grid.columns.size() &&
           (grid.names_rows == grid.names_columns || pattern_of(grid, source).is_symmetric);
  }
  std::uint32_t shared = 0;
  for (std::uint32_t row = 0; row < grid.rows.size(); ++row) {
    if (!grid.columns.find(grid.rows[row])) continue;
    if (!is_counting_number(grid.rows[row])) return true;
    ++shared;
  }
  return shared == grid.rows.size() && shared == grid.columns.size();
}

void warn_of_doubtful_sides(const Grid& grid, bool is_graph, const Source& source) {
  const NameTable& names = grid.names_rows ? grid.rows : grid.columns;
  if (is_graph && (names.size() == 0 || !is_counting_number(names[0]))) return;
  const bool is_square = grid.rows.size() == grid.columns.size();
  const Pattern pattern = is_square ? pattern_of(grid, source) : Pattern{.is_symmetric = false};
  const bool is_adjacency = pattern.is_symmetric && !pattern.has_diagonal;
  if (is_graph && !is_adjacency)
    source.warn("row 1 and column 1 were read as one vertex; give --bipartite if they are two");
  if (!is_graph && is_adjacency && pattern.edge_count > 2) {
    source.warn(
        "the matrix is symmetric, but its rows and columns have different names, and so are "
        "different vertices");
  }
}

}  // namespace

Margins find_margins(const Table& table, std::optional<bool> has_header) {
  // A frame has the names of its columns apart from its rows.
  if (!table.header().empty()) return {.names_columns = true, .names_rows = true};
  const std::vector<Fields> sample = table.ragged_sample(1000);
  const std::size_t titles = count_titles(sample);
  if (titles == sample.size()) table.source().fail_at(0, "a matrix needs more than one column");
  Margins margins = margins_around(std::span(sample).subspan(titles), has_header);
  margins.title_rows = titles;
  return margins;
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
  for (const NameTable* names : {&grid.rows, &grid.columns}) {
    const std::string_view last = names->size() > 0 ? (*names)[names->size() - 1] : "";
    if (has_word(last, " total sum summe average mean "))
      source.warn(in_quotes(last) + " was read as a vertex; remove it if it sums up the others");
  }
  return !is_graph;
}

}  // namespace locis::detail

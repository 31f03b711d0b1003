// A grid in which each cell that is not 0 or empty is an edge, with or without names along its
// edges.
#include <algorithm>
#include <set>

#include "reductions/io/graphs/formats.hpp"
#include "reductions/io/graphs/matrix_cells.hpp"

namespace locis::detail {
namespace {

struct Margins {
  bool names_columns = false;
  bool names_rows = false;
};

/// Names that are numbers show only in the corner, or in that they count up.
Margins find_margins(std::span<const Fields> rows, std::optional<bool> has_header) {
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
  if (!names_columns) return {false, firsts_are_words || has_word_corner};
  const bool corner_stands_out =
      head[0].empty() || meaning_of(head[0]) != Meaning::unknown ||
      (head.size() > 1 && shape_of(head[0]) != shape_of(head[1]) && body.size() != head.size());
  return {true, firsts_are_words || lacks_corner || (firsts_differ && corner_stands_out)};
}

class DenseMatrixReader {
 public:
  DenseMatrixReader(LineReader& lines, GraphBuilder& graph)
      : table_(lines, kEveryRow), graph_(graph) {}

  void read() {
    graph_.refuse_columns_and_classes();
    if (!table_.has_rows()) return;
    const std::vector<Fields> sample = table_.ragged_sample(1000);
    const std::size_t titles = count_titles(sample);
    if (titles == sample.size()) table_.lines().fail_at(0, "a matrix needs more than one column");
    margins_ = find_margins(std::span(sample).subspan(titles), graph_.table_settings().header);
    for (std::size_t title = 0; title < titles; ++title) table_.next();
    const std::size_t first = margins_.names_rows ? 1 : 0;
    if (margins_.names_columns && table_.next()) {
      const bool lacks_corner =
          titles + 1 < sample.size() && sample[titles].size() < sample[titles + 1].size();
      name_columns(lacks_corner ? 0 : first);
    }
    while (table_.next()) read_row(first);
    add_edges();
  }

 private:
  void add_name(NameTable& names, std::string_view name) const {
    const std::uint32_t known = names.size();
    if (names.add(name) != known)
      table_.fail(in_quotes(name) + " names two rows or two columns of the matrix");
  }

  void name_columns(std::size_t first) {
    std::size_t end = table_.fields().size();
    while (end > first && table_.field(end - 1).empty()) --end;
    for (std::size_t column = first; column < end; ++column)
      add_name(columns_, table_.filled(column));
  }

  void read_row(std::size_t first) {
    const VertexId row = rows_.size();
    add_name(rows_, margins_.names_rows ? std::string(table_.filled(0)) : std::to_string(row + 1));
    for (std::size_t field = first; field < table_.fields().size(); ++field) {
      const auto column = static_cast<VertexId>(field - first);
      if (table_.field(field).empty()) continue;
      if (margins_.names_columns && column >= columns_.size())
        table_.fail("the row has more cells than the header has names");
      while (column >= columns_.size()) add_name(columns_, std::to_string(columns_.size() + 1));
      const std::optional<Decimal> cell = parse_cell(table_.field(field));
      if (!cell) table_.fail_field("the cell", field, "is not a number");
      if (cell->units == 0) continue;
      cells_.push_back({row, column});
      const bool has_mark = table_.field(field).find_first_of(".,") != std::string_view::npos;
      values_.push(has_mark && graph_.wants_weights() ? table_.weight(field) : *cell);
      table_.lines().check_limit(cells_.size(), table_.lines().reading().limits.edges, "edges");
    }
    width_ = std::max(width_, table_.fields().size() - first);
  }

  /// Names that are words name the same vertex wherever they stand; numbers only if all agree.
  bool names_one_kind() const {
    if (!margins_.names_rows || !margins_.names_columns)
      return rows_.size() == columns_.size() &&
             (margins_.names_rows == margins_.names_columns || is_symmetric());
    std::uint32_t shared = 0;
    for (std::uint32_t row = 0; row < rows_.size(); ++row) {
      if (!columns_.find(rows_[row])) continue;
      if (!is_counting_number(rows_[row])) return true;
      ++shared;
    }
    return shared == rows_.size() && shared == columns_.size();
  }

  /// In where its edges are.
  bool is_symmetric() const {
    return std::ranges::all_of(cells_, [&](const auto& cell) {
      table_.lines().reading().stop.check(20);
      return std::ranges::binary_search(cells_, std::array{cell[1], cell[0]});
    });
  }

  void add_edges() {
    while (!margins_.names_columns &&
           columns_.size() < std::min<std::size_t>(width_, rows_.size())) {
      add_name(columns_, std::to_string(columns_.size() + 1));
    }
    if (!graph_.is_two_sided() && !names_one_kind()) graph_.make_two_sided();
    const bool is_graph = !graph_.is_two_sided();
    const NameTable& rows = is_graph && !margins_.names_rows ? columns_ : rows_;
    const NameTable& columns = is_graph && !margins_.names_columns ? rows : columns_;
    for (std::uint32_t row = 0; row < rows.size(); ++row) graph_.add_vertex(rows[row]);
    for (std::size_t cell = 0; cell < cells_.size(); ++cell) {
      table_.lines().reading().stop.check(16);
      graph_.add_edge(rows[cells_[cell][0]], columns[cells_[cell][1]]);
      if (graph_.wants_weights()) graph_.add_weight(values_[cell]);
    }
    const auto side = [](std::uint32_t count, const char* noun, bool is_named) {
      return counted(count, (is_named ? "named " : "") + std::string(noun));
    };
    table_.lines().reading().notes.push_back(
        "the matrix has " + side(rows_.size(), "row", margins_.names_rows) + " and " +
        side(columns_.size(), "column", margins_.names_columns) +
        (is_graph ? ", of the same vertices" : ", of different vertices"));
    warn_of_doubts(is_graph, rows.size() > 0 && is_counting_number(rows[0]));
  }

  void warn_of_doubts(bool is_graph, bool is_numbered) const {
    const LineReader& lines = table_.lines();
    const bool is_adjacency =
        rows_.size() == columns_.size() && is_symmetric() &&
        std::ranges::none_of(cells_, [](const auto& cell) { return cell[0] == cell[1]; });
    if (is_graph && is_numbered && !is_adjacency) {
      lines.warn("row 1 and column 1 were read as one vertex; give --bipartite if they are two");
    }
    if (!is_graph && is_adjacency && !graph_.was_asked_for_sides() && cells_.size() > 2) {
      lines.warn(
          "the matrix is symmetric, but its rows and columns have different names, and so are "
          "different vertices");
    }
    for (const NameTable* names : {&rows_, &columns_}) {
      const std::string_view last = names->size() > 0 ? (*names)[names->size() - 1] : "";
      if (has_word(last, " total sum summe average mean "))
        lines.warn(in_quotes(last) + " was read as a vertex; remove it if it sums up the others");
    }
  }

  TableReader table_;
  GraphBuilder& graph_;
  Margins margins_;
  NameTable rows_;
  NameTable columns_;
  std::size_t width_ = 0;
  EndPairs cells_;  // ascending
  DecimalColumn values_;
};

}  // namespace

void read_dense_matrix(LineReader& lines, GraphBuilder& graph) {
  DenseMatrixReader(lines, graph).read();
}

}  // namespace locis::detail

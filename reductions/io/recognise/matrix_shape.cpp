#include <algorithm>
#include <set>

#include "reductions/io/graphs/matrix_cells.hpp"
#include "reductions/io/recognise/header_words.hpp"
#include "reductions/io/recognise/shapes.hpp"
#include "reductions/io/tables/row_splitter.hpp"

namespace locis::detail {
namespace {

constexpr std::size_t kSampledRows = 200;
/// No table of edges has this many columns of numbers and no header.
constexpr std::size_t kWideGrid = 16;

enum class Evidence { none, slight, strong, sure };

using Names = std::span<const std::string>;

bool are_distinct(Names names) {
  return std::ranges::count(names, "") == 0 &&
         std::set(names.begin(), names.end()).size() == names.size();
}

bool has_words(Names names) { return !std::ranges::all_of(names, is_value); }

/// Some first rows without their names.
class GridSample {
 public:
  GridSample(std::span<const Fields> rows, std::size_t first_column, bool is_whole)
      : is_whole_(is_whole) {
    for (const Fields& row : rows) {
      std::vector<Decimal>& own = cells_.emplace_back();
      for (const std::string& field : Names(row).subspan(std::min(first_column, row.size()))) {
        const std::optional<Decimal> cell = parse_cell(field);
        holds_only_cells_ = holds_only_cells_ && cell;
        own.push_back(cell.value_or(Decimal{}));
      }
      holds_only_cells_ = holds_only_cells_ && own.size() == width();
    }
  }

  bool is_valid() const { return holds_only_cells_ && width() >= 2; }
  std::size_t width() const { return cells_[0].size(); }
  std::size_t height() const { return cells_.size(); }
  bool is_square() const { return is_whole_ && height() == width(); }
  bool is_binary() const {
    return all_rows([](const auto& row) {
      return std::ranges::all_of(row, [](const Decimal& cell) {
        return cell == Decimal{} || cell == Decimal{1, 0};
      });
    });
  }
  /// With nothing on its diagonal.
  bool is_symmetric() const {
    for (std::size_t row = 0; row < height() && height() <= width(); ++row) {
      for (std::size_t column = 0; column <= row; ++column) {
        if (cells_[row][column] != (row == column ? Decimal{} : cells_[column][row])) return false;
      }
    }
    return is_square() || (!is_whole_ && height() <= width());
  }
  bool has_fractions_in(std::size_t column) const {
    return !all_rows([&](const auto& row) { return row[column].places == 0; });
  }
  /// As a short list of edges between the vertices from 0 or 1 on would.
  bool starts_like_edges() const {
    std::set<Wide> ends;
    for (const auto& row : cells_) ends.insert({row[0].units, row[1].units});
    const bool has_no_gaps =
        *ends.begin() <= 1 && *ends.rbegin() - *ends.begin() < std::ssize(ends);
    return all_rows([&](const auto& row) {
      return row[0].units < row[1].units || (has_no_gaps && row[0] != row[1]);
    });
  }

 private:
  template <class Test>
  bool all_rows(const Test& test) const {
    return std::ranges::all_of(cells_, test);
  }

  std::vector<std::vector<Decimal>> cells_;
  bool holds_only_cells_ = true;
  bool is_whole_;
};

Evidence evidence_without_names(const GridSample& grid) {
  if (!grid.is_valid() || grid.width() < 3 || grid.height() < 2) return Evidence::none;
  if (grid.is_symmetric())
    return grid.is_binary() || grid.width() > 3 ? Evidence::sure : Evidence::strong;
  const bool ends_are_fractions = (grid.has_fractions_in(0) || grid.has_fractions_in(1)) &&
                                  grid.has_fractions_in(grid.width() - 1);
  if (ends_are_fractions || grid.width() >= kWideGrid || (grid.is_binary() && grid.height() >= 3))
    return Evidence::strong;
  if (!grid.is_square()) return Evidence::none;
  if (grid.width() > 3) return Evidence::strong;
  return grid.starts_like_edges() ? Evidence::none : Evidence::slight;
}

/// `head` may name the columns of `body`, and the first column of that its rows.
Evidence evidence_with_names(const Fields& head, std::span<const Fields> body, bool is_whole) {
  const bool has_corner = head.size() == body[0].size();
  const Names columns = Names(head).subspan(has_corner ? 1 : 0);
  const GridSample grid(body, 1, is_whole);
  Fields rows;
  for (const Fields& row : body) rows.push_back(row[0]);
  if (!grid.is_valid() || columns.size() != grid.width() || !are_distinct(columns) ||
      !are_distinct(rows)) {
    return Evidence::none;
  }
  const bool is_corner_blank = !has_corner || head[0].empty();
  const bool names_agree =
      (grid.is_square() || !is_whole) && std::ranges::all_of(rows, [&](const auto& row) {
        return std::ranges::count(columns, row) > 0;
      });
  if (!has_words(columns)) {
    if (!is_corner_blank && is_value(head[0])) return Evidence::none;
    // pandas numbers the rows and columns of a table of edges in the same way.
    if (names_agree && (grid.width() > 3 || grid.is_binary() || grid.is_symmetric()))
      return Evidence::sure;
    if (!has_words(rows))
      return grid.is_binary() || grid.has_fractions_in(0) ? Evidence::strong : Evidence::none;
    return is_corner_blank && has_corner ? Evidence::sure : Evidence::none;
  }
  if (names_agree) return Evidence::sure;
  const auto is_like_first = [&](const std::string& name) {
    return stem_of(name) == stem_of(columns[0]) && shape_of(name) == shape_of(columns[0]) &&
           is_digit(name.back());
  };
  const bool are_a_series =
      std::ranges::all_of(columns, is_like_first) && (is_corner_blank || !is_like_first(head[0]));
  const bool has_known_names = std::ranges::any_of(
      columns, [](const auto& name) { return meaning_of(name) != Meaning::unknown; });
  if (!has_words(rows)) return are_a_series && !is_corner_blank ? Evidence::strong : Evidence::none;
  if (has_known_names && !are_a_series) return Evidence::none;
  if (is_corner_blank) return Evidence::sure;
  return are_a_series || columns.size() >= 3 ? Evidence::strong : Evidence::none;
}

Evidence evidence_of(std::span<const Fields> rows, bool is_whole) {
  if (rows.size() < 2) return Evidence::none;
  const Fields& head = rows[0];
  const std::span<const Fields> body = rows.subspan(1);
  const Evidence of_names = evidence_with_names(head, body, is_whole);
  if (of_names != Evidence::none || (head[0].empty() && are_distinct(Names(head).subspan(1))))
    return of_names;
  if (are_cells(head)) return evidence_without_names({rows, 0, is_whole});
  // Names along only one of the two edges.
  const GridSample beside_names(rows, 1, is_whole);
  if (beside_names.is_valid()) {
    return beside_names.is_square() && rows.size() >= 3 ? Evidence::strong : Evidence::none;
  }
  const bool has_known_names = std::ranges::any_of(head, [](const auto& name) {
    return name.size() > 1 && meaning_of(name) != Meaning::unknown;
  });
  const GridSample below_names(body, 0, is_whole);
  if (has_known_names || !below_names.is_valid() || head.size() != below_names.width())
    return Evidence::none;
  const bool is_plain = below_names.is_square() || below_names.is_binary();
  return is_plain ? evidence_without_names(below_names) : Evidence::none;
}

}  // namespace

bool is_dense_matrix(OpenInput& input) {
  LineReader& lines = input.lines();
  const Layout layout = find_layout(input, kEveryRow);
  if (layout.has_dicts) return false;
  std::vector<Fields> rows = sample_rows(lines, layout, kSampledRows);
  const auto ends_blank = [](const Fields& row) { return row.back().empty(); };
  while (!rows.empty() && std::ranges::all_of(rows, ends_blank)) {
    for (Fields& row : rows) row.pop_back();
  }
  const bool is_whole = rows.size() < kSampledRows && lines.peek(kPieceBytes).size() < kPieceBytes;
  const Evidence evidence = evidence_of(std::span(rows).subspan(count_titles(rows)), is_whole);
  const std::string flags = "; give --format matrix, or --format table if each row is an edge";
  if (evidence == Evidence::strong)
    lines.fail_at(0, "this looks like a matrix, and no list of edges" + flags);
  if (evidence == Evidence::slight)
    lines.warn("a square of numbers was read as a list of edges" + flags);
  return evidence == Evidence::sure;
}

}  // namespace locis::detail

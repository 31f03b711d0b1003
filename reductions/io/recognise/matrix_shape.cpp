#include <algorithm>
#include <numeric>
#include <set>

#include "reductions/io/graphs/matrix_cells.hpp"
#include "reductions/io/recognise/header_words.hpp"
#include "reductions/io/recognise/shapes.hpp"
#include "reductions/model/times/time_settings.hpp"
#include "reductions/model/values/dates.hpp"

namespace locis::detail {
namespace {

/// No table of edges has this many columns of numbers and no header.
constexpr std::size_t kWideGrid = 16;

/// With slight evidence, the input is read as a table, with a warning. With strong evidence, the
/// user is asked.
enum class Evidence { none, slight, strong, sure };

/// The cells of some first rows.
class GridSample {
 public:
  /// Without `columns`, all fields from `first_column` on are the cells.
  GridSample(FieldRows rows, std::vector<std::size_t> columns, std::size_t first_column,
             bool is_whole)
      : is_whole_(is_whole) {
    const bool takes_all = columns.empty();
    for (std::size_t column = first_column; takes_all && column < rows[0].size(); ++column)
      columns.push_back(column);
    for (const Fields& row : rows) {
      cells_.emplace_back();
      for (const std::size_t column : columns) add(column < row.size() ? row[column] : "");
      is_ragged_ = is_ragged_ || (takes_all && row.size() != rows[0].size());
    }
  }

  /// Its cells say yes or no in words or ticks.
  bool has_ticks() const { return ticks_ > numbers_; }
  /// As scores and costs are, and unlike ids beside years and prices.
  bool are_columns_alike() const {
    std::vector<long double> largest(width(), 0);
    for (const auto& row : cells_) {
      for (std::size_t column = 0; column < width(); ++column)
        largest[column] = std::max(largest[column], std::abs(row[column].roughly()));
    }
    // Any column may have a huge cost that bars a pair, or no cell at all.
    std::erase_if(largest, [](long double size) { return size == 0 || size >= 1e9; });
    return largest.empty() || std::ranges::max(largest) <= 20 * std::ranges::min(largest);
  }
  bool is_valid() const { return bad_cells_ == 0 && is_nearly_valid(); }
  /// A slip of the pen leaves a grid what it is, so that the error can name that cell.
  bool is_nearly_valid() const {
    return !is_ragged_ && width() >= 2 && 6 * bad_cells_ <= width() * height();
  }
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
  void add(std::string_view field) {
    const std::optional<bool> mark = parse_mark(field);
    std::optional<Decimal> number = mark ? std::nullopt : parse_real(field);
    if (!mark && !number) number = parse_stopwatch(field);
    bad_cells_ += mark || number || is_spreadsheet_error(field) ? 0 : 1;
    ticks_ += parse_yes_or_no(field) ? 1 : 0;
    numbers_ += number ? 1 : 0;
    cells_.back().push_back(number.value_or(Decimal{mark == true ? 1 : 0, 0}));
  }

  template <class Test>
  bool all_rows(const Test& test) const {
    return std::ranges::all_of(cells_, test);
  }

  std::vector<std::vector<Decimal>> cells_;
  std::size_t ticks_ = 0;
  std::size_t numbers_ = 0;
  std::size_t bad_cells_ = 0;
  bool is_ragged_ = false;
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

/// It says what a column of a table of edges is for: "source", "weight", "year", "paper_id".
bool names_a_role(const std::string& name) {
  const Meaning meaning = meaning_of(name);
  return names_an_id(name) ||
         (name.size() > 1 && meaning != Meaning::unknown && meaning != Meaning::entity);
}

/// Weighs a sample that has names along both of its edges.
class NamedSample {
 public:
  NamedSample(FieldRows body, const GridOutline& outline, bool is_whole)
      : cells_(body, outline.columns.cells, outline.header.size(), is_whole),
        corner_(outline.header[outline.columns.names[0]]),
        rows_(body.size()),
        other_names_(outline.other_names),
        is_whole_(is_whole) {
    for (const std::size_t column : outline.columns.cells)
      columns_.push_back(outline.header[column]);
    for (const std::size_t column : outline.columns.names) {
      const Fields names = column_of(body, column);
      for (std::size_t row = 0; row < names.size(); ++row) rows_[row] += names[row];
    }
    names_ends_ = has_meaning(outline.header, Meaning::first_end) &&
                  has_meaning(outline.header, Meaning::second_end);
  }

  Evidence evidence() const {
    if (!cells_.is_nearly_valid()) return Evidence::none;
    if (!are_distinct(columns_)) return is_wide_and_alike() ? Evidence::slight : Evidence::none;
    if (!are_distinct(rows_) || other_names_ > 0) {
      const bool is_telling = cells_.has_ticks() || (are_a_series() && are_distinct(rows_));
      return is_telling && !names_ends_ && columns_.size() >= (other_names_ > 0 ? 3 : 2)
                 ? Evidence::strong
                 : Evidence::none;
    }
    if (cells_.has_ticks()) return Evidence::sure;
    return are_numbers(columns_) ? under_numbers() : under_words();
  }

 private:
  static bool has_meaning(const Fields& names, Meaning wanted) {
    return std::ranges::count(names, wanted, meaning_of) > 0;
  }
  static bool are_numbers(const Fields& names) {
    return std::ranges::all_of(
        names, [](const std::string& name) { return parse_real(name).has_value(); });
  }
  bool names_agree() const {
    return (cells_.is_square() || !is_whole_) &&
           std::ranges::all_of(rows_, [&](const std::string& row) {
             return std::ranges::count(columns_, row) > 0;
           });
  }
  /// As P1, P2, P3 and Job A, Job B are.
  bool are_a_series() const {
    const auto is_like_first = [&](const std::string& name) {
      const std::vector<std::string> words = words_of(name);
      return words.size() > 1 && (is_digit(name.back()) || words.back().size() == 1) &&
             stem_of(name) == stem_of(columns_[0]);
    };
    return std::ranges::all_of(columns_, is_like_first) && !is_like_first(corner_);
  }

  Evidence under_numbers() const {
    // pandas numbers the rows and columns of a table of edges in the same way.
    if (names_agree() && (columns_.size() > 3 || cells_.is_binary() || cells_.is_symmetric()))
      return Evidence::sure;
    const bool is_wide = columns_.size() >= 3;
    if (are_numbers(rows_)) {
      if (!corner_.empty() && is_wide && count_up(columns_)) return Evidence::sure;
      return cells_.is_binary() || cells_.has_fractions_in(0) ? Evidence::strong : Evidence::none;
    }
    if (corner_.empty() || meaning_of(corner_) != Meaning::unknown) return Evidence::sure;
    return !is_wide ? Evidence::slight : count_up(columns_) ? Evidence::sure : Evidence::strong;
  }

  Evidence under_words() const {
    if (names_agree()) return Evidence::sure;
    const bool is_wide = columns_.size() >= 3;
    if (are_numbers(rows_))
      return are_a_series() && !corner_.empty() ? Evidence::strong : Evidence::none;
    if (are_a_series()) return corner_.empty() || is_wide ? Evidence::sure : Evidence::strong;
    const std::size_t roles = std::ranges::count_if(columns_, names_a_role);
    if (corner_.empty()) {
      const bool is_table = 2 * roles > columns_.size() || (names_ends_ && columns_.size() < 5);
      return is_table ? Evidence::none : roles > 0 ? Evidence::strong : Evidence::sure;
    }
    if (names_ends_ || 4 * roles > columns_.size()) return Evidence::none;
    if (cells_.is_binary() && roles == 0 && (is_wide || is_time(rows_[0]))) return Evidence::sure;
    if (!cells_.are_columns_alike())
      return is_wide && roles == 0 && !names_things() && !is_time(rows_[0]) ? Evidence::strong
                                                                            : Evidence::none;
    if (!is_wide) return names_things() ? Evidence::none : Evidence::slight;
    // A log has times in its first column too, and the ends of its edges after them.
    if (is_time(rows_[0])) return parse_moment(rows_[0]) ? Evidence::slight : Evidence::strong;
    return roles > 0 || names_things() ? Evidence::strong : Evidence::sure;
  }
  bool is_wide_and_alike() const {
    return columns_.size() >= 3 && other_names_ == 0 && are_distinct(rows_) &&
           !are_numbers(rows_) && cells_.are_columns_alike();
  }
  bool names_things() const { return has_meaning(columns_, Meaning::entity); }

  GridSample cells_;
  std::string corner_;
  Fields columns_;
  Fields rows_;
  std::size_t other_names_;
  bool is_whole_;
  bool names_ends_ = false;
};

Evidence evidence_of(const std::vector<Fields>& rows, bool is_whole) {
  const GridOutline outline = outline_grid(rows, std::nullopt);
  const GridColumns& columns = outline.columns;
  constexpr std::size_t kMostCells = 2'000'000;
  FieldRows body = FieldRows(rows).subspan(outline.first_row);
  if (body.empty()) return Evidence::none;
  body = body.first(
      std::min(body.size(), 3 + kMostCells / std::max(outline.header.size(), body[0].size())));
  if (outline.header.empty()) {
    const GridSample cells(body, {}, columns.first_cell, is_whole);
    if (columns.names.empty()) return evidence_without_names(cells);
    if (columns.first_cell != 1 || !cells.is_nearly_valid() || cells.width() < 3)
      return Evidence::none;
    if (cells.is_square()) return Evidence::strong;
    const Fields names = column_of(body, 0);
    const bool is_like_grid =
        are_distinct(names) && !is_time(names[0]) && cells.are_columns_alike();
    return is_like_grid ? Evidence::slight : Evidence::none;
  }
  if (!columns.names.empty()) return NamedSample(body, outline, is_whole).evidence();
  const GridSample cells(body, columns.cells, outline.header.size(), is_whole);
  if (count_up(outline.header)) return std::min(Evidence::strong, evidence_without_names(cells));
  const bool has_known_names = std::ranges::any_of(outline.header, [](const std::string& name) {
    return name.size() > 1 && meaning_of(name) != Meaning::unknown;
  });
  const bool is_plain =
      cells.is_valid() && outline.other_names == 0 && (cells.is_square() || cells.is_binary());
  return is_plain && !has_known_names ? evidence_without_names(cells) : Evidence::none;
}

}  // namespace

bool is_grid(const std::vector<Fields>& rows, bool is_whole, const Source& source) {
  const Evidence evidence = rows.size() < 2 ? Evidence::none : evidence_of(rows, is_whole);
  if (evidence == Evidence::none || evidence == Evidence::sure) return evidence == Evidence::sure;
  for (const char* format : {"matrix", "table"}) source.offer({{"--format", format}});
  const std::string flags = "; give --format matrix, or --format table if each row is an edge";
  if (evidence == Evidence::strong)
    source.fail_at(0, "this looks like a matrix, and no list of edges" + flags);
  source.warn("this was read as a list of edges, but may be a matrix" + flags);
  return false;
}

}  // namespace locis::detail

#include "reductions/io/recognise/grid_outline.hpp"

#include <algorithm>
#include <functional>
#include <set>

#include "reductions/io/graphs/matrix_cells.hpp"
#include "reductions/io/recognise/header_words.hpp"
#include "reductions/model/times/time_settings.hpp"
#include "reductions/model/values/dates.hpp"

namespace locis::detail {
namespace {

using Places = std::vector<std::size_t>;

/// How many fields of a column, or of a row, are of each kind.
struct FieldCounts {
  std::size_t numbers = 0;
  std::size_t marks = 0;
  /// Such as 1:04.2, or 9:30.
  std::size_t lengths = 0;
  std::size_t texts = 0;

  void add(std::string_view field) {
    if (field.empty() || is_spreadsheet_error(field)) return;
    ++(parse_real(field)        ? numbers
       : parse_mark(field)      ? marks
       : parse_stopwatch(field) ? lengths
                                : texts);
  }
  std::size_t filled() const { return numbers + marks + lengths + texts; }
};

FieldCounts counts_in(const Fields& fields) {
  FieldCounts counts;
  for (const std::string& field : fields) counts.add(field);
  return counts;
}

/// It may be spelled as 3.0.
std::optional<Wide> whole_number_in(const std::string& field) {
  const std::optional<Decimal> number = parse_decimal(field);
  return number && number->places == 0 && number->units >= 0 ? std::optional(number->units)
                                                             : std::nullopt;
}

template <class Test>
bool mostly(const Fields& fields, const Test& test) {
  const auto passing = std::ranges::count_if(fields, test);
  return passing > 0 && 2 * passing >= std::ssize(fields) - std::ranges::count(fields, "");
}

bool holds_times(const Fields& fields) {
  return mostly(fields, [](const std::string& field) {
    return is_time(field) || split_span(field) || (field.size() > 2 && parse_weekday(field));
  });
}

bool holds_addresses(const Fields& fields) {
  return mostly(fields, [](const std::string& field) {
    return field.find('@') != std::string::npos || field == "anonymous";
  });
}

class OutlineSearch {
 public:
  OutlineSearch(std::vector<Fields> rows, std::optional<bool> has_header)
      : rows_(std::move(rows)), has_header_(has_header) {}

  GridOutline find() {
    outline_.first_row = std::min(count_titles(rows_), rows_.size() - 1);
    fill_in_corner();
    for (const Fields& row : rows_) width_ = std::max(width_, row.size());
    // One very wide row must not make all the others as wide.
    constexpr std::size_t kMostFields = 2'000'000;
    rows_.resize(std::min(rows_.size(), outline_.first_row + 3 + kMostFields / width_));
    for (Fields& row : rows_) row.resize(width_);
    look_at_lower_rows();
    if (has_header_ != false) find_header();
    find_columns();
    return std::move(outline_);
  }

 private:
  FieldRows body() const { return FieldRows(rows_).subspan(outline_.first_row); }

  /// R writes no field above the names of the rows.
  void fill_in_corner() {
    const FieldRows rows = body();
    const auto is_one_longer = [&](const Fields& row) { return row.size() == rows[0].size() + 1; };
    if (has_header_ == false || rows.size() < 2 ||
        !std::all_of(rows.begin() + 1, rows.end(), is_one_longer))
      return;
    if (counts_in(column_of(rows.subspan(1), rows[0].size())).filled() == 0 &&
        counts_in(rows[0]).texts == 0)
      return;
    Fields& head = rows_[outline_.first_row];
    if (!head[0].empty()) head.insert(head.begin(), "");
  }

  /// They lie below any title and header, and so show which columns hold cells.
  void look_at_lower_rows() {
    const FieldRows lower = body().subspan(body().size() / 2);
    while (leftmost_ + 1 < width_ && counts_in(column_of(body(), leftmost_)).filled() == 0)
      ++leftmost_;
    std::size_t columns_of_lengths = 0;
    for (std::size_t column = leftmost_ + 1; column < width_; ++column) {
      const FieldCounts counts = counts_in(column_of(lower, column));
      if (2 * counts.texts <= counts.filled() && counts_in(column_of(body(), column)).filled() > 0)
        inner_.push_back(column);
      columns_of_lengths += counts.lengths > 0 ? 1 : 0;
    }
    has_lengths_ = columns_of_lengths > 0;
  }

  Fields inner_fields(const Fields& row) const {
    Fields fields;
    for (const std::size_t column : inner_) fields.push_back(row[column]);
    return fields;
  }
  std::size_t words_in(const FieldCounts& counts) const {
    return counts.texts + (has_lengths_ ? 0 : counts.lengths);
  }
  /// Columns may be called x and y, which are marks too.
  bool is_heading(const Fields& row) const {
    const FieldCounts counts = counts_in(inner_fields(row));
    return words_in(counts) > 0 && 2 * (words_in(counts) + counts.marks) > inner_.size() &&
           (2 * words_in(counts) > inner_.size() || are_distinct(inner_fields(row)));
  }
  bool is_row_of_cells(const Fields& row) const {
    const FieldCounts counts = counts_in(inner_fields(row));
    return words_in(counts) == 0 && counts.filled() >= 2 && 2 * counts.filled() > inner_.size();
  }

  void find_header() {
    constexpr std::size_t kMostRowsAbove = 12;
    std::size_t row = outline_.first_row;
    const std::size_t last = std::min(rows_.size() - 1, row + kMostRowsAbove);
    while (row < last && !is_heading(rows_[row]) && !is_row_of_cells(rows_[row])) ++row;
    if (is_heading(rows_[row]) && (row + 1 < rows_.size() || row == outline_.first_row)) {
      // Only a row of groups, which has blanks or repeats, stands directly above the header.
      while (row + 1 < last && !are_distinct(inner_fields(rows_[row])) &&
             is_heading(rows_[row + 1]))
        ++row;
      take_header(row);
      if (row > 0 && !are_distinct(inner_fields(outline_.header))) add_group_names(rows_[row - 1]);
    } else if (has_header_ == true || inner_.empty() || is_numbered_header()) {
      take_header(outline_.first_row);
    }
  }

  void take_header(std::size_t row) {
    outline_.header = rows_[row];
    outline_.first_row = row + 1;
  }

  /// As "Monday" stands above "early" and "late".
  void add_group_names(const Fields& groups) {
    std::string_view group;
    for (const std::size_t column : inner_) {
      if (!groups[column].empty()) group = groups[column];
      if (!group.empty()) outline_.header[column].insert(0, std::string(group) + " ");
    }
  }

  /// Names that are numbers show in the corner, in that they count up, or in that no cell is like
  /// them.
  bool is_numbered_header() {
    const Fields& head = body()[0];
    const FieldRows below = body().subspan(1);
    const Fields names = inner_fields(head);
    const std::string& corner = head[leftmost_];
    const Fields firsts = column_of(below, leftmost_);
    if (below.empty() || !are_distinct(names)) return false;
    if (corner.empty())
      return are_distinct(firsts) && (counts_in(firsts).numbers == 0 || ascend(names));
    if (!ascend(names)) return false;
    if (parse_real(corner)) return is_header_of_pandas(names, below);
    if (meaning_of(corner) != Meaning::unknown || std::ranges::all_of(firsts, is_cell)) return true;
    if (!count_up(names) && !lie_outside_cells(names, below)) return false;
    if (names.size() < 3) outline_.doubt = "was read as the header, but may be a row of cells";
    return true;
  }

  /// A frame that was saved without its index has 0, 1, 2 and so on above its cells.
  bool is_header_of_pandas(Fields names, FieldRows below) {
    names.insert(names.begin(), body()[0][leftmost_]);
    if (names.size() < 3 || !count_up(names) || whole_number_in(names[0]) > 1) return false;
    const bool has_fractions = std::ranges::any_of(below, [](const Fields& row) {
      return std::ranges::any_of(row, [](const std::string& cell) {
        return parse_real(cell).value_or(Decimal{}).places > 0;
      });
    });
    const bool is_header = has_fractions || below.size() == names.size();
    outline_.doubt = is_header ? "was read as the header, but may be a row of cells"
                               : "was read as a row of cells, but may be a header";
    return is_header;
  }

  static bool ascend(const Fields& numbers) {
    return std::ranges::all_of(
               numbers, [](const auto& name) { return whole_number_in(name).has_value(); }) &&
           std::ranges::adjacent_find(numbers, std::greater_equal(), whole_number_in) ==
               numbers.end();
  }

  bool lie_outside_cells(const Fields& ascending, FieldRows below) const {
    const auto least = parse_real(ascending.front());
    const auto largest = parse_real(ascending.back());
    return least && largest && std::ranges::none_of(below, [&](const Fields& row) {
             return std::ranges::any_of(inner_fields(row), [&](const std::string& field) {
               const std::optional<Decimal> cell = parse_real(field);
               return cell && !is_below(*cell, *least) && !is_below(*largest, *cell);
             });
           });
  }

  std::string_view name_of(std::size_t column) const {
    return outline_.header.empty() ? std::string_view() : outline_.header[column];
  }
  bool is_blank_column(std::size_t column) const {
    return counts_in(column_of(body(), column)).filled() == 0;
  }
  bool is_text_column(std::size_t column) const {
    const FieldCounts counts = counts_in(column_of(body(), column));
    if (column == leftmost_)
      return counts.texts + counts.lengths > 0 &&
             (counts.texts > 0 || !has_lengths_ || !outline_.header.empty());
    return 2 * words_in(counts) > counts.filled() ||
           (counts.numbers == 0 && meaning_of(name_of(column)) == Meaning::description);
  }

  /// The columns before the first cell. A running number and blank columns may stand among them.
  Places leading_columns() const {
    Places leading;
    for (std::size_t column = leftmost_; column < width_; ++column) {
      if (is_text_column(column) && !is_blank_column(column)) {
        leading.push_back(column);
      } else if (!is_blank_column(column) && column > leftmost_) {
        break;
      }
    }
    // What follows the last cell is a remark.
    const std::size_t last_cell = inner_.empty() ? leftmost_ + 1 : inner_.back();
    std::erase_if(leading, [&](std::size_t column) { return column >= last_cell; });
    return leading;
  }

  bool numbers_its_rows() const {
    const Fields& head = outline_.header;
    if (head.empty() || leftmost_ + 1 >= width_) return false;
    const std::string& corner = head[leftmost_];
    const bool stands_out =
        meaning_of(corner) != Meaning::unknown ||
        (shape_of(corner) != shape_of(head[leftmost_ + 1]) && body().size() != inner_.size() + 1);
    return corner.empty() || (stands_out && are_distinct(column_of(body(), leftmost_)));
  }

  void find_columns() {
    GridColumns& columns = outline_.columns;
    const Places leading = leading_columns();
    if (!leading.empty()) {
      columns.names = choose_row_names(outline_.header, body(), leading);
      columns.first_cell = leading.back() + 1;
    } else if (numbers_its_rows()) {
      columns.names = {leftmost_};
      columns.first_cell = leftmost_ + 1;
    } else if (!outline_.header.empty()) {
      columns.first_cell = leftmost_;
    }
    const auto holds_names = [&](std::size_t column) {
      const Fields fields = column_of(body(), column);
      return !holds_times(fields) && !holds_addresses(fields);
    };
    outline_.other_names =
        std::max<std::ptrdiff_t>(1, std::ranges::count_if(leading, holds_names)) - 1;
    if (outline_.header.empty()) return;
    for (std::size_t column = columns.first_cell; column < width_; ++column) {
      if (!is_text_column(column)) {
        if (!name_of(column).empty() || !is_blank_column(column)) columns.cells.push_back(column);
      } else if (holds_names(column) && !holds_remarks(column)) {
        ++outline_.other_names;
      }
    }
  }

  bool holds_remarks(std::size_t column) const {
    const Fields fields = column_of(body(), column);
    return meaning_of(name_of(column)) == Meaning::description || name_of(column).empty() ||
           std::ranges::count(fields, "") > 0 ||
           std::ranges::any_of(fields,
                               [](const std::string& field) { return words_of(field).size() > 2; });
  }

  std::vector<Fields> rows_;
  std::optional<bool> has_header_;
  GridOutline outline_;
  std::size_t width_ = 0;
  std::size_t leftmost_ = 0;
  /// The columns past the leftmost that hold cells in the lower rows.
  Places inner_;
  bool has_lengths_ = false;
};

}  // namespace

GridOutline outline_grid(std::vector<Fields> rows, std::optional<bool> has_header) {
  GridOutline outline = OutlineSearch(std::move(rows), has_header).find();
  if (has_header) outline.doubt.clear();
  return outline;
}

Places choose_row_names(const Fields& header, FieldRows body, const Places& candidates) {
  // A form's time stamps all differ too, but they name a row only if nothing else does.
  Places best = candidates;
  std::erase_if(best, [&](std::size_t column) { return holds_times(column_of(body, column)); });
  if (best.empty()) best = candidates;
  const Places in_order = best;
  std::ranges::stable_sort(best, {}, [&](std::size_t column) {
    const bool is_called_name = column < header.size() && has_word(header[column], " name ");
    return std::pair(holds_addresses(column_of(body, column)), !is_called_name);
  });
  for (const std::size_t column : best) {
    if (are_distinct(column_of(body, column))) return {column};
  }
  Fields together(body.size());
  for (const std::size_t column : in_order) {
    const Fields fields = column_of(body, column);
    for (std::size_t row = 0; row < body.size(); ++row)
      together[row].append(fields[row]).push_back(' ');
  }
  return are_distinct(together) ? in_order : Places{best[0]};
}

bool is_cell(std::string_view field) { return parse_real(field) || parse_mark(field); }

std::size_t count_titles(FieldRows rows) {
  const auto is_title = [](const Fields& row) {
    const FieldCounts counts = counts_in(row);
    return counts.texts == 1 && counts.filled() == 1;
  };
  return std::ranges::find_if_not(rows, is_title) - rows.begin();
}

Fields column_of(FieldRows rows, std::size_t column) {
  Fields fields;
  for (const Fields& row : rows) fields.push_back(column < row.size() ? row[column] : "");
  return fields;
}

bool are_distinct(std::span<const std::string> names) {
  return std::ranges::count(names, "") == 0 &&
         std::set<std::string_view>(names.begin(), names.end()).size() == names.size();
}

bool count_up(std::span<const std::string> numbers) {
  const auto does_not_follow = [](const std::string& one, const std::string& next) {
    const std::optional<Wide> number = whole_number_in(one);
    return !number || whole_number_in(next) != *number + 1;
  };
  return numbers.size() > 1 &&
         std::ranges::adjacent_find(numbers, does_not_follow) == numbers.end();
}

}  // namespace locis::detail

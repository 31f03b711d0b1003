#include "reductions/io/recognise/header_search.hpp"

#include <algorithm>

#include "reductions/io/recognise/header_words.hpp"
#include "reductions/io/tables/field_kinds.hpp"
#include "reductions/model/values/words.hpp"

namespace locis::detail {
namespace {

constexpr std::size_t kMostTitleRows = 30;

std::size_t filled(const Fields& row) { return row.size() - std::ranges::count(row, ""); }

/// The columns in which most of the rows have a number or a date.
std::vector<bool> value_columns(FieldRows rows, std::size_t width) {
  std::vector<bool> holds_values(width);
  for (std::size_t column = 0; column < width; ++column) {
    const std::size_t values = std::ranges::count_if(
        rows, [&](const Fields& row) { return column < row.size() && is_value(row[column]); });
    holds_values[column] = 2 * values >= rows.size() && values > 0;
  }
  return holds_values;
}

/// "user" for "user7"; empty unless it ends with a digit.
std::string_view before_its_number(std::string_view field) {
  const std::size_t digits = field.find_last_not_of("0123456789") + 1;
  return digits < field.size() ? field.substr(0, digits) : std::string_view();
}

/// Whether a field of the row comes again below it, as the name of a vertex would, or does so with
/// another number.
bool recurs(const Fields& row, FieldRows below) {
  return std::ranges::any_of(row, [&](const std::string& field) {
    const std::string_view stem = before_its_number(field);
    const auto is_like = [&](const std::string& other) {
      return other == field || (!stem.empty() && before_its_number(other) == stem);
    };
    return !field.empty() && std::ranges::any_of(below, [&](const Fields& other) {
      return other != row && std::ranges::any_of(other, is_like);
    });
  });
}

/// As "from" and "to" do. Vertices may well be called u and v, or user1 and user2.
bool names_both_ends_in_words(const Fields& row) {
  const auto has = [&](Meaning wanted) {
    return std::ranges::any_of(row, [&](const std::string& name) {
      return name.size() > 1 && !is_digit(name.back()) && meaning_of(name) == wanted;
    });
  };
  return has(Meaning::first_end) && has(Meaning::second_end);
}

/// The header that pandas writes for columns with no names: ",0,1,2".
bool is_numbered_header(const Fields& fields) {
  for (std::size_t column = 1; column < fields.size(); ++column) {
    if (fields[column] != std::to_string(column - 1)) return false;
  }
  return fields.size() > 2 && fields[0].empty();
}

class HeaderSearch {
 public:
  HeaderSearch(FieldRows rows, const Layout& layout, const TableHints& hints)
      : rows_(rows),
        width_(layout.width),
        fewest_(std::min(width_, hints.fewest_columns)),
        is_parted_by_blanks_(layout.delimiter == kBlanks),
        hints_(hints),
        holds_values_(value_columns(rows.last((rows.size() + 1) / 2), width_)),
        has_values_(std::ranges::count(holds_values_, true) > 0) {}

  TableStart run() const {
    if (hints_.has_header == false) return {first_with_ends()};
    const TableStart found = search();
    if (hints_.has_header == true && !found.has_header && !found.has_counts) {
      return {found.first_row + 1, true};
    }
    return found;
  }

 private:
  TableStart search() const {
    std::vector<std::size_t> headers;
    std::size_t index = 0;
    for (; index < rows_.size() && index < kMostTitleRows; ++index) {
      if (is_named_header(index) || is_numbered_header(rows_[index])) return {index + 1, true};
      if (is_count_line(index)) return {index + 1, false, false, true};
      if (filled(rows_[index]) < fewest_) continue;
      if (is_data(index)) break;
      if (stands_above_values(rows_[index])) headers.push_back(index);
    }
    // Titles count as such only above something that is a table.
    if (index == rows_.size() || index == kMostTitleRows) return {};
    if (!headers.empty()) return {headers.back() + 1, true, headers.size() > 1};
    while (index > 0 && may_be_data(index - 1)) --index;
    const bool names_are_words = !holds_values_[0];
    return {index, false, names_are_words && first_with_ends() < index};
  }

  std::size_t first_with_ends() const {
    const auto has_ends = [&](const Fields& row) {
      return filled(row) >= std::min<std::size_t>(fewest_, 2);
    };
    const auto found = std::ranges::find_if(rows_, has_ends);
    return found == rows_.end() ? 0 : found - rows_.begin();
  }

  /// R writes a header with no field for the index column.
  bool spans_table(const Fields& row) const {
    return row.size() == width_ || row.size() + 1 == width_;
  }

  bool stands_above_values(const Fields& row) const {
    return spans_table(row) && has_word_above_values(row);
  }

  /// It has a word where the rows have a number or a date.
  bool has_word_above_values(const Fields& row) const {
    for (std::size_t column = 0; column < std::min(row.size(), width_); ++column) {
      if (holds_values_[column] && !is_missing(row[column])) return true;
    }
    return false;
  }

  bool is_named_header(std::size_t index) const {
    const Fields& row = rows_[index];
    const std::size_t known = count_known_names(row, hints_);
    if (known < 2 || std::ranges::any_of(row, is_value)) return false;
    // One name may head all further columns. A title whose words blanks part must not pass for
    // that.
    const bool may_be_short = is_parted_by_blanks_
                                  ? 2 * known > row.size() && has_word_above_values(row)
                                  : filled(row) + 1 >= row.size() && known >= fewest_;
    if (!spans_table(row) && known < filled(row) && !may_be_short) return false;
    const bool is_evident =
        has_word_above_values(row) || !hints_.header_names.empty() || names_both_ends_in_words(row);
    return is_evident || !recurs(row, rows_.subspan(index + 1));
  }

  /// As in "5 4" above rows of three numbers, none of whose ends is larger.
  bool is_count_line(std::size_t index) const {
    const Fields& row = rows_[index];
    if (row.size() < 2 || row.size() > 3 || row.size() >= width_ || index + 2 >= rows_.size())
      return false;
    std::uint64_t largest = 0;
    for (const std::string& field : row) {
      const auto number = parse_integer<std::uint64_t>(field);
      if (!number) return false;
      largest = std::max(largest, *number);
    }
    const auto fits = [&](const std::string& end) {
      return parse_integer<std::uint64_t>(end).value_or(0) <= largest;
    };
    return std::ranges::all_of(rows_.subspan(index + 1), [&](const Fields& other) {
      return other.size() == width_ && fits(other[0]) && fits(other[1]);
    });
  }

  bool is_data(std::size_t index) const {
    const Fields& row = rows_[index];
    if (!has_values_ && filled(row) == width_) return true;
    if (precedes_header(index)) return false;
    for (std::size_t column = 0; column < std::min(width_, row.size()); ++column) {
      if (holds_values_[column] && is_value(row[column])) return true;
    }
    return has_values_ ? recurs(row, rows_.subspan(index + 1)) : row.size() == width_;
  }

  /// For a line above the rows that is no header. Blanks part the words of any title too, so there
  /// its words must look like the names below them.
  bool may_be_data(std::size_t index) const {
    const Fields& row = rows_[index];
    const FieldRows below = rows_.subspan(index + 1);
    if (recurs(row, below)) return true;
    if (filled(row) < 2) return false;
    const auto fits_column = [&](std::size_t column) {
      return std::ranges::any_of(below, [&](const Fields& other) {
        if (column >= other.size()) return false;
        return is_parted_by_blanks_ ? shape_of(other[column]) == shape_of(row[column])
                                    : is_value(other[column]) == is_value(row[column]);
      });
    };
    return fits_column(0) && fits_column(1);
  }

  /// Lines such as "Exported,2024-01-31" may stand above a header that we know by its names.
  bool precedes_header(std::size_t index) const {
    constexpr std::size_t kReach = 8;
    for (std::size_t next = index + 1; next < rows_.size() && next <= index + kReach; ++next) {
      if (is_named_header(next) && !recurs(rows_[index], rows_.subspan(next + 1))) return true;
    }
    return false;
  }

  FieldRows rows_;
  std::size_t width_;
  std::size_t fewest_;
  bool is_parted_by_blanks_;
  const TableHints& hints_;
  std::vector<bool> holds_values_;
  bool has_values_;
};

}  // namespace

std::size_t count_known_names(const Fields& fields, const TableHints& hints) {
  return std::ranges::count_if(fields, [&](const std::string& field) {
    const auto is_field = [&](const std::string& name) {
      return plain_name(name) == plain_name(field);
    };
    return meaning_of(field) != Meaning::unknown ||
           std::ranges::any_of(hints.header_names, is_field);
  });
}

TableStart find_table_start(std::span<const Fields> rows, const Layout& layout,
                            const TableHints& hints) {
  // An open quote at the very start leaves no fields. The reader of the rows reports it.
  return hints.takes_all_rows || layout.width == 0 ? TableStart{}
                                                   : HeaderSearch(rows, layout, hints).run();
}

}  // namespace locis::detail

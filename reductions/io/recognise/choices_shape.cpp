#include <algorithm>
#include <array>
#include <map>

#include "reductions/io/recognise/header_words.hpp"
#include "reductions/io/recognise/shapes.hpp"
#include "reductions/io/tables/field_kinds.hpp"
#include "reductions/model/values/dates.hpp"
#include "reductions/model/values/words.hpp"

namespace locis::detail {
namespace {

/// "Second choice", "2nd wish" and "Option 2" all have the rank 2.
struct RankedName {
  explicit RankedName(std::string_view name) {
    constexpr std::array kOrdinals = {" first top erste erster erst ",
                                      " second zweite zweiter zweit ",
                                      " third dritte dritter dritt ",
                                      " fourth ",
                                      " fifth ",
                                      " sixth ",
                                      " seventh ",
                                      " eighth ",
                                      " ninth ",
                                      " tenth "};
    for (const std::string& word : words_of(name)) {
      const auto* const ordinal =
          std::ranges::find_if(kOrdinals, [&](const char* words) { return is_among(word, words); });
      if (ordinal != kOrdinals.end() || is_counting_number(word)) {
        rank = ordinal != kOrdinals.end() ? ordinal - kOrdinals.begin() + 1
                                          : parse_integer<int>(word).value_or(0);
        is_ordinal = is_ordinal || ordinal != kOrdinals.end();
      } else if (is_among(word, " st nd rd th ")) {
        is_ordinal = true;
      } else {
        rest += word + ' ';
      }
    }
  }

  std::ptrdiff_t rank = 0;
  bool is_ordinal = false;
  /// The other words, which all columns of choices share.
  std::string rest;
};

/// The columns whose names differ only in their ranks, the first choice first.
std::vector<std::size_t> ranked_columns(const Fields& header) {
  std::map<std::string, std::map<std::ptrdiff_t, std::size_t>> columns_by_rest;
  for (std::size_t column = 1; column < header.size(); ++column) {
    const RankedName name(header[column]);
    if (name.rank > 0 && !is_value(header[column]))
      columns_by_rest[name.rest].emplace(name.rank, column);
  }
  std::vector<std::size_t> best;
  for (const auto& [rest, columns] : columns_by_rest) {
    if (columns.size() < 2 || columns.size() <= best.size() || columns.begin()->first != 1 ||
        columns.rbegin()->first != std::ssize(columns)) {
      continue;
    }
    best.clear();
    for (const auto& [rank, column] : columns) best.push_back(column);
  }
  return best;
}

/// As "Option 1" does. "Member 1" may as well be an end of a hyperedge, and "P1" a choice itself.
bool speaks_of_choices(const Fields& header, const std::vector<std::size_t>& columns) {
  if (columns.empty()) return false;
  const RankedName first(header[columns[0]]);
  return has_word(first.rest,
                  " choice choices preference pref wish option pick priority rank wahl wunsch "
                  "choix voeu ") ||
         (first.is_ordinal && first.rest.empty() && columns.size() > 2);
}

/// The header among the first rows, if it speaks of choices.
std::optional<std::size_t> row_that_names_choices(FieldRows rows) {
  constexpr std::size_t kMostRowsAbove = 12;
  for (std::size_t row = 0; row < std::min(rows.size(), kMostRowsAbove); ++row) {
    if (speaks_of_choices(rows[row], ranked_columns(rows[row]))) return row;
  }
  return std::nullopt;
}

bool recurs_as_a_choice(FieldRows rows) {
  return std::any_of(rows[0].begin() + 1, rows[0].end(), [&](const std::string& choice) {
    return !choice.empty() && std::any_of(rows.begin() + 1, rows.end(), [&](const Fields& row) {
      return std::find(row.begin() + 1, row.end(), choice) != row.end();
    });
  });
}

/// Where no header speaks of choices, a first row whose fields nobody else chooses is the header.
void find_plain_header(FieldRows rows, std::optional<bool> has_header, GridOutline& outline) {
  const FieldRows below = rows.subspan(outline.first_row);
  const Fields& first = below[0];
  const bool is_unique = below.size() > 1 && !recurs_as_a_choice(below);
  const bool is_telling = std::ranges::any_of(first, [](const std::string& name) {
    return meaning_of(name) != Meaning::unknown && !is_digit(name.back()) && name.size() > 1;
  });
  const bool is_header =
      is_unique && (is_telling || (below.size() > 2 && recurs_as_a_choice(below.subspan(1))));
  if (!has_header.value_or(is_header)) return;
  if (!has_header && !is_telling)
    outline.doubt = "was read as the header, but may be a row of choices";
  outline.header = first;
  ++outline.first_row;
}

}  // namespace

bool names_ranked_choices(FieldRows rows) {
  const std::optional<std::size_t> header = row_that_names_choices(rows);
  if (!header) return false;
  // Scores under such names may repeat within a row, but few people choose one thing twice.
  const std::vector<std::size_t> columns = ranked_columns(rows[*header]);
  const FieldRows body = rows.subspan(*header + 1);
  const auto has_repeat = [&](const Fields& row) {
    Fields choices;
    for (const std::size_t column : columns) {
      if (column < row.size() && !is_missing(row[column])) choices.push_back(row[column]);
    }
    return !are_distinct(choices);
  };
  return 4 * std::ranges::count_if(body, has_repeat) <= std::ssize(body);
}

GridOutline outline_choices(FieldRows rows, std::optional<bool> has_header) {
  GridOutline outline{std::min(count_titles(rows), rows.size() - 1)};
  if (const auto row = has_header == false ? std::nullopt : row_that_names_choices(rows)) {
    outline = {*row + 1, rows[*row]};
  } else {
    find_plain_header(rows, has_header, outline);
  }
  const Fields& header = outline.header;
  const FieldRows body = rows.subspan(outline.first_row);
  GridColumns& columns = outline.columns;
  columns.cells = ranked_columns(header);
  // The name stands before the choices, and only blank columns and times may stand before it.
  std::vector<std::size_t> before;
  for (std::size_t column = 0; !body.empty() && column < body[0].size(); ++column) {
    const Fields fields = column_of(body, column);
    if (!columns.cells.empty() && column == std::ranges::min(columns.cells)) break;
    if (std::ranges::all_of(fields, &std::string::empty)) continue;
    before.push_back(column);
    if (columns.cells.empty() && !parse_moment(fields[0])) break;
  }
  // A running number names the rows only if nothing else does.
  const auto is_number = [&](std::size_t column) { return count_up(column_of(body, column)); };
  if (!std::ranges::all_of(before, is_number)) std::erase_if(before, is_number);
  columns.names =
      before.empty() ? std::vector<std::size_t>{0} : choose_row_names(header, body, before);
  columns.first_cell = before.empty() ? 1 : before.back() + 1;
  if (!columns.cells.empty()) return outline;
  for (std::size_t column = columns.first_cell; column < header.size(); ++column) {
    if (!header[column].empty() && meaning_of(header[column]) != Meaning::description)
      columns.cells.push_back(column);
  }
  return outline;
}

}  // namespace locis::detail

#include "reductions/io/recognise/rows_of_people.hpp"

#include <algorithm>

#include "reductions/io/recognise/find_layout.hpp"
#include "reductions/io/recognise/grid_outline.hpp"
#include "reductions/io/recognise/header_words.hpp"
#include "reductions/io/tables/field_kinds.hpp"
#include "reductions/io/times/stated_times.hpp"

namespace locis::detail {

std::optional<bool> parse_mark(std::string_view cell, bool yes_means_busy) {
  if (cell.empty() || cell == "-" || cell == "0" || cell == "0.0") return false;
  if (cell == "1" || cell == "1.0") return true;
  if (is_among(lower_case(cell), kFreeWords)) return !yes_means_busy;
  if (is_among(lower_case(cell), kBusyWords)) return yes_means_busy;
  return parse_yes_or_no(cell);
}

RowsOfPeople::RowsOfPeople(OpenInput& input, const VertexNames& people)
    : source_(input.source()), people_(people) {
  read_rows(*open_table(input, {.fewest_columns = 1, .takes_all_rows = true}));
  if (width_ == 0) source_.fail_at(0, "the file is empty, or holds only comments");
  if (has_names_in_first_row()) transpose();
  find_names_and_header();
}

void RowsOfPeople::read_rows(Table& table) {
  if (!table.header().empty()) {
    rows_.push_back(table.header());
    lines_.push_back(0);
    has_own_header_ = true;
  }
  while (table.next()) {
    Fields& row = rows_.emplace_back();
    for (std::size_t column = 0; column < table.fields().size(); ++column)
      row.emplace_back(table.field(column));
    lines_.push_back(source_.line_number());
  }
  const auto filled = [](const Fields& row) { return row.size() - std::ranges::count(row, ""); };
  const bool has_wide_row =
      std::ranges::any_of(rows_, [&](const Fields& row) { return filled(row) > 1; });
  while (has_wide_row && !has_own_header_ && filled(rows_[0]) == 1 && !rows_[0][0].empty() &&
         !is_person(rows_[0][0])) {
    source_.note("skipped the title " + in_quotes(rows_[0][0]) + " of " + source_.name());
    take_first_row();
  }
  for (const Fields& row : rows_) width_ = std::max(width_, row.size());
  source_.check_limit(width_ * rows_.size(), source_.reading().limits.expanded_edges, "cells");
  for (Fields& row : rows_) row.resize(width_);
}

Fields RowsOfPeople::take_first_row() {
  Fields row = std::move(rows_[0]);
  header_line_ = lines_[0];
  rows_.erase(rows_.begin());
  lines_.erase(lines_.begin());
  return row;
}

bool RowsOfPeople::is_person(const std::string& name) const {
  return people_.find(name, false) || people_.find(name, true);
}
std::size_t RowsOfPeople::count_people(const Fields& fields) const {
  return std::ranges::count_if(fields, [&](const std::string& field) { return is_person(field); });
}
/// Then the slots run down the first column, and marks fill the rest.
bool RowsOfPeople::has_names_in_first_row() const {
  const Fields names(rows_[0].begin() + 1, rows_[0].end());
  const auto has_marks = [](const Fields& row) {
    return std::all_of(row.begin() + 1, row.end(),
                       [](const std::string& cell) { return parse_mark(cell, false).has_value(); });
  };
  const bool are_numbers = std::ranges::all_of(names, is_counting_number);
  return rows_.size() > 1 && count_people(names) > 0 &&
         std::all_of(rows_.begin() + 1, rows_.end(), has_marks) &&
         (count_people(column_of(rows_, 0)) == 0 || (!are_numbers && count_people(names) > 1));
}

void RowsOfPeople::transpose() {
  std::vector<Fields> columns;
  for (std::size_t column = 0; column < width_; ++column)
    columns.push_back(column_of(rows_, column));
  lines_.assign(width_, lines_[0]);
  width_ = rows_.size();
  rows_ = std::move(columns);
  has_own_header_ = true;
}

void RowsOfPeople::find_names_and_header() {
  std::vector<std::size_t> counts;
  for (std::size_t column = 0; column < width_; ++column)
    counts.push_back(count_people(column_of(rows_, column)));
  // People may be numbered like the slots, so the first likely column is taken, and not the best.
  const auto is_called_so = [&](std::size_t column) {
    return counts[column] > 0 &&
           (names_a_person(rows_[0][column]) || plain_name(rows_[0][column]) == "name");
  };
  while (names_ < width_ && !is_called_so(names_)) ++names_;
  if (names_ == width_)
    names_ = std::ranges::find_if(
                 counts, [&](std::size_t count) { return 2 * count >= std::ranges::max(counts); }) -
             counts.begin();
  header_.assign(width_, "");
  if (!has_own_header_ && !starts_with_header()) return;
  header_ = take_first_row();
  days_.assign(width_, "");
  if (rows_.empty() || is_person(rows_[0][names_]) || !is_second_header(rows_[0])) return;
  // A day stands above the first of its times.
  days_ = std::exchange(header_, take_first_row());
  days_[names_].clear();
  for (std::size_t column = 1; column < width_; ++column) {
    if (days_[column].empty()) days_[column] = days_[column - 1];
  }
}

bool RowsOfPeople::starts_with_header() const {
  const Fields& first = rows_[0];
  if (is_person(first[names_])) return false;
  if (first[names_].empty() || meaning_of(first[names_]) != Meaning::unknown ||
      names_a_person(first[names_]))
    return true;
  // Otherwise it may be a row about someone who has no wish, and then looks like the next row.
  for (std::size_t column = 0; column < width_ && rows_.size() > 1; ++column) {
    const auto kind = [&](const Fields& row) {
      return parse_mark(row[column], false) && !is_counting_number(row[column]) ? 0
             : states_a_time(row[column])                                       ? 1
                                                                                : 2;
    };
    if (column != names_ && !first[column].empty() && !rows_[1][column].empty() &&
        kind(first) != kind(rows_[1]))
      return true;
  }
  return width_ > 2 && count_up(std::span(first).subspan(1));
}

bool RowsOfPeople::is_second_header(const Fields& row) const {
  const auto is_clock = [](const std::string& cell) {
    return cell.find(':') != std::string::npos && states_a_time(cell);
  };
  return width_ > 2 && std::ranges::count_if(row, is_clock) + 1 >= std::ssize(row) &&
         std::ranges::none_of(header_, is_clock) && std::ranges::any_of(header_, states_a_time);
}

}  // namespace locis::detail

#include "reductions/io/recognise/personal_times.hpp"

#include <algorithm>

#include "reductions/io/recognise/find_layout.hpp"
#include "reductions/io/recognise/grid_outline.hpp"
#include "reductions/io/recognise/header_words.hpp"
#include "reductions/io/recognise/lookalikes.hpp"
#include "reductions/io/recognise/time_words.hpp"
#include "reductions/io/tables/field_kinds.hpp"

namespace locis::detail {
namespace {

using Places = std::vector<std::size_t>;

constexpr std::string_view kFreeWords = " free available availability frei libre disponible ";
constexpr std::string_view kBusyWords = " busy away unavailable blocked booked absent belegt ";
constexpr std::string_view kSlotWords =
    " slot slots timeslot round rounds session sessions period periods ";

/// What a cell says: whether the row's statement holds, or nothing if the cell is no such mark.
std::optional<bool> parse_mark(std::string_view cell, bool yes_means_busy) {
  if (cell.empty() || cell == "-" || cell == "0" || cell == "0.0") return false;
  if (cell == "1" || cell == "1.0") return true;
  if (is_among(lower_case(cell), kFreeWords)) return !yes_means_busy;
  if (is_among(lower_case(cell), kBusyWords)) return yes_means_busy;
  return parse_yes_or_no(cell);
}

/// A form writes its question, and then the slot in brackets.
std::string slot_in_header(std::string_view name) {
  const std::size_t open = name.rfind('[');
  return std::string(open != std::string_view::npos && name.ends_with(']')
                         ? trimmed(name.substr(open + 1, name.size() - open - 2))
                         : name);
}

/// The times in a cell such as "9:00, 9:30" or "1; 3".
std::vector<std::string> times_in(std::string_view cell) {
  const bool has_comma = cell.find(',') != std::string_view::npos;
  if (cell.empty() || (states_a_time(cell) && !(has_comma && parse_decimal(cell))))
    return std::vector<std::string>(cell.empty() ? 0 : 1, std::string(cell));
  std::vector<std::string> times;
  for (std::size_t start = 0, end = 0; start < cell.size(); start = end + 1) {
    end = std::min(cell.size(), cell.find_first_of(",;|\n", start));
    if (const auto time = trimmed(cell.substr(start, end - start)); !time.empty())
      times.emplace_back(time);
  }
  return times;
}

bool calls_an_end(std::string_view name) {
  return meaning_of(name) == Meaning::end_time || suggests_end(name, true) ||
         has_word(name, " last ");
}

class TimesOfNamesReader {
 public:
  TimesOfNamesReader(OpenInput& input, bool lists_busy_times, const VertexNames& people)
      : source_(input.source()), lists_busy_times_(lists_busy_times), people_(people) {
    read_rows(*open_table(input, {.fewest_columns = 1, .takes_all_rows = true}));
  }

  TimesOfNames read() {
    if (!rows_.empty() && has_names_in_first_row()) transpose();
    if (!rows_.empty()) find_names_and_header();
    if (rows_.empty()) return std::move(found_);
    for (std::size_t column = 0; column < width_; ++column) {
      const bool is_blank = header_[column].empty() && holds(column, &std::string::empty);
      if (column != names_ && !is_blank && plain_name(header_[column]) != "timestamp")
        others_.push_back(column);
    }
    found_.is_grid = is_grid();
    found_.is_grid ? read_grid_cells() : read_list();
    return std::move(found_);
  }

 private:
  void read_rows(Table& table) {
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

  Fields take_first_row() {
    Fields row = std::move(rows_[0]);
    header_line_ = lines_[0];
    rows_.erase(rows_.begin());
    lines_.erase(lines_.begin());
    return row;
  }

  bool is_person(const std::string& name) const {
    return people_.find(name, false) || people_.find(name, true);
  }
  std::size_t count_people(const Fields& fields) const {
    return std::ranges::count_if(fields,
                                 [&](const std::string& field) { return is_person(field); });
  }
  template <class Test>
  bool holds(std::size_t column, const Test& test) const {
    return std::ranges::all_of(rows_,
                               [&](const Fields& row) { return std::invoke(test, row[column]); });
  }
  bool holds_marks(std::size_t column) const {
    return holds(column,
                 [](const std::string& cell) { return parse_mark(cell, false).has_value(); });
  }
  bool holds_times(std::size_t column) const {
    return holds(column, [](const std::string& cell) {
      return std::ranges::all_of(times_in(cell), states_a_time);
    });
  }
  std::string describe(std::size_t column) const {
    return "column " +
           (header_[column].empty() ? std::to_string(column + 1) : in_quotes(header_[column]));
  }

  /// Then the slots run down the first column, and marks fill the rest.
  bool has_names_in_first_row() const {
    const Fields names(rows_[0].begin() + 1, rows_[0].end());
    const auto has_marks = [](const Fields& row) {
      return std::all_of(row.begin() + 1, row.end(), [](const std::string& cell) {
        return parse_mark(cell, false).has_value();
      });
    };
    const bool are_numbers = std::ranges::all_of(names, is_counting_number);
    return rows_.size() > 1 && count_people(names) > 0 &&
           std::all_of(rows_.begin() + 1, rows_.end(), has_marks) &&
           (count_people(column_of(rows_, 0)) == 0 || (!are_numbers && count_people(names) > 1));
  }

  void transpose() {
    std::vector<Fields> columns;
    for (std::size_t column = 0; column < width_; ++column)
      columns.push_back(column_of(rows_, column));
    lines_.assign(width_, lines_[0]);
    width_ = rows_.size();
    rows_ = std::move(columns);
    has_own_header_ = true;
  }

  void find_names_and_header() {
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
      names_ =
          std::ranges::find_if(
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

  bool starts_with_header() const {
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

  bool is_second_header(const Fields& row) const {
    const auto is_clock = [](const std::string& cell) {
      return cell.find(':') != std::string::npos && states_a_time(cell);
    };
    return width_ > 2 && std::ranges::count_if(row, is_clock) + 1 >= std::ssize(row) &&
           std::ranges::none_of(header_, is_clock) && std::ranges::any_of(header_, states_a_time);
  }

  bool is_grid() const {
    std::size_t of_marks = 0;
    bool shows_a_grid = false;
    for (const std::size_t column : others_) {
      const std::string& name = header_[column];
      if (is_among(plain_name(name), kSlotWords) ||
          is_among(plain_name(name), " time t start from "))
        return false;
      if (!holds_marks(column)) continue;
      ++of_marks;
      shows_a_grid = shows_a_grid || states_a_time(slot_in_header(name)) ||
                     (name.empty() && !holds_times(column));
    }
    const bool has_named_times = std::ranges::any_of(others_, [&](std::size_t column) {
      return states_a_time(slot_in_header(header_[column])) && !holds_times(column);
    });
    return shows_a_grid || has_named_times || (of_marks > 1 && of_marks + 2 >= others_.size());
  }

  std::uint32_t add_name(std::size_t row) {
    if (rows_[row][names_].empty()) source_.fail_at(lines_[row], "the name is missing");
    const std::uint32_t name = found_.names.add(rows_[row][names_]);
    found_.lines.resize(found_.names.size(), lines_[row]);
    return name;
  }

  bool mark_in(std::size_t row, std::size_t column, bool yes_means_busy) const {
    const std::optional<bool> mark = parse_mark(rows_[row][column], yes_means_busy);
    if (!mark)
      source_.fail_at(lines_[row],
                      in_quotes(rows_[row][column]) + " in " + describe(column) +
                          " is no yes or no; write yes, no, free or busy, or leave it blank");
    return *mark;
  }

  void warn_of_ignored(const Places& used) const {
    std::vector<std::string> ignored;
    bool may_matter = false;
    for (const std::size_t column : others_) {
      if (std::ranges::binary_search(used, column)) continue;
      ignored.push_back(describe(column));
      const bool is_in_doubt = found_.is_grid && std::ranges::any_of(rows_, [&](const Fields& row) {
                                 return parse_mark(row[column], false).value_or(false);
                               });
      may_matter =
          may_matter || is_in_doubt ||
          (!holds(column, &std::string::empty) && (holds_marks(column) || holds_times(column)));
    }
    if (ignored.empty()) return;
    const std::string words =
        joined_with_and(ignored) + (ignored.size() == 1 ? " is" : " are") + " ignored";
    may_matter ? source_.warn(words) : source_.note("in " + source_.name() + ", " + words);
  }

  void read_grid_cells() {
    Places columns = others_;
    const auto has_time = [&](std::size_t column) {
      return states_a_time(slot_in_header(header_[column]));
    };
    const bool has_times = std::ranges::any_of(columns, has_time);
    std::erase_if(columns, [&](std::size_t column) {
      return has_times ? !has_time(column) : !holds_marks(column);
    });
    warn_of_ignored(columns);
    for (const std::size_t column : columns) {
      const std::string slot = header_[column].empty() ? std::to_string(found_.times.size() + 1)
                                                       : slot_in_header(header_[column]);
      found_.times.push_back({slot, "", days_.empty() ? "" : days_[column], header_line_});
    }
    found_.numbers_are_slots =
        found_.times[0].start == "1" || has_word(found_.times[0].start, kSlotWords);
    for (std::size_t row = 0; row < rows_.size(); ++row) {
      source_.reading().stop.check(20 * columns.size());
      const std::uint32_t name = add_name(row);
      if (found_.lines[name] != lines_[row] && !std::exchange(has_repeated_name_, true))
        source_.warn(in_quotes(rows_[row][names_]) + " has a second row in line " +
                     std::to_string(lines_[row]) + ", and the marks of both count");
      for (std::uint32_t time = 0; time < columns.size(); ++time) {
        if (mark_in(row, columns[time], lists_busy_times_)) found_.entries.push_back({name, time});
      }
    }
  }

  struct ListColumns {
    /// Each of them holds times of its own, unless there is an `end`.
    Places times;
    std::optional<std::size_t> end;
    std::optional<std::size_t> day;
    std::optional<std::size_t> mark;
  };

  ListColumns find_list_columns() const {
    ListColumns list;
    Places texts;
    for (const std::size_t column : others_) {
      const bool is_called_a_mark =
          has_word(header_[column], kFreeWords) || has_word(header_[column], kBusyWords);
      if (holds_marks(column) && others_.size() > 1 && !holds(column, &std::string::empty) &&
          (is_called_a_mark || !holds_times(column)) && !list.mark) {
        list.mark = column;
      } else if (suggests_a_duration(header_[column]) && !holds(column, &std::string::empty) &&
                 !has_word(header_[column], " days hours ")) {
        source_.fail_at(
            0, describe(column) + " holds lengths of time; give each row a start and an end");
      } else {
        // A column that is called a time must hold times, and an error then shows the bad one.
        const bool is_called_a_time =
            has_word(header_[column], kSlotWords) || meaning_of(header_[column]) == Meaning::time ||
            suggests_start(header_[column], true) || calls_an_end(header_[column]);
        (is_called_a_time || holds_times(column) ? list.times : texts).push_back(column);
      }
    }
    if (list.times.empty() && texts.size() == 1) list.times = texts;
    if (list.times.empty())
      source_.fail_at(
          0,
          "no column holds times; give each row a name and a slot, or a name, a start and an end");
    const auto has_clocks = [&](std::size_t column) {
      return std::ranges::any_of(
          rows_, [&](const Fields& row) { return row[column].find(':') != std::string::npos; });
    };
    const auto is_day = [&](std::size_t column) {
      return !has_clocks(column) && holds(column, [](const std::string& cell) {
        return parse_moment(cell) || parse_weekday(cell);
      });
    };
    if (std::ranges::count_if(list.times, is_day) == 1 && list.times.size() > 1) {
      list.day = *std::ranges::find_if(list.times, is_day);
      std::erase(list.times, *list.day);
    }
    if (std::ranges::any_of(list.times, has_clocks))
      std::erase_if(list.times, [&](std::size_t column) {
        return !has_clocks(column) && !calls_an_end(header_[column]);
      });
    if (list.times.size() != 2) return list;
    const std::size_t second = list.times[1];
    const bool is_ragged =
        std::ranges::any_of(rows_, [&](const Fields& row) { return row[second].empty(); });
    const bool has_no_names = header_[second].empty();
    if (calls_an_end(header_[list.times[0]]) && !calls_an_end(header_[second]))
      std::swap(list.times[0], list.times[1]);
    if (calls_an_end(header_[list.times[1]]) ||
        (has_no_names && !is_ragged && has_clocks(second))) {
      list.end = list.times[1];
      list.times.pop_back();
    } else if (has_no_names ? !is_ragged
                            : stem_of(header_[list.times[0]]) != stem_of(header_[second])) {
      source_.fail_at(0, describe(list.times[0]) + " and " + describe(second) +
                             " may be two slots, or a start and an end; call them \"start\" and "
                             "\"end\" in a header, or give each slot a row");
    }
    return list;
  }

  void read_list() {
    const ListColumns list = find_list_columns();
    Places used = list.times;
    for (const auto& column : {list.end, list.day, list.mark}) {
      if (column) used.push_back(*column);
    }
    std::ranges::sort(used);
    warn_of_ignored(used);
    found_.numbers_are_slots = has_word(header_[list.times[0]], kSlotWords);
    const std::string_view mark_name = list.mark ? header_[*list.mark] : std::string_view();
    const bool yes_means_busy =
        has_word(mark_name, kBusyWords) || (lists_busy_times_ && !has_word(mark_name, kFreeWords));
    NameTable distinct;
    for (std::size_t row = 0; row < rows_.size(); ++row) {
      source_.reading().stop.check(100);
      const Fields& cells = rows_[row];
      const std::uint32_t name = add_name(row);
      if (list.mark &&
          (mark_in(row, *list.mark, yes_means_busy) == yes_means_busy) != lists_busy_times_)
        continue;
      const std::string day = list.day ? cells[*list.day] : "";
      const std::string end = list.end ? cells[*list.end] : "";
      if (list.end && end.empty() != cells[list.times[0]].empty())
        source_.fail_at(lines_[row], "the row needs both a start and an end");
      std::vector<std::string> starts;
      for (const std::size_t column : list.times) {
        for (std::string& start : times_in(cells[column])) starts.push_back(std::move(start));
      }
      if (starts.empty() && !day.empty()) starts.emplace_back();
      for (const std::string& start : starts) {
        found_.numbers_are_slots = found_.numbers_are_slots || has_word(start, kSlotWords);
        const std::uint32_t time = distinct.add(joined({day, start, end}, "\n"));
        if (time == found_.times.size()) found_.times.push_back({start, end, day, lines_[row]});
        found_.entries.push_back({name, time});
      }
    }
  }

  const Source& source_;
  bool lists_busy_times_;
  const VertexNames& people_;
  std::vector<Fields> rows_;
  std::vector<std::uint64_t> lines_;
  std::size_t width_ = 0;
  bool has_own_header_ = false;
  Fields header_;
  /// For a header of two rows, the day of each column.
  Fields days_;
  std::uint64_t header_line_ = 0;
  std::size_t names_ = 0;
  Places others_;
  bool has_repeated_name_ = false;
  TimesOfNames found_;
};

}  // namespace

TimesOfNames read_times_of_names(OpenInput& input, bool lists_busy_times,
                                 const VertexNames& people) {
  return TimesOfNamesReader(input, lists_busy_times, people).read();
}

}  // namespace locis::detail

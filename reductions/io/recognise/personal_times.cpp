#include "reductions/io/recognise/personal_times.hpp"

#include <algorithm>
#include <functional>

#include "reductions/io/recognise/header_words.hpp"
#include "reductions/io/recognise/rows_of_people.hpp"
#include "reductions/io/recognise/time_words.hpp"
#include "reductions/io/tables/field_kinds.hpp"

namespace locis::detail {
namespace {

using Places = std::vector<std::size_t>;

constexpr std::string_view kSlotWords =
    " slot slots timeslot round rounds session sessions period periods ";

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

class TimesOfNamesReader : RowsOfPeople {
 public:
  TimesOfNamesReader(OpenInput& input, bool lists_busy_times, const VertexNames& people)
      : RowsOfPeople(input, people), lists_busy_times_(lists_busy_times) {}

  TimesOfNames read() {
    if (rows_.empty()) {
      source_.warn("the file lists nobody");
      return std::move(found_);
    }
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
      shows_a_grid = shows_a_grid || (name.empty() && !holds_times(column));
    }
    const bool has_named_times = std::ranges::any_of(others_, [&](std::size_t column) {
      return states_a_time(slot_in_header(header_[column]));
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
    const auto is_an_end = [&](std::size_t column) { return calls_an_end(header_[column]); };
    if (list.times.size() != 2 && std::ranges::any_of(list.times, is_an_end))
      source_.fail_at(0, "it is unclear which start belongs to " +
                             describe(*std::ranges::find_if(list.times, is_an_end)) +
                             "; give each row one start and one end");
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
    Places blank_rows;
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
      if (starts.empty()) blank_rows.push_back(row);
      for (const std::string& start : starts) {
        found_.numbers_are_slots = found_.numbers_are_slots || has_word(start, kSlotWords);
        const std::uint32_t time = distinct.add(joined({day, start, end}, "\n"));
        if (time == found_.times.size()) found_.times.push_back({start, end, day, lines_[row]});
        found_.entries.push_back({name, time});
      }
    }
    warn_of_lost_times(blank_rows);
  }

  /// A row with no time says that someone has none, which cannot be meant beside a row with one.
  void warn_of_lost_times(const Places& blank_rows) const {
    std::vector<bool> has_time(found_.names.size(), false);
    for (const TimesOfNames::Entry& entry : found_.entries) has_time[entry.name] = true;
    for (const std::size_t row : blank_rows) {
      if (has_time[*found_.names.find(rows_[row][names_])])
        return source_.warn("line " + std::to_string(lines_[row]) + " has no time for " +
                            in_quotes(rows_[row][names_]));
    }
  }

  bool lists_busy_times_;
  /// The columns beside the names.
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

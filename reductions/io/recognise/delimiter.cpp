#include "reductions/io/recognise/delimiter.hpp"

#include <algorithm>
#include <map>

#include "reductions/model/values/decimal.hpp"
#include "reductions/model/values/words.hpp"

namespace locis::detail {
namespace {

using Lines = std::span<const std::string_view>;

/// Of two that fit equally well, the earlier is taken.
constexpr std::string_view kDelimiters = "\t;,|";

/// How well a delimiter cuts the lines into a table.
struct Fit {
  std::size_t width = 0;     // the most common number of fields, among those that are enough
  std::size_t agreeing = 0;  // the lines that have it
  bool plausible = false;
};

/// As a semicolon would in `a,"x;y"`, where another delimiter makes the quoted text a field.
bool cuts_quoted_field(char delimiter, std::string_view line) {
  const auto is_border = [&](std::size_t at) {
    return at >= line.size() || line[at] == ' ' ||
           kDelimiters.find(line[at]) != std::string_view::npos;
  };
  for (std::size_t open = line.find('"'); open < line.size();) {
    const std::size_t close = closing_quote(line, open);
    if (close == std::string_view::npos) return false;
    const std::size_t before = line.substr(0, open).find_last_not_of(' ');
    const bool starts_a_field = before == std::string_view::npos || line[before] == delimiter;
    if (!starts_a_field && is_border(open - 1) && is_border(close + 1) &&
        line.find(delimiter, open) < close) {
      return true;
    }
    open = line.find('"', close + 1);
  }
  return false;
}

Fit fit_of(char delimiter, Lines lines, std::size_t fewest_columns) {
  FieldSplitter splitter(delimiter);
  std::map<std::size_t, std::size_t> lines_of_width;
  std::size_t wide = 0;
  bool narrow_after_wide = false;
  for (const std::string_view line : lines) {
    splitter.split(line, kMostSampledFields);
    if (splitter.fields().size() >= fewest_columns &&
        (delimiter == kBlanks || !cuts_quoted_field(delimiter, line))) {
      ++lines_of_width[splitter.fields().size()];
      ++wide;
    } else if (wide > 0) {
      narrow_after_wide = true;
    }
  }
  Fit fit;
  for (const auto& [width, count] : lines_of_width) {
    if (count >= fit.agreeing) fit = {width, count};
  }
  // Either most lines are rows, or a small table stands below its titles.
  fit.plausible = 2 * wide > lines.size() || (wide >= 2 && !narrow_after_wide);
  return fit;
}

bool is_several_numbers(std::string_view field) {
  Words words(field);
  int count = 0;
  for (std::string_view word = words.next(); !word.empty(); word = words.next(), ++count) {
    if (!parse_decimal(word)) return false;
  }
  return count > 1;
}

/// As in "1 2<tab>1 21574".
bool tabs_are_mixed_with_spaces(Lines lines, const Fit& tabs, const Fit& blanks) {
  if (blanks.agreeing == lines.size() && tabs.agreeing < blanks.agreeing) return true;
  FieldSplitter splitter('\t');
  splitter.split(lines.back(), kMostSampledFields);
  const auto& fields = splitter.fields();
  if (blanks.agreeing < tabs.agreeing) return false;
  // Tabs that only line columns up leave empty fields, and no field with a space in it.
  return (!fields.empty() && is_several_numbers(fields.front())) ||
         (tabs.width > blanks.width && blanks.agreeing == lines.size());
}

/// As in "10:00,2025-03-10" and "10:00,7,8", but not in "1,234,567" or "10:00:00,25".
bool spans_fields(std::string_view word) {
  const std::size_t comma = word.find(',');
  if (comma == std::string_view::npos || word.find(':') == std::string_view::npos) return false;
  // Only seconds have a fraction, which at most a zone follows.
  const std::string_view after = word.substr(comma + 1);
  return std::ranges::count(word.substr(0, comma), ':') < 2 ||
         after.find_first_of(",./") != std::string_view::npos || std::ranges::count(after, '-') > 1;
}

/// As in "a b 8,5": blanks part the first fields, and every comma stands between digits.
bool commas_are_decimal(Lines lines) {
  return std::ranges::all_of(lines, [](std::string_view line) {
    line = trimmed(line);
    Words words(line);
    for (std::string_view word = words.next(); !word.empty(); word = words.next()) {
      if (spans_fields(word)) return false;
    }
    for (std::size_t at = line.find(','); at < line.size(); at = line.find(',', at + 1)) {
      if (line.find_first_of(" \t") > at || at + 1 == line.size()) return false;
      if (!is_digit(line[at - 1]) || !is_digit(line[at + 1])) return false;
    }
    return true;
  });
}

}  // namespace

char find_delimiter(Lines lines, std::size_t fewest_columns) {
  const Fit blanks = fit_of(kBlanks, lines, fewest_columns);
  // A table with too few columns is still split, so that the error can say what it has.
  for (const std::size_t fewest : {std::max<std::size_t>(fewest_columns, 2), std::size_t{2}}) {
    char best = kBlanks;
    std::size_t most_agreeing = 0;
    for (const char delimiter : kDelimiters) {
      const Fit fit = fit_of(delimiter, lines, fewest);
      if (!fit.plausible || fit.agreeing <= most_agreeing) continue;
      if (blanks.plausible && delimiter == '\t' && tabs_are_mixed_with_spaces(lines, fit, blanks)) {
        continue;
      }
      if (blanks.plausible && delimiter == ',' && commas_are_decimal(lines)) continue;
      best = delimiter;
      most_agreeing = fit.agreeing;
    }
    if (best != kBlanks || blanks.plausible) return best;
  }
  return kBlanks;
}

bool has_dates_with_blanks(Lines lines, std::size_t fewest_columns) {
  FieldSplitter apart(kBlanks);
  FieldSplitter together(kBlanks, true);
  return std::ranges::any_of(lines, [&](std::string_view line) {
    if (line.find_first_not_of("0123456789 \t") == std::string_view::npos) return false;
    apart.split(line, kMostSampledFields);
    together.split(line, kMostSampledFields);
    const std::size_t width = together.fields().size();
    return width >= fewest_columns && width < apart.fields().size();
  });
}

}  // namespace locis::detail

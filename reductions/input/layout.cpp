#include "reductions/input/layout.hpp"

#include <algorithm>
#include <map>
#include <optional>
#include <span>

#include "reductions/input/dates.hpp"
#include "reductions/input/delimiter.hpp"
#include "reductions/input/header_words.hpp"
#include "reductions/input/text.hpp"

namespace locis::detail {
namespace {

constexpr std::size_t kSampledLines = 100;
constexpr std::size_t kMostTitleRows = 30;

using Fields = std::vector<std::string>;

struct Row {
  std::uint64_t line = 0;
  std::string_view text;
  Fields fields;

  std::size_t filled() const { return fields.size() - std::ranges::count(fields, ""); }
};

using Rows = std::span<const Row>;

struct Sample {
  std::vector<Row> rows;
  std::vector<Row> comments;
  std::optional<char> declared_delimiter;  // by a first line such as "sep=;"
};

Sample sample_lines(std::string_view text) {
  Sample sample;
  for (std::uint64_t number = 1; !text.empty() && sample.rows.size() < kSampledLines; ++number) {
    const std::string_view line = text.substr(0, text.find('\n'));
    text.remove_prefix(std::min(text.size(), line.size() + 1));
    if (number == 1 && line.size() == 5 && lower_case(line).starts_with("sep=")) {
      sample.declared_delimiter = line.back();
    } else if (is_comment(trimmed(line))) {
      sample.comments.push_back({number, trimmed(line), {}});
    } else if (line.find_first_not_of(" \t,;|\"") != std::string_view::npos) {
      sample.rows.push_back({number, line, {}});
    }
  }
  return sample;
}

Fields fields_of(FieldSplitter& splitter, std::string_view text) {
  splitter.split(text, kMostSampledFields);
  return {splitter.fields().begin(), splitter.fields().end()};
}

/// Splits each row, joining the lines of one whose quotes span several.
void split_rows(std::vector<Row>& rows, FieldSplitter splitter) {
  std::vector<Row> whole;
  for (std::size_t next = 0; next < rows.size();) {
    Row row = rows[next++];
    while (!splitter.split(row.text, kMostSampledFields) && next < rows.size()) {
      row.text = {row.text.begin(), rows[next++].text.end()};
    }
    row.fields = fields_of(splitter, row.text);
    whole.push_back(std::move(row));
  }
  rows = std::move(whole);
}

std::size_t usual_width(Rows rows, std::size_t fewest_columns) {
  std::map<std::size_t, std::size_t> count;
  std::size_t usual = 0;
  for (const Row& row : rows) {
    const std::size_t width = row.fields.size();
    if (width < fewest_columns && usual >= fewest_columns) continue;
    if (++count[width] >= count[usual] || usual < fewest_columns) usual = width;
  }
  return usual;
}

std::size_t known_names(const Fields& fields, const TableHints& hints) {
  return std::ranges::count_if(fields, [&](const std::string& field) {
    const auto is_field = [&](const std::string& name) {
      return plain_name(name) == plain_name(field);
    };
    return meaning_of(field) != Meaning::unknown ||
           std::ranges::any_of(hints.header_names, is_field);
  });
}

/// The columns in which most of the rows have a number or a date.
std::vector<bool> value_columns(Rows rows, std::size_t width) {
  std::vector<bool> holds_values(width);
  for (std::size_t column = 0; column < width; ++column) {
    const std::size_t values = std::ranges::count_if(rows, [&](const Row& row) {
      return column < row.fields.size() && is_value(row.fields[column]);
    });
    holds_values[column] = 2 * values >= rows.size() && values > 0;
  }
  return holds_values;
}

/// Whether a field of the row comes again below it, as the name of a vertex would.
bool recurs(const Row& row, Rows below) {
  return std::ranges::any_of(row.fields, [&](const std::string& field) {
    return !field.empty() && std::ranges::any_of(below, [&](const Row& other) {
      return other.fields != row.fields && std::ranges::count(other.fields, field) > 0;
    });
  });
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
  HeaderSearch(Rows rows, std::size_t width, const TableHints& hints)
      : rows_(rows),
        width_(width),
        hints_(hints),
        holds_values_(value_columns(rows.last((rows.size() + 1) / 2), width)),
        has_values_(std::ranges::count(holds_values_, true) > 0) {}

  /// The index of the first row of data, and whether the row before it is the header.
  std::pair<std::size_t, bool> run() const {
    std::optional<std::size_t> header;
    std::size_t index = 0;
    for (; index < rows_.size() && index < kMostTitleRows; ++index) {
      const Row& row = rows_[index];
      if (is_named_header(index) || is_numbered_header(row.fields)) return {index + 1, true};
      if (row.filled() < std::min(width_, hints_.fewest_columns)) continue;
      if (is_data(index)) break;
      if (spans_table(row)) header = index;
    }
    // Titles count as such only above something that is a table.
    if (index == rows_.size() || index == kMostTitleRows) return {0, false};
    if (header) return {*header + 1, true};
    while (index > 0 && recurs(rows_[index - 1], rows_.subspan(index))) --index;
    return {index, false};
  }

 private:
  /// R writes a header with no field for the index column.
  bool spans_table(const Row& row) const {
    return row.fields.size() == width_ || row.fields.size() + 1 == width_;
  }

  bool is_named_header(std::size_t index) const {
    const Row& row = rows_[index];
    if (known_names(row.fields, hints_) < 2 || std::ranges::any_of(row.fields, is_value)) {
      return false;
    }
    if (!spans_table(row) && known_names(row.fields, hints_) < row.filled()) return false;
    return has_values_ || !hints_.header_names.empty() || !recurs(row, rows_.subspan(index + 1));
  }

  bool is_data(std::size_t index) const {
    const Row& row = rows_[index];
    const Rows below = rows_.subspan(index + 1);
    for (std::size_t column = 0; column < std::min(width_, row.fields.size()); ++column) {
      if (holds_values_[column] && is_value(row.fields[column]) && !precedes_header(index)) {
        return true;
      }
    }
    if (has_values_) return recurs(row, below) && !precedes_header(index);
    return row.filled() == width_ || (row.fields.size() == width_ && !precedes_header(index));
  }

  /// Lines such as "Exported,2024-01-31" may stand above a header that we know by its names.
  bool precedes_header(std::size_t index) const {
    constexpr std::size_t kReach = 8;
    for (std::size_t next = index + 1; next < rows_.size() && next <= index + kReach; ++next) {
      if (is_named_header(next) && !recurs(rows_[index], rows_.subspan(next + 1))) return true;
    }
    return false;
  }

  Rows rows_;
  std::size_t width_;
  const TableHints& hints_;
  std::vector<bool> holds_values_;
  bool has_values_;
};

/// As in "# FromNodeId ToNodeId" or "% columns: source, target, time".
Fields header_in_comment(std::string_view comment, const Layout& layout, const TableHints& hints) {
  comment.remove_prefix(std::min(comment.size(), comment.find_first_not_of("#% ")));
  comment.remove_prefix(comment.find(':') + 1);
  for (const char delimiter : {layout.delimiter, ',', '\t', kBlanks}) {
    FieldSplitter splitter(delimiter);
    Fields fields = fields_of(splitter, comment);
    if (fields.size() == layout.width && known_names(fields, hints) >= 2) return fields;
  }
  return {};
}

}  // namespace

bool is_value(std::string_view field) {
  return parse_decimal(field) || parse_moment(field) || parse_clock(field);
}

Layout find_layout(std::string_view start, const TableHints& hints) {
  Sample sample = sample_lines(start);
  std::vector<std::string_view> lines;
  for (const Row& row : sample.rows) lines.push_back(row.text);

  Layout layout;
  layout.delimiter =
      sample.declared_delimiter.value_or(find_delimiter(lines, hints.fewest_columns));
  layout.joins_dates =
      layout.delimiter == kBlanks && has_dates_with_blanks(lines, hints.fewest_columns);
  split_rows(sample.rows, FieldSplitter(layout.delimiter, layout.joins_dates));
  const Rows rows = sample.rows;
  layout.width = usual_width(rows, hints.fewest_columns);
  layout.first_line = sample.declared_delimiter ? 2 : 1;
  if (rows.empty()) return layout;

  const auto [first, has_header] = HeaderSearch(rows, layout.width, hints).run();
  for (const Row& row : rows.first(first - (has_header ? 1 : 0))) {
    layout.titles.emplace_back(row.text);
  }
  if (has_header) {
    const Row& header = rows[first - 1];
    layout.first_line = header.line + 1 + std::ranges::count(header.text, '\n');
    layout.header = header.fields;
    return layout;
  }
  layout.first_line = rows[first].line;
  for (const Row& comment : sample.comments) {
    if (comment.line > layout.first_line) break;
    Fields header = header_in_comment(comment.text, layout, hints);
    if (!header.empty()) layout.header = std::move(header);
  }
  return layout;
}

}  // namespace locis::detail

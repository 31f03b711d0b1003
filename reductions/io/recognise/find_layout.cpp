#include "reductions/io/recognise/find_layout.hpp"

#include <algorithm>
#include <map>

#include "reductions/io/recognise/delimiter.hpp"
#include "reductions/io/recognise/format_marks.hpp"
#include "reductions/io/recognise/header_search.hpp"
#include "reductions/io/tables/dicts.hpp"
#include "reductions/io/tables/field_kinds.hpp"
#include "reductions/io/tables/records.hpp"
#include "reductions/io/tables/row_splitter.hpp"
#include "reductions/model/values/words.hpp"

namespace locis::detail {
namespace {

constexpr std::size_t kSampledLines = 100;

struct SampledLine {
  std::uint64_t number = 0;
  std::string_view text;
};

struct Sample {
  std::vector<SampledLine> rows;
  std::vector<SampledLine> comments;
  std::optional<char> declared_delimiter;  // by a first line such as "sep=;"
  /// The line above the first rule. It is 0 if there is no rule below a row.
  std::uint64_t underlined = 0;
};

Sample sample_lines(std::string_view text, const Layout& layout) {
  Sample sample;
  for (std::uint64_t number = 1; !text.empty() && sample.rows.size() < kSampledLines; ++number) {
    const std::string_view line = take_line(text);
    if (number == 1 && line.size() == 5 && lower_case(line).starts_with("sep=")) {
      sample.declared_delimiter = line.back();
    } else if (is_rule(trimmed(line))) {
      if (sample.underlined == 0 && !sample.rows.empty())
        sample.underlined = sample.rows.back().number;
    } else if (holds_no_row(trimmed(line), layout)) {
      sample.comments.push_back({number, trimmed(line)});
    } else if (line.find_first_not_of(" \t,;|\"") != std::string_view::npos) {
      sample.rows.push_back({number, line});
    }
  }
  return sample;
}

/// As in a table of the cases #11, #12 and so on, which has no other line but its header.
bool has_only_marked_rows(const Sample& sample) {
  if (sample.rows.size() > 1) return false;
  const std::uint64_t header = sample.rows.empty() ? 0 : sample.rows[0].number;
  const auto marked_rows = std::ranges::count_if(sample.comments, [&](const SampledLine& line) {
    return line.number > header && starts_with_marked_name(line.text) &&
           (line.text.find_first_of(",;|\t") != std::string_view::npos ||
            line.text.find(line.text[0], 1) != std::string_view::npos);
  });
  return marked_rows >= 2;
}

Fields fields_of(FieldSplitter& splitter, std::string_view text) {
  splitter.split(text, kMostSampledFields);
  return {splitter.fields().begin(), splitter.fields().end()};
}

/// Joins the lines of a row whose quotes span several.
std::vector<Fields> split_rows(std::vector<SampledLine>& lines, FieldSplitter splitter) {
  std::vector<SampledLine> whole;
  std::vector<Fields> rows;
  for (std::size_t next = 0; next < lines.size();) {
    SampledLine& row = whole.emplace_back(lines[next++]);
    while (!splitter.split(row.text, kMostSampledFields) && next < lines.size()) {
      row.text = {row.text.begin(), lines[next++].text.end()};
    }
    rows.push_back(fields_of(splitter, row.text));
  }
  lines = std::move(whole);
  return rows;
}

std::size_t usual_width(const std::vector<Fields>& rows, std::size_t fewest_columns) {
  std::map<std::size_t, std::size_t> count;
  std::size_t usual = 0;
  for (const Fields& row : rows) {
    const std::size_t width = row.size();
    if (width < fewest_columns && usual >= fewest_columns) continue;
    if (++count[width] >= count[usual] || usual < fewest_columns) usual = width;
  }
  return usual;
}

std::string_view without_mark(std::string_view comment) {
  return comment.substr(std::min(comment.size(), comment.find_first_not_of("#% ")));
}

/// As in "# FromNodeId ToNodeId" or "% columns: source, target, time".
Fields header_in_comment(std::string_view comment, const Layout& layout, const TableHints& hints) {
  comment = without_mark(comment);
  comment.remove_prefix(comment.find(':') + 1);
  for (const char delimiter : {layout.delimiter, ',', '\t', kBlanks}) {
    FieldSplitter splitter(delimiter);
    Fields fields = fields_of(splitter, comment);
    if (fields.size() == layout.width && count_known_names(fields, hints) >= 2) return fields;
  }
  return {};
}

/// Nothing unless the first rows all end with a dict.
std::optional<Layout> layout_of_dicts(const Sample& sample, std::string_view text) {
  std::vector<std::string_view> ends;
  for (const SampledLine& line : sample.rows) {
    const auto row = split_off_dict(line.text);
    if (!row) return std::nullopt;
    ends.push_back(row->ends);
  }
  if (ends.empty()) return std::nullopt;
  Layout layout;
  layout.delimiter = find_delimiter(ends, 2);
  FieldSplitter splitter(layout.delimiter);
  if (fields_of(splitter, ends[0]).size() != 2) return std::nullopt;
  layout.has_dicts = true;
  layout.header = {"u", "v"};
  while (!text.empty() && layout.header.size() < kMostSampledFields) {
    const RowWithDict row = split_off_dict(take_line(text)).value_or(RowWithDict{});
    for (const auto& [key, value] : row.items) {
      if (std::ranges::count(layout.header, key) == 0) layout.header.emplace_back(key);
    }
  }
  layout.width = layout.header.size();
  return layout;
}

TableStart start_of_table(const Sample& sample, const std::vector<Fields>& rows,
                          const Layout& layout, const TableHints& hints) {
  const bool is_underlined = sample.rows[0].number == sample.underlined && rows.size() > 1 &&
                             rows[0].size() == layout.width &&
                             std::ranges::none_of(rows[0], is_value);
  const bool heads_marked_rows =
      layout.has_marked_names && !is_comment(trimmed(sample.rows[0].text));
  if ((is_underlined || heads_marked_rows) && !hints.has_header && !hints.takes_all_rows)
    return {1, true};
  return find_table_start(rows, layout, hints);
}

void find_header(const Sample& sample, const std::vector<Fields>& rows, const TableHints& hints,
                 const Source& source, Layout& layout) {
  const TableStart start = start_of_table(sample, rows, layout, hints);
  for (std::size_t title = 0; title + (start.has_header ? 1 : 0) < start.first_row; ++title) {
    layout.titles.emplace_back(sample.rows[title].text);
  }
  if (!layout.titles.empty()) {
    const std::string skipped = "skipped " + counted(layout.titles.size(), "line") +
                                " above the table, from " + in_quotes(layout.titles[0]);
    start.titles_may_be_rows ? source.warn(skipped + "; --header no takes all for rows")
                             : source.note(skipped);
  }
  if (start.has_header) {
    const SampledLine& header = sample.rows[start.first_row - 1];
    layout.first_line = header.number + 1 + std::ranges::count(header.text, '\n');
    layout.header = rows[start.first_row - 1];
    layout.has_header_row = true;
    return;
  }
  if (start.has_counts) {
    for (const std::string& count : rows[start.first_row - 1]) {
      layout.counts.push_back(*parse_integer<std::uint64_t>(count));
    }
  }
  layout.first_line = sample.rows[start.first_row].number;
  for (const SampledLine& comment : sample.comments) {
    if (comment.number > layout.first_line || hints.takes_all_rows) break;
    Fields header = header_in_comment(comment.text, layout, hints);
    if (!header.empty()) layout.header = std::move(header);
  }
}

Layout layout_of_text(LineReader& lines, const TableHints& hints) {
  const std::string_view start = start_of(lines);
  Layout layout{.is_sheet = lines.is_sheet()};
  Sample sample = sample_lines(start, layout);
  if (auto of_dicts = layout_of_dicts(sample, start)) return std::move(*of_dicts);
  layout.has_marked_names = has_only_marked_rows(sample);
  if (layout.has_marked_names) sample = sample_lines(start, layout);
  std::vector<std::string_view> texts;
  for (const SampledLine& row : sample.rows) texts.push_back(row.text);

  if (!sample.comments.empty()) layout.first_comment = without_mark(sample.comments[0].text);
  layout.delimiter =
      lines.is_sheet()
          ? ','
          : sample.declared_delimiter.value_or(find_delimiter(texts, hints.fewest_columns));
  layout.joins_dates =
      layout.delimiter == kBlanks && has_dates_with_blanks(texts, hints.fewest_columns);
  const std::vector<Fields> rows =
      split_rows(sample.rows, FieldSplitter(layout.delimiter, layout.joins_dates));
  layout.width = usual_width(rows, hints.fewest_columns);
  layout.first_line = sample.declared_delimiter ? 2 : 1;
  if (!rows.empty()) find_header(sample, rows, hints, lines, layout);
  return layout;
}

bool is_index_name(const std::string& name) {
  const std::string plain = plain_name(name);
  return plain.empty() || plain == "unnamed0" || plain == "index";
}

void skip_index_columns(const TableHints& hints, Layout& layout) {
  std::size_t& first = layout.first_column;
  while (first + hints.fewest_columns < layout.header.size() && is_index_name(layout.header[first]))
    ++first;
}

void find_index_column(LineReader& lines, const TableHints& hints, Layout& layout) {
  std::vector<Fields> rows = sample_rows(lines, layout, 20);
  const auto is_unused = [&](std::size_t column) {
    return std::ranges::all_of(
        rows, [&](const Fields& row) { return column >= row.size() || row[column].empty(); });
  };
  Fields& header = layout.header;
  // R leaves the index column out of the header. Its row names count from 1.
  if (!header.empty() && header.size() + 1 == layout.width && !is_unused(layout.width - 1) &&
      rows[0][0] == "1" && rows.back()[0] == std::to_string(rows.size())) {
    header.insert(header.begin(), "");
  }
  if (!header.empty()) layout.width = std::max(layout.width, header.size());
  if (!header.empty()) header.resize(layout.width);
  skip_index_columns(hints, layout);
  std::size_t& first = layout.first_column;
  while (header.empty() && first + hints.fewest_columns < layout.width && is_unused(first)) ++first;
}

}  // namespace

Layout find_layout(OpenInput& input, const TableHints& hints) {
  if (const Arrays* const arrays = input.arrays()) {
    Layout layout{.width = arrays->columns.size(), .may_be_ragged = true, .header = arrays->header};
    skip_index_columns(hints, layout);
    return layout;
  }
  LineReader& lines = input.lines();
  if (marked_format(lines) == "records")
    unfold_records(lines, [&](const Fields& keys) { return count_known_names(keys, hints) >= 2; });
  const Fields& keys = lines.known_header();
  Layout layout =
      keys.empty()
          ? layout_of_text(lines, hints)
          : Layout{.delimiter = ',', .width = keys.size(), .header = keys, .is_sheet = true};
  layout.may_be_ragged = hints.takes_all_rows;
  find_index_column(lines, hints, layout);
  return layout;
}

}  // namespace locis::detail

#include "reductions/io/recognise/recognise_rows.hpp"

#include "reductions/io/recognise/bare_times.hpp"
#include "reductions/io/recognise/conditions.hpp"
#include "reductions/io/recognise/edge_columns.hpp"
#include "reductions/io/recognise/header_search.hpp"
#include "reductions/io/recognise/row_lengths.hpp"
#include "reductions/io/recognise/shapes.hpp"
#include "reductions/io/recognise/timed_columns.hpp"
#include "reductions/io/recognise/units.hpp"
#include "reductions/io/tables/row_splitter.hpp"
#include "reductions/model/timed_problem.hpp"

namespace locis::detail {
namespace {

const TableHints kEveryRow{.takes_all_rows = true};

/// Finds the layout, and gives the table for the search for its columns.
std::unique_ptr<Table> begin_table(OpenInput& input, TableHints hints,
                                   const TableSettings& settings, Schema& schema) {
  if (!hints.has_header && needs_header(settings.where)) hints.has_header = true;
  std::unique_ptr<Table> table = open_table(input, hints);
  schema.layout = table->layout();
  schema.has_rows = table->has_rows();
  schema.skips_incomplete = settings.skip_incomplete;
  schema.rows_kept = settings.keep_rows ? RowsKept::text : input.source().reading().rows_kept;
  // Where every row is taken, the header is not known yet.
  if (settings.where.empty() || !schema.has_rows || hints.takes_all_rows) return table;
  schema.layout.conditions = conditions_on(*table, settings.where);
  return input.table(schema.layout);
}

/// Reads past the rows above the data, for a table that was opened with every row.
void skip_rows(std::size_t count, Fields header, OpenInput& input, Table& table,
               const TableSettings& settings, Schema& schema) {
  Layout& layout = schema.layout;
  for (std::size_t row = 0; row < count; ++row) table.next();
  layout.first_line = input.source().line_number() + 1;
  layout.has_header_row = count > 0 && !header.empty();
  layout.width = std::max(layout.width, header.size());
  layout.header = std::move(header);
  layout.conditions = conditions_on(*input.table(layout), settings.where);
}

void take_roles(const Table& table, const ColumnRoles& roles, Schema& schema) {
  show_columns(table, roles);
  for (const auto& [role, column] : roles) {
    if (column) schema.roles.emplace_back(role, *column);
  }
  schema.ignored_columns = unused_columns(table, roles);
  // A delimiter at the end of each line makes a column that holds nothing.
  const std::vector<Fields> rows = table.sample(100);
  std::erase_if(schema.ignored_columns, [&](std::size_t column) {
    return table.layout().has_condition_on(column) ||
           (table.name_of(column).empty() &&
            std::ranges::all_of(column_of(rows, column), &std::string::empty));
  });
}

/// Those of a grid that hold something, and are neither its names nor its cells.
void find_ignored_columns(FieldRows body, const Source& source, Schema& schema) {
  const GridColumns& columns = schema.grid;
  const Fields& header = schema.layout.header;
  std::vector<bool> is_used(std::max(header.size(), columns.first_cell), false);
  for (const auto* used : {&columns.names, &columns.cells}) {
    for (const std::size_t column : *used) is_used[column] = true;
  }
  for (std::size_t column = 0; column < is_used.size(); ++column) {
    if (is_used[column] || schema.layout.has_condition_on(column) ||
        std::ranges::all_of(column_of(body, column), &std::string::empty)) {
      continue;
    }
    schema.ignored_columns.push_back(column);
    if (schema.format == "matrix" && column >= columns.first_cell &&
        column < columns.cells.back()) {
      source.warn("column " + std::to_string(column + 1) + " (" + in_quotes(header[column]) +
                  ") is ignored, since it holds text, although it stands among the cells");
    }
  }
}

/// The keys of records stand in no line, and come first here.
std::vector<Fields> first_rows_of(LineReader& lines, const Layout& layout, std::size_t count) {
  std::vector<Fields> rows = sample_rows(lines, layout, count);
  if (!lines.known_header().empty()) rows.insert(rows.begin(), lines.known_header());
  const auto ends_blank = [](const Fields& row) { return row.back().empty(); };
  while (!rows.empty() && std::ranges::all_of(rows, ends_blank)) {
    for (Fields& row : rows) row.pop_back();
  }
  return rows;
}

/// Its names are words of a header, and none of them is an end of the next rows.
bool starts_with_header(const std::vector<Fields>& rows) {
  const auto recurs = [&](const std::string& name) {
    return std::any_of(rows.begin() + 1, rows.end(), [&](const Fields& row) {
      return std::ranges::any_of(row,
                                 [&](const auto& end) { return stem_of(end) == stem_of(name); });
    });
  };
  return rows.size() > 1 && count_known_names(rows[0], {}) == rows[0].size() &&
         std::ranges::none_of(rows[0], recurs);
}

bool divides_a_day(const std::optional<Decimal>& seconds) {
  const auto day = seconds ? Decimal{kSecondsPerDay, 0}.at_places(seconds->places) : std::nullopt;
  return day && *day % seconds->units == 0;
}

}  // namespace

std::string format_of_rows(OpenInput& input) {
  constexpr std::size_t kSampledRows = 200;
  LineReader& lines = input.lines();
  const Layout layout = find_layout(input, kEveryRow);
  if (layout.has_dicts) return "table";
  const std::vector<Fields> rows = first_rows_of(lines, layout, kSampledRows);
  if (names_ranked_choices(rows)) return "choices";
  const bool is_whole = rows.size() < kSampledRows && lines.peek(kPieceBytes).size() < kPieceBytes;
  return is_grid(rows, is_whole, lines) ? "matrix" : "table";
}

void recognise_grid(OpenInput& input, const TableSettings& settings, Schema& schema) {
  const auto table = begin_table(input, kEveryRow, settings, schema);
  const Source& source = input.source();
  GridColumns& columns = schema.grid;
  if (!schema.has_rows) return;
  // A frame has the names of its rows in its first column.
  if (!input.is_text()) {
    columns = {{0}, {}, 1};
    for (std::size_t column = 1; column < table->header().size(); ++column)
      columns.cells.push_back(column);
    schema.layout.conditions = conditions_on(*table, settings.where);
    return;
  }
  const std::vector<Fields> rows = first_rows_of(input.lines(), schema.layout, 1000);
  if (count_titles(rows) == rows.size())
    source.fail_at(0, "the format " + schema.format + " needs more than one column");
  const bool has_keys = !input.lines().known_header().empty();
  const std::optional<bool> has_header = has_keys ? true : settings.header;
  GridOutline outline = schema.format == "choices" ? outline_choices(rows, has_header)
                                                   : outline_grid(rows, has_header);
  if (!outline.doubt.empty()) {
    for (const char* answer : {"yes", "no"}) source.offer({{"--header", answer}});
    source.warn("the first row " + outline.doubt + "; give --header yes or no");
  }
  columns = std::move(outline.columns);
  if (!outline.header.empty() && columns.cells.empty() && schema.format == "matrix")
    source.fail_at(0, "no column holds the cells of a grid: numbers, or a yes or no");
  const std::size_t titles = outline.first_row - (outline.header.empty() ? 0 : 1);
  if (titles > 0)
    source.note("skipped " + counted(titles, "row") + " above the " +
                (outline.header.empty() ? "cells" : "header"));
  skip_rows(outline.first_row - (has_keys ? 1 : 0), std::move(outline.header), input, *table,
            settings, schema);
  find_ignored_columns(FieldRows(rows).subspan(outline.first_row), source, schema);
}

void recognise_edge_table(OpenInput& input, const GraphSettings& settings,
                          const ColumnChoice& choice, Schema& schema) {
  const auto table =
      begin_table(input, {2, choice.header_names(), settings.table.header}, settings.table, schema);
  if (!schema.has_rows) return;
  schema.may_hold_lists = input.is_text() && table->header().empty() && !choice.names_both_ends() &&
                          settings.format.empty();
  // Lists of names would otherwise get a misleading question about their columns.
  if (schema.may_hold_lists) const LengthCheck first_rows(*table);
  const EdgeColumns& columns = schema.columns =
      find_edge_columns(*table, choice, schema.has_weights, schema.has_classes);
  take_roles(*table, roles_of(columns), schema);
  schema.needed_columns = used_columns({{"", columns.ends[0]},
                                        {"", columns.ends[1]},
                                        {"", columns.weight},
                                        {"", columns.edge_class}});
  schema.names_ends = choice.names_both_ends();
}

void recognise_hyperedge_list(OpenInput& input, const TableSettings& settings,
                              const ColumnChoice& choice, Schema& schema) {
  const auto table =
      begin_table(input, {.fewest_columns = 1, .takes_all_rows = true}, settings, schema);
  if (!schema.has_rows) return;
  const Source& source = input.source();
  schema.columns.weight = choice.find("weight", *table);
  if (schema.has_weights && !schema.columns.weight)
    source.fail_at(0, "say which field is the weight, as in --columns weight=1");
  const std::vector<Fields> rows = table->ragged_sample(20);
  const bool has_header_row = table->header().empty() && !rows.empty() &&
                              settings.header.value_or(starts_with_header(rows));
  skip_rows(has_header_row ? 1 : 0, has_header_row ? rows[0] : table->header(), input, *table,
            settings, schema);
  if (has_header_row)
    source.note("skipped the header in line " + std::to_string(source.line_number()));
}

void recognise_timed_table(OpenInput& input, TimedSettings settings, Schema& schema) {
  const ColumnChoice choice = timed_column_choice(settings.columns);
  const auto table =
      begin_table(input, {3, choice.header_names(), settings.table.header}, settings.table, schema);
  if (!schema.has_rows) return;
  const ColumnProfiles profiles = profile_columns(*table);
  TimedColumns& columns = schema.times.emplace(recognise_columns(*table, profiles, choice));
  take_roles(*table, roles_of(columns), schema);
  schema.columns = {{*columns.u, *columns.v}, columns.weight};
  schema.has_weights = columns.weight.has_value();
  schema.needed_columns = used_columns(roles_of(columns));
  schema.names_ends = choice.names_both_ends();
  const ColumnSearch found(*table, profiles, columns);
  warn_of_inclusive_end(found, settings);
  if (settings.time_format.empty()) settings.time_format = find_clock_pattern(found, settings);
  schema.time_format = TimeFormat(settings.time_format);
  const TimedRules rules(settings);
  schema.units = find_time_units(found, settings, rules.resolves_seconds());
  schema.days_are_alike =
      rules.hold == 0 && !rules.gap &&
      (!rules.resolution || divides_a_day(schema.units.of_resolution(*rules.resolution)));
}

}  // namespace locis::detail

#include "reductions/io/recognise/recognise.hpp"

#include "reductions/io/graphs/formats.hpp"
#include "reductions/io/recognise/edge_columns.hpp"
#include "reductions/io/recognise/format_marks.hpp"
#include "reductions/io/recognise/grids.hpp"
#include "reductions/io/recognise/header_search.hpp"
#include "reductions/io/recognise/row_lengths.hpp"
#include "reductions/io/recognise/shapes.hpp"
#include "reductions/io/recognise/timed_columns.hpp"
#include "reductions/io/recognise/units.hpp"
#include "reductions/model/timed_problem.hpp"

namespace locis::detail {
namespace {

/// Finds the layout, and gives the table for the search for its columns.
std::unique_ptr<Table> begin_table(OpenInput& input, const TableHints& hints,
                                   const TableSettings& settings, Schema& schema) {
  std::unique_ptr<Table> table = open_table(input, hints);
  schema.layout = table->layout();
  schema.has_rows = table->has_rows();
  schema.skips_incomplete = settings.skip_incomplete;
  schema.rows_kept = settings.keep_rows ? RowsKept::text : input.source().reading().rows_kept;
  return table;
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
  show_columns(*table, roles_of(columns));
  schema.needed_columns = used_columns({{"", columns.ends[0]},
                                        {"", columns.ends[1]},
                                        {"", columns.weight},
                                        {"", columns.edge_class}});
  schema.names_ends = choice.names_both_ends();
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

void recognise_hyperedge_list(OpenInput& input, const TableSettings& settings,
                              const ColumnChoice& choice, Schema& schema) {
  const auto table =
      begin_table(input, {.fewest_columns = 1, .takes_all_rows = true}, settings, schema);
  if (!schema.has_rows) return;
  const Source& source = input.source();
  schema.columns.weight = choice.find("weight", *table);
  if (schema.has_weights && !schema.columns.weight)
    source.fail_at(0, "say which field is the weight, as in --columns weight=1");
  if (!settings.header.value_or(starts_with_header(table->ragged_sample(20))) || !table->next())
    return;
  source.note("skipped the header in line " + std::to_string(source.line_number()));
  schema.layout.header.assign(table->fields().begin(), table->fields().end());
  schema.layout.first_line = source.line_number() + 1;
}

bool divides_a_day(const std::optional<Decimal>& seconds) {
  const auto day = seconds ? Decimal{kSecondsPerDay, 0}.at_places(seconds->places) : std::nullopt;
  return day && *day % seconds->units == 0;
}

void recognise_timed_table(OpenInput& input, const TimedSettings& settings, Schema& schema) {
  const ColumnChoice choice = timed_column_choice(settings.columns);
  const auto table =
      begin_table(input, {3, choice.header_names(), settings.table.header}, settings.table, schema);
  if (!schema.has_rows) return;
  const ColumnProfiles profiles = profile_columns(*table);
  TimedColumns& columns = schema.times.emplace(recognise_columns(*table, profiles, choice));
  show_columns(*table, roles_of(columns));
  schema.columns = {{*columns.u, *columns.v}, columns.weight};
  schema.has_weights = columns.weight.has_value();
  schema.needed_columns = used_columns(roles_of(columns));
  schema.names_ends = choice.names_both_ends();
  const TimedRules rules(settings);
  schema.units = find_time_units({*table, profiles, columns}, settings, rules.resolution);
  schema.days_are_alike =
      rules.hold == 0 &&
      (!rules.resolution || divides_a_day(schema.units.of_resolution(*rules.resolution)));
}

}  // namespace

ColumnChoice graph_column_choice(const GraphSettings& settings, bool with_classes) {
  return {settings.columns, {"u", "v", "weight", with_classes ? "class" : role_of_end(3)}};
}

Schema schema_for(const std::string& format, const GraphSettings& settings, bool with_classes,
                  const Source& source) {
  const ColumnChoice choice = graph_column_choice(settings, with_classes);
  const GraphFormat& known = graph_format_named(format);
  if (known.name != "table") source.note("format: " + known.name);
  const bool names_an_end = choice.text_for("u") || choice.text_for("v");
  if (known.selects == GraphFormat::Selects::none || known.name == "matrix") {
    if (with_classes) source.fail_at(0, "this format has no classes; see also locis bmatch");
    if (!settings.columns.empty()) source.fail_at(0, "--columns is for tables; see --format");
  } else if (known.name == "hyperedges" && names_an_end) {
    source.fail_at(0, "in a list of hyperedges, --columns names only the weight");
  } else if (known.selects == GraphFormat::Selects::attributes &&
             (names_an_end || choice.text_for(role_of_end(3)))) {
    source.fail_at(0, "in this format, --columns names only attributes of the edges");
  }
  const auto attributes = [&](const char* role, const std::vector<std::string>& usual) {
    return choice.text_for(role) ? std::vector{*choice.text_for(role)} : usual;
  };
  const bool names_weight = choice.text_for("weight").has_value();
  return {.format = known.name,
          .two_sided = settings.bipartite,
          .has_weights = settings.weighted || names_weight,
          .has_classes = with_classes,
          .has_costs = settings.weighted && settings.assignment.minimize,
          .weight_attributes = attributes("weight", {"weight", "value"}),
          .class_attributes = attributes("class", class_names()),
          .names_weight = names_weight};
}

Schema recognise_graph(OpenInput& input, const GraphSettings& settings, bool with_classes) {
  const ColumnChoice choice = graph_column_choice(settings, with_classes);
  if (input.is_text() && marked_format(input.lines()) == "system")
    input.source().fail_at(0, "this is a system file; try locis matchoid or locis system");
  Schema schema =
      schema_for(settings.format.empty() ? recognise_graph_format(input, choice.names_both_ends())
                                         : settings.format,
                 settings, with_classes, input.source());
  if (schema.format == "table") {
    recognise_edge_table(input, settings, choice, schema);
  } else if (schema.format == "hyperedges") {
    recognise_hyperedge_list(input, settings.table, choice, schema);
  } else if (schema.format == "matrix") {
    const auto table = begin_table(input, kEveryRow, settings.table, schema);
    if (schema.has_rows) schema.margins = find_margins(*table, settings.table.header);
  }
  return schema;
}

Schema recognise_temporal_network(OpenInput& input, const TimedSettings& settings) {
  Schema schema{.format = "table",
                .two_sided = settings.bipartite,
                .time_format = TimeFormat(settings.time_format)};
  const std::string marked = input.is_text() ? marked_format(input.lines()) : "";
  if (marked == "gexf") {
    schema.format = marked;
    schema.units = time_units_of(schema.time_format.unit, TimedRules(settings).resolves_seconds());
    if (const auto weight = ColumnChoice(settings.columns, {"weight"}).text_for("weight"))
      schema.weight_attributes = {*weight};
    schema.has_weights = !schema.weight_attributes.empty();
    input.source().note("format: gexf, in which an interval holds its end");
    return schema;
  }
  if (input.is_text() && settings.columns.empty()) {
    if (!marked.empty())
      input.source().fail_at(0,
                             "this is the format " + marked + ", and timed reads tables and GEXF");
    refuse_foreign_format(input.lines());
  }
  recognise_timed_table(input, settings, schema);
  return schema;
}

}  // namespace locis::detail

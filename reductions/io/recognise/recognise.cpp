#include "reductions/io/recognise/recognise.hpp"

#include "reductions/io/graphs/formats.hpp"
#include "reductions/io/recognise/edge_columns.hpp"
#include "reductions/io/recognise/foreign_formats.hpp"
#include "reductions/io/recognise/format_marks.hpp"
#include "reductions/io/recognise/recognise_rows.hpp"
#include "reductions/io/recognise/shapes.hpp"
#include "reductions/model/timed_problem.hpp"

namespace locis::detail {
namespace {

/// By its marks, its extension, and then its shape, which counts for nothing if the user has named
/// the columns of a table.
std::string find_graph_format(OpenInput& input, bool has_named_columns) {
  if (!input.is_text()) return "table";
  LineReader& lines = input.lines();
  std::string name = marked_format(lines);
  if (name == "system")
    lines.fail_at(0, "this is a system file; try locis matchoid or locis system");
  if (name == "records") return has_named_columns ? "table" : format_of_rows(input);
  if (!name.empty()) return name;
  if (!has_named_columns) refuse_foreign_format(lines);
  for (const GraphFormat& format : graph_formats()) {
    if (std::ranges::count(format.extensions, lines.extension()) > 0) name = format.name;
  }
  if (!name.empty() && name != "table") return name;
  if (has_named_columns) return "table";
  if (name.empty()) name = counted_format(lines);
  return name != "table" ? name : format_of_rows(input);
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
  if (known.selects == GraphFormat::Selects::none || known.name == "matrix" ||
      known.name == "choices") {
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

void refuse_conditions(const TableSettings& settings, const Source& source) {
  if (!settings.where.empty()) source.fail_at(0, "--where is for tables, and this is none");
}

Schema recognise_graph(OpenInput& input, const GraphSettings& settings, bool with_classes) {
  const ColumnChoice choice = graph_column_choice(settings, with_classes);
  Schema schema =
      schema_for(settings.format.empty() ? find_graph_format(input, choice.names_both_ends())
                                         : settings.format,
                 settings, with_classes, input.source());
  if (schema.format == "table") {
    recognise_edge_table(input, settings, choice, schema);
  } else if (schema.format == "hyperedges") {
    recognise_hyperedge_list(input, settings.table, choice, schema);
  } else if (schema.format == "matrix" || schema.format == "choices") {
    recognise_grid(input, settings.table, schema);
  } else {
    refuse_conditions(settings.table, input.source());
  }
  return schema;
}

Schema recognise_temporal_network(OpenInput& input, const TimedSettings& settings) {
  Schema schema{.format = "table",
                .two_sided = settings.bipartite,
                .is_temporal = true,
                .time_format = TimeFormat(settings.time_format)};
  const std::string marked = input.is_text() ? marked_format(input.lines()) : "";
  if (marked == "gexf") {
    refuse_conditions(settings.table, input.source());
    schema.format = marked;
    schema.units = time_units_of(schema.time_format.unit, TimedRules(settings).resolves_seconds());
    if (const auto weight = ColumnChoice(settings.columns, {"weight"}).text_for("weight"))
      schema.weight_attributes = {*weight};
    schema.has_weights = !schema.weight_attributes.empty();
    input.source().note("format: gexf, in which an interval holds its end");
    return schema;
  }
  if (input.is_text() && settings.columns.empty() && marked != "records") {
    if (!marked.empty())
      input.source().fail_at(0,
                             "this is the format " + marked + ", and timed reads tables and GEXF");
    refuse_foreign_format(input.lines());
  }
  recognise_timed_table(input, settings, schema);
  return schema;
}

}  // namespace locis::detail

#include "reductions/io/read_network.hpp"

#include "reductions/io/graphs/formats.hpp"
#include "reductions/io/recognise/first_row.hpp"
#include "reductions/io/recognise/grids.hpp"
#include "reductions/io/recognise/lookalikes.hpp"
#include "reductions/io/recognise/recognise.hpp"
#include "reductions/io/recognise/row_lengths.hpp"
#include "reductions/io/recognise/schema_words.hpp"
#include "reductions/io/recognise/sides.hpp"
#include "reductions/io/recognise/units.hpp"
#include "reductions/model/description.hpp"

namespace locis::detail {
namespace {

NetworkData copy_of(const Network& network, bool bipartite, const TableSettings& settings,
                    const Source& source) {
  refuse_conditions(settings, source);
  NetworkData copy = network.data();
  source.reading().append(copy.remarks);
  if (bipartite && copy.hyperedges)
    source.fail_at(0, "--bipartite is for graphs, and this is a hypergraph");
  if (bipartite && !copy.names.two_sided) copy.part_sides(source.reading().stop);
  if (settings.keep_rows && !copy.kept_rows) copy.kept_rows = std::make_shared<KeptRows>();
  describe(copy, "a network of " + size_in_words(copy), "", source);
  return copy;
}

NetworkData described(NetworkData network, const Schema& schema, const OpenInput& input) {
  const Source& source = input.source();
  describe(network, shape_in_words(schema, network), ignored_in_words(schema), source);
  pin_schema(schema, network.names.two_sided, source);
  if (schema.layout.has_marked_names)
    source.warn(
        "every row begins with # or %, so these were read as parts of names, and not as comments");
  // Only names that someone typed can have slips of the pen.
  if (!input.is_text()) return network;
  for (const NameTable* side : {&network.names.first, &network.names.second}) {
    warn_of_lookalikes(*side, source);
    if (schema.has_rows) warn_of_listed_names(*side, source);
  }
  warn_of_lookalikes(network.class_names, source, "classes");
  return network;
}

void check_names(const Grid& grid, const Source& source) {
  NameTable first_side = grid.rows;
  for (std::uint32_t column = 0; column < grid.columns.size() && !grid.two_sided; ++column)
    first_side.add(grid.columns[column]);
  warn_of_lookalikes(first_side, source);
  if (grid.two_sided) warn_of_lookalikes(grid.columns, source);
}

Grid settled(Grid grid, const Schema& schema, const Source& source) {
  const std::vector<std::string> margins = remove_margins(grid, source);
  grid.two_sided = has_two_sides(grid, schema.two_sided, source);
  grid.has_weights = schema.has_weights;
  grid.zero_is_an_edge = grid.two_sided && schema.has_costs;
  source.reading().has_dropped_zeros =
      grid.has_weights && !grid.zero_is_an_edge && grid.has_zero_cell();
  describe(grid, ignored_in_words(schema, margins), source);
  pin_schema(schema, grid.two_sided, source);
  return grid;
}

NetworkData read_ranked_choices(OpenInput& input, const Schema& schema) {
  NetworkData network = read_choices(*input.table(schema.layout), schema);
  const VertexNames& names = network.names;
  for (VertexId option = 0; option < names.second.size(); ++option) {
    if (!names.first.find(names.second[option]) || is_counting_number(names.second[option]))
      continue;
    input.source().warn(
        in_quotes(names.second[option]) +
        " both chooses and is chosen, and was read as two vertices, one on each side");
    break;
  }
  if (schema.has_costs)
    input.source().warn("a first choice weighs the most, so --minimize seeks the last choices");
  return described(std::move(network), schema, input);
}

NetworkData read_table(OpenInput& input, const Schema& schema, const TableSettings& settings) {
  const std::unique_ptr<Table> table = input.table(schema.layout);
  if (!schema.has_rows) return described(read_edge_table(*table, schema, {}), schema, input);
  const FirstRow first_row(*table, input.is_text() ? settings.header : false);
  std::function<void()> look_at_row;
  if (schema.may_hold_lists)
    look_at_row = [lengths = LengthCheck(*table)]() mutable { lengths.check_current_row(); };
  NetworkData network = read_edge_table(*table, schema, look_at_row);
  first_row.check_for_counts(network.names);
  if (!schema.times) first_row.check_for_header(network.names, network.pairs);
  if (!schema.two_sided && names_two_kinds(*table, schema.columns, schema.names_ends, network))
    network.part_sides(input.source().reading().stop);
  return described(std::move(network), schema, input);
}

}  // namespace

std::variant<NetworkData, Grid> read_graph_or_grid(OpenInput& input, const GraphSettings& settings,
                                                   bool with_classes) {
  const Source& source = input.source();
  if (const auto* const network = value_in<Network>(input.input()))
    return copy_of(*network, settings.bipartite, settings.table, source);
  if (const auto* const grid = value_in<Grid>(input.input())) {
    refuse_conditions(settings.table, source);
    return settled(*grid, schema_for("matrix", settings, with_classes, source), source);
  }
  const Schema schema = recognise_graph(input, settings, with_classes);
  if (schema.format == "table") return read_table(input, schema, settings.table);
  if (schema.format == "matrix") {
    Grid grid = settled(read_grid(*input.table(schema.layout), schema), schema, source);
    if (input.is_text()) check_names(grid, source);
    return grid;
  }
  if (schema.format == "choices") return read_ranked_choices(input, schema);
  if (schema.format == "hyperedges")
    return described(read_hyperedge_list(*input.table(schema.layout), schema), schema, input);
  GraphBuilder graph(source, schema);
  graph_format_named(schema.format).read(input.lines(), graph);
  return described(graph.finish(), schema, input);
}

NetworkData read_graph(OpenInput& input, const GraphSettings& settings, bool with_classes) {
  auto read = read_graph_or_grid(input, settings, with_classes);
  const Grid* const grid = std::get_if<Grid>(&read);
  return grid != nullptr ? grid->as_network(input.source())
                         : std::get<NetworkData>(std::move(read));
}

TimedProblem read_timed_rows(OpenInput& input, const TimedSettings& settings, bool is_schedule) {
  const Source& source = input.source();
  const bool resolves_seconds = TimedRules(settings).resolves_seconds();
  NetworkData network = read_temporal_network(input, settings, !is_schedule);
  network.times.settle_unit(TimeFormat(settings.time_format).unit, resolves_seconds, source);
  if (resolves_seconds) check_times_are_seconds(network.times, source);
  return {std::move(network), settings, source, is_schedule};
}

NetworkData read_temporal_network(OpenInput& input, const TimedSettings& settings,
                                  bool is_for_these_settings) {
  if (const auto* const network = value_in<Network>(input.input()))
    return copy_of(*network, settings.bipartite, settings.table, input.source());
  Schema schema = recognise_temporal_network(input, settings);
  schema.days_are_alike &= is_for_these_settings;
  return schema.format == "gexf" ? described(read_timed_gexf(input.lines(), schema), schema, input)
                                 : read_table(input, schema, settings.table);
}

}  // namespace locis::detail

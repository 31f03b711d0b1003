#include "reductions/io/recognise/first_row.hpp"
#include "reductions/io/recognise/sides.hpp"
#include "reductions/io/recognise/timed_columns.hpp"
#include "reductions/io/times/times.hpp"
#include "reductions/model/values/pair_queue.hpp"
#include "reductions/timed/read_rows.hpp"

namespace locis::detail {
namespace {

bool divides_a_day(const std::optional<Decimal>& seconds) {
  const auto day = seconds ? Decimal{kSecondsPerDay, 0}.at_places(seconds->places) : std::nullopt;
  return day && *day % seconds->units == 0;
}

void read_all_rows(TableReader& table, const TimedColumns& columns, TimesReader& times,
                   DecimalColumn& weights, TemporalNetwork& network) {
  const LineReader& lines = table.lines();
  PairQueue queue;
  const auto number_ends = [&] {
    queue.flush(network.names, network.pairs);
    lines.check_limit(network.names.count(), lines.reading().limits.vertices, "vertices");
  };
  while (table.next()) {
    const std::string_view u = table.name(*columns.u);
    if (queue.push(u, table.name(*columns.v))) number_ends();
    times.read_row();
    if (network.kept_rows) network.kept_rows->add(table);
    if (columns.weight) weights.push(table.weight(*columns.weight));
  }
  number_ends();
}

}  // namespace

TimedRows read_timed_table(LineReader& lines, const TimedSettings& settings,
                           const std::optional<Span>& resolution, TemporalNetwork& network) {
  const TimeFormat format(settings.time_format);
  const ColumnChoice choice = timed_column_choice(settings.columns);
  TableReader table(lines, {3, choice.header_names(), settings.table.header});
  network.kept_rows = KeptRows::if_wanted(table, settings.table);
  TimedRows rows;
  if (!table.has_rows()) return rows;
  const ColumnProfiles profiles = profile_columns(table);
  TimedColumns columns = recognise_columns(table, profiles, choice);
  show_columns(table, columns.roles());
  table.need(used_columns(columns.roles()), settings.table.skip_incomplete);
  rows.units = time_units_of({table, profiles, columns}, settings, resolution);

  const FirstRow first_row(table, settings.table.header);
  TimesReader times(table, columns, format, rows.units);
  read_all_rows(table, columns, times, rows.weights, network);
  first_row.check_for_counts(network.names);
  part_sides_that_differ(table, *columns.u, *columns.v, choice, network.names, network.pairs);
  network.end_headers = {std::string(table.name_of(*columns.u)),
                         std::string(table.name_of(*columns.v))};
  rows.times = times.finish(network.rules.hold == 0 &&
                            (!resolution || divides_a_day(rows.units.of_resolution(*resolution))));
  return rows;
}

}  // namespace locis::detail

#include <algorithm>

#include "reductions/input/lookalikes.hpp"
#include "reductions/input/pair_queue.hpp"
#include "reductions/input/text.hpp"
#include "reductions/timed/labels.hpp"
#include "reductions/timed/timed.hpp"

namespace locis::detail {
namespace {

TimedRules rules_of(const TimedSettings& settings) {
  if (settings.delta && settings.gamma) throw Error("give --delta or --gamma, not both");
  const std::optional<std::int64_t> hold = settings.delta ? settings.delta : settings.gamma;
  if (hold && *hold < 1) throw Error("--delta and --gamma count labels, and must be 1 or more");
  return {hold.value_or(0), settings.gamma.value_or(1), settings.weigh_by_labels};
}

std::optional<Span> resolution_of(const TimedSettings& settings, const TimeFormat& format) {
  if (settings.resolution.empty()) return std::nullopt;
  const std::optional<Span> span = parse_span(trimmed(settings.resolution));
  if (!span || span->length.units <= 0 || !span->in_unit(format)) {
    throw Error(
        "--resolution takes a number above 0, or a length such as 20s, 5m, 1h or 1d, and "
        "not " +
        in_quotes(settings.resolution));
  }
  return span;
}

bool divides_a_day(const Decimal& seconds) {
  const std::optional<Wide> day = Decimal{86'400, 0}.at_places(seconds.places);
  return day && *day % seconds.units == 0;
}

/// A resolution such as 5m takes numbers for seconds, which they may plainly not be.
void check_numbers_are_seconds(const RowTimes& times, const LineReader& source) {
  constexpr Wide kYear5000 = 100'000'000'000;
  const std::size_t rows = times.starts.size();
  bool like_dates = true;
  bool like_serial_days = true;
  bool has_fractions = false;
  for (std::size_t row = 0; row < rows; row += 1 + rows / 1000) {
    const Decimal time = times.starts[row];
    if (time.units >= Decimal{kYear5000, 0}.at_places(time.places).value_or(time.units + 1)) {
      source.fail_at(0, "--resolution has a unit, but " + to_text(time) +
                            " is hardly in seconds; give --time-format milliseconds, microseconds, "
                            "nanoseconds or seconds");
    }
    // A spreadsheet counts days from 1899, and these are the years 1982 to 2064.
    like_serial_days = like_serial_days &&
                       time.units >= Decimal{30'000, 0}.at_places(time.places) &&
                       time.units < Decimal{60'000, 0}.at_places(time.places);
    has_fractions = has_fractions || time.places > 0;
    like_dates = like_dates && time.units >= 19'000'000 && time.units < 21'000'000 &&
                 parse_moment(to_text(time) + "T00");
  }
  if (like_dates) {
    source.fail_at(0,
                   "--resolution has a unit, but the times may be dates or seconds; give "
                   "--time-format %Y%m%d or --time-format seconds");
  }
  if (like_serial_days && has_fractions) {
    source.fail_at(0,
                   "--resolution has a unit, but the times may be a spreadsheet's days or seconds; "
                   "save them as dates, or give --time-format seconds");
  }
  source.reading().notes.emplace_back("times are taken as seconds");
}

void drop_loops_and_empty_rows(TemporalNetwork& network, const LineReader& source) {
  std::uint32_t kept = 0;
  std::uint32_t loops = 0;
  for (std::uint32_t row = 0; row < network.row_count(); ++row) {
    source.reading().stop.check();
    const auto [u, v] = network.pairs[row];
    const bool is_loop = u == v;
    loops += is_loop ? 1 : 0;
    if (is_loop || network.labels(row).end == network.starts[row]) continue;
    network.pairs[kept] = {std::min(u, v), std::max(u, v)};
    for (auto* column : {&network.starts, &network.ends, &network.weights}) {
      if (!column->empty()) (*column)[kept] = (*column)[row];
    }
    ++kept;
  }
  network.pairs.resize(kept);
  for (auto* column : {&network.starts, &network.ends, &network.weights}) {
    if (!column->empty()) column->resize(kept);
  }
  if (loops > 0) source.reading().notes.push_back("dropped " + counted(loops, "loop"));
}

void read_rows(TableReader& table, const TimedColumns& columns, TimesReader& times,
               TemporalNetwork& network) {
  const LineReader& lines = table.lines();
  DecimalColumn weights;
  PairQueue queue;
  const auto number_ends = [&] {
    queue.flush(network.names, network.names, network.pairs);
    lines.check_limit(network.names.size(), lines.reading().limits.vertices, "vertices");
  };
  while (table.next()) {
    const std::string_view u = table.filled(*columns.u);
    if (queue.push(u, table.filled(*columns.v))) number_ends();
    times.read_row();
    if (columns.weight) weights.push(table.weight(*columns.weight));
  }
  number_ends();
  network.weights = exact_weights(weights, lines);
  network.weight_places = weights.places();
  warn_of_lookalikes(network.names, lines);
}

}  // namespace

TemporalNetwork read_problem(LineReader& lines, const TimedSettings& settings) {
  TemporalNetwork network;
  network.rules = rules_of(settings);
  const TimeFormat format(settings.time_format);
  const std::optional<Span> span = resolution_of(settings, format);
  const std::optional<Decimal> resolution = span ? span->in_unit(format) : std::nullopt;
  const ColumnChoice choice = timed_column_choice(settings.columns);

  TableReader table(lines, {3, choice.header_names()});
  if (!table.has_rows()) return network;
  const TimedColumns columns = recognise_columns(table, choice);
  if (columns.weight && settings.weigh_by_labels) {
    throw Error("give a weight column or --weight labels, not both");
  }
  TimesReader reader(table, columns, format);
  read_rows(table, columns, reader, network);

  RowTimes times = reader.finish(network.rules.hold == 0 && (!span || divides_a_day(*resolution)));
  if (span && span->in_seconds && times.are_numbers && !format.unit_places) {
    check_numbers_are_seconds(times, lines);
  }
  assign_labels(std::move(times), resolution, network, lines);
  drop_loops_and_empty_rows(network, lines);
  return network;
}

}  // namespace locis::detail

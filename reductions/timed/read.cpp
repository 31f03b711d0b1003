#include <algorithm>

#include "reductions/io/recognise/format_marks.hpp"
#include "reductions/io/recognise/lookalikes.hpp"
#include "reductions/io/tables/capacities.hpp"
#include "reductions/model/times/labels.hpp"
#include "reductions/model/values/dates.hpp"
#include "reductions/model/values/text.hpp"
#include "reductions/model/values/weights.hpp"
#include "reductions/timed/read_rows.hpp"
#include "reductions/timed/timed.hpp"

namespace locis::detail {
namespace {

TimedRules rules_of(const TimedSettings& settings) {
  if (settings.delta && settings.gamma) throw Error("give --delta or --gamma, not both");
  const std::optional<std::int64_t> hold = settings.delta ? settings.delta : settings.gamma;
  if (hold && *hold < 1) throw Error("--delta and --gamma count labels, and must be 1 or more");
  return {hold.value_or(0), settings.gamma.value_or(1), settings.weigh_by_labels};
}

std::optional<Span> resolution_of(const TimedSettings& settings) {
  if (settings.resolution.empty()) return std::nullopt;
  const std::optional<Span> span = parse_span(trimmed(settings.resolution));
  if (!span || span->length.units <= 0) {
    throw Error(
        "--resolution takes a number above 0, or a length such as 20s, 5m, 1h or 1d, and "
        "not " +
        in_quotes(settings.resolution));
  }
  return span;
}

/// A resolution such as 5m takes numbers for seconds, which they may plainly not be.
void check_numbers_are_seconds(const RowTimes& times, const LineReader& source) {
  constexpr Wide kYear5000 = 100'000'000'000;
  const std::size_t rows = times.starts.size();
  bool like_dates = rows > 0 && !times.has(RowTimes::kOpenStart, 0);
  bool like_serial_days = true;
  bool has_fractions = false;
  for (std::size_t row = 0; row < rows; row += 1 + rows / 1000) {
    if (times.has(RowTimes::kOpenStart, row)) continue;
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

void drop_loops_and_empty_rows(TemporalNetwork& network, DecimalColumn& weights,
                               const LineReader& source) {
  DecimalColumn kept_weights;
  std::uint32_t kept = 0;
  std::uint32_t loops = 0;
  for (std::uint32_t row = 0; row < network.row_count(); ++row) {
    source.reading().stop.check();
    const auto [u, v] = network.pairs[row];
    const bool is_loop = u == v;
    loops += is_loop ? 1 : 0;
    if (is_loop || network.labels(row).end == network.starts[row]) continue;
    network.pairs[kept] = {std::min(u, v), std::max(u, v)};
    for (auto* column : {&network.starts, &network.ends}) {
      if (!column->empty()) (*column)[kept] = (*column)[row];
    }
    if (weights.size() > 0) kept_weights.push(weights[row]);
    if (network.kept_rows) network.kept_rows->rows[kept] = network.kept_rows->rows[row];
    ++kept;
  }
  network.pairs.resize(kept);
  if (network.kept_rows) network.kept_rows->rows.resize(kept);
  weights = std::move(kept_weights);
  for (auto* column : {&network.starts, &network.ends}) {
    if (!column->empty()) column->resize(kept);
  }
  if (loops > 0) source.reading().notes.push_back("dropped " + counted(loops, "loop"));
}

/// With --delta and --gamma, a row makes at most one edge for each of its labels.
void weigh_rows(const DecimalColumn& column, TemporalNetwork& network, const LineReader& source) {
  ScaledWeights weights = scale_weights(column, source, [&] {
    if (network.rules.hold == 0) {
      return heaviest_of_pairs(network.pairs, network.names.count(), column, source.reading().stop);
    }
    std::vector<std::uint64_t> edges;
    for (std::uint32_t row = 0; row < network.row_count(); ++row) {
      edges.push_back(
          static_cast<std::uint64_t>(Wide{network.labels(row).end} - network.starts[row]));
    }
    return edges;
  });
  network.weights = std::move(weights.units);
  network.weight_places = weights.places;
}

void read_timed_capacities(const TimedSettings& settings, Reading& reading,
                           TemporalNetwork& network) {
  if (settings.second_capacity && !network.names.two_sided) {
    throw Error("a capacity for each column needs --bipartite");
  }
  const DefaultLoads defaults{
      {{{0, settings.capacity}, {0, settings.second_capacity.value_or(settings.capacity)}}}};
  std::vector<std::uint32_t> minimums;
  read_capacities(settings.capacities, defaults, reading,
                  {network.names, network.pairs, network.end_headers, network.capacities, minimums,
                   "timed matching has no minimums"});
}

TimedRows read_rows(LineReader& lines, const TimedSettings& settings,
                    const std::optional<Span>& resolution, TemporalNetwork& network) {
  const std::string format = marked_format(lines);
  if (format == "gexf") return read_timed_gexf(lines, settings, resolution, network);
  if (!format.empty() && settings.columns.empty()) {
    lines.fail_at(0, "this is the format " + format + ", and timed reads tables and GEXF");
  }
  if (settings.columns.empty()) refuse_foreign_format(lines);
  return read_timed_table(lines, settings, resolution, network);
}

}  // namespace

TemporalNetwork read_problem(LineReader& lines, const TimedSettings& settings) {
  TemporalNetwork network;
  network.rules = rules_of(settings);
  network.names.two_sided = settings.bipartite;
  const std::optional<Span> span = resolution_of(settings);
  TimedRows rows = read_rows(lines, settings, span, network);
  if (rows.weights.size() > 0 && settings.weigh_by_labels) {
    throw Error("give a weight column or --weight labels, not both");
  }
  warn_of_lookalikes(network.names.first, lines);
  warn_of_lookalikes(network.names.second, lines);
  network.names.number_second_side(network.pairs);
  read_timed_capacities(settings, lines.reading(), network);

  if (span && span->in_seconds && !rows.units.are_known) {
    if (rows.times.style.spelling == Spelling::number) check_numbers_are_seconds(rows.times, lines);
    if (rows.times.style.count_periods) {
      lines.fail_at(0,
                    "--resolution has a unit, but the times within a day have none; give "
                    "--time-format hours, minutes or seconds");
    }
  }
  const std::optional<Decimal> resolution = span ? rows.units.of_resolution(*span) : std::nullopt;
  if (span && !resolution) throw Error("--resolution has too many digits");
  rows.times.style.unit = rows.units.times;
  assign_labels(std::move(rows.times), resolution, settings.instants, network, lines);
  drop_loops_and_empty_rows(network, rows.weights, lines);
  weigh_rows(rows.weights, network, lines);
  return network;
}

}  // namespace locis::detail

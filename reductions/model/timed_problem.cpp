#include "reductions/model/timed_problem.hpp"

#include <algorithm>
#include <limits>

#include "reductions/model/labels.hpp"
#include "reductions/model/times/usual_step.hpp"
#include "reductions/model/values/weights.hpp"

namespace locis::detail {
namespace {

/// With --delta and --gamma, a row makes at most one edge for each of its labels.
void weigh_rows(const DecimalColumn& column, bool is_schedule, TimedProblem& network,
                const Source& source) {
  const auto edges_of_rows = [&] {
    if (is_schedule) return std::vector<std::uint64_t>(network.row_count(), 1);
    if (network.rules.hold == 0) {
      return heaviest_of_pairs(network.pairs, network.names.count(), column, source.reading().stop);
    }
    std::vector<std::uint64_t> edges;
    for (std::uint32_t row = 0; row < network.row_count(); ++row) {
      edges.push_back(
          static_cast<std::uint64_t>(Wide{network.labels_of(row).end} - network.starts[row]));
    }
    return edges;
  };
  ScaledWeights weights = scale_weights(column, source, {edges_of_rows});
  network.weights = std::move(weights.units);
  network.weight_scale = weights.scale;
}

/// Contacts that were recorded every 20 s are never present at two labels of 1 s in a row.
void compare_step_with_label(const Decimal& label, TimedProblem& network, const Source& source) {
  constexpr std::size_t kFewestTellingRows = 10;
  const RowTimes& times = network.times;
  const auto step =
      times.ends.size() == 0 ? usual_step(times, source.reading().stop) : std::nullopt;
  if (!step || !is_below(label, *step)) return;
  network.step_above_label = times.spell_length(*step);
  const TimedRules& rules = network.rules;
  if (rules.presence == 1 && !rules.resolution && times.starts.size() >= kFewestTellingRows &&
      !is_below(*step, {rules.hold, 0})) {
    source.warn("--delta " + std::to_string(rules.hold) + " counts labels of " +
                times.spell_length(label) + ", but the times are usually " +
                network.step_above_label + " apart; give --resolution " + network.step_above_label +
                " to count those steps");
  }
}

/// `length` is in the unit in which the times are kept.
std::int64_t gap_in_labels(const Decimal& length, const TimedProblem& network,
                           const Source& source) {
  const TimeScale& scale = network.scale;
  if (network.row_count() == 0) return 0;
  const bool are_numbers = scale.style.spelling == Spelling::number || scale.style.count_periods;
  if (!are_numbers && !network.rules.gap->in_seconds && length.units != 0)
    source.fail_at(0, "the times are no plain numbers, so --gap needs a unit, as in 10m");
  const Wide labels = scale.label_from(length).value_or(-1);
  const auto [first, last] = std::ranges::minmax(network.starts);
  const Wide end =
      Wide{network.ends.empty() ? last : std::ranges::max(network.ends)} + network.rules.hold + 1;
  if (labels < 0 || !scale.ranked_times.empty() ||
      labels > std::numeric_limits<std::int64_t>::max() - std::max<Wide>(end, 0))
    source.fail_at(0, "with --gap, a label does not fit in 64 bits; give a coarser --resolution");
  if (first < last && labels > Wide{last} - first)
    source.warn("--gap is longer than the time from the first start to the last");
  // A contact at an exact time has no length, although it holds one label.
  const bool are_moments =
      network.ends.empty() && network.rules.hold == 0 && !network.rules.resolution &&
      (!are_numbers || network.rules.gap->in_seconds || scale.length.places > 0);
  return static_cast<std::int64_t>(std::max<Wide>(0, labels - (are_moments ? 1 : 0)));
}

}  // namespace

std::optional<Span> parse_gap(const std::string& text) {
  if (text.empty()) return std::nullopt;
  const std::optional<Span> gap = parse_span(trimmed(text));
  if (gap && gap->length.units >= 0) return gap;
  throw Error("--gap takes a number, 0 or more, or a length such as 30s, 10m or 1h, and not " +
              in_quotes(text));
}

TimedRules::TimedRules(const TimedSettings& settings)
    : hold(settings.delta.value_or(settings.gamma.value_or(0))),
      presence(settings.gamma.value_or(1)),
      weigh_by_labels(settings.weigh_by_labels),
      gap(parse_gap(settings.gap)) {
  if (settings.delta && settings.gamma) throw Error("give --delta or --gamma, not both");
  if ((settings.delta || settings.gamma) && hold < 1)
    throw Error("--delta and --gamma count labels, and must be 1 or more");
  if (settings.resolution.empty()) return;
  resolution = parse_span(trimmed(settings.resolution));
  if (resolution && resolution->length.units > 0) return;
  throw Error(
      "--resolution takes a number above 0, or a length such as 20s, 5m, 1h or 1d, and not " +
      in_quotes(settings.resolution));
}

TimedProblem::TimedProblem(NetworkData network, const TimedSettings& settings, const Source& source,
                           bool is_schedule)
    : NetworkProblem(std::move(network)), rules(settings) {
  if (hyperedges) source.fail_at(0, "timed matching needs edges with two ends and no id");
  if (times.starts.size() < edge_count()) source.fail_at(0, "the edges have no times");
  if (!classes.empty()) source.note("the classes are ignored; see locis matchoid");
  if (given_weights.size() > 0 && rules.weigh_by_labels)
    throw Error("give a weight column or --weight labels, not both");
  const auto label = rules.resolution ? times.units.of_resolution(*rules.resolution) : std::nullopt;
  if (rules.resolution && !label) throw Error("--resolution has too many digits");
  const auto gap_length = rules.gap ? times.units.of_resolution(*rules.gap) : std::nullopt;
  if (rules.gap && !gap_length) throw Error("--gap has too many digits");
  if (settings.inclusive_end && edge_count() > 0 &&
      (times.ends.size() == 0 || times.ends_are_durations))
    source.fail_at(0, "--inclusive-end needs rows with a start and an end");
  times.hold_all_ends = settings.inclusive_end;
  if (rules.hold > 1) compare_step_with_label(label.value_or(Decimal{1, 0}), *this, source);
  times.style.unit = times.units.times;
  assign_labels(std::exchange(times, {}), label, settings.instants, *this, source);

  names.number_second_side(pairs);
  const auto is_empty = [&](std::size_t row) { return !ends.empty() && ends[row] == starts[row]; };
  DecimalColumn kept_weights;
  for (std::size_t row = 0; row < given_weights.size(); ++row) {
    source.reading().stop.check();
    if (pairs[row][0] != pairs[row][1] && !is_empty(row)) kept_weights.push(given_weights[row]);
  }
  given_weights = {};
  drop_rows(source, is_empty, starts, ends);
  for (auto& pair : pairs) pair = ascending(pair);
  weigh_rows(kept_weights, is_schedule, *this, source);
  if (gap_length) gap = gap_in_labels(*gap_length, *this, source);
}

}  // namespace locis::detail

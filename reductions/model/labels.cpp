#include "reductions/model/labels.hpp"

#include <algorithm>
#include <limits>

#include "core/support/wide.hpp"
#include "reductions/model/times/intervals.hpp"

namespace locis::detail {
namespace {

constexpr std::int64_t kLargest = std::numeric_limits<std::int64_t>::max();

/// Sets the labels by `label_of`, which never falls as the time grows. False if one is out of
/// range.
template <class LabelOf>
bool label_rows(const RowTimes& times, const ScaledTimes& scale, bool keeps_instants,
                TimedProblem& network, Stop& stop, const LabelOf& label_of) {
  const Wide most = kLargest - std::max<std::int64_t>(network.rules.hold, 1);
  network.starts.resize(times.starts.size());
  network.ends.resize(times.ends.size());
  for (std::size_t row = 0; row < times.starts.size(); ++row) {
    stop.check(10);
    const Wide start = scale.start(row);
    const Wide end = network.ends.empty() ? start : scale.end(row);
    const bool holds_end = times.has(RowTimes::kHoldsEnd, row) || (keeps_instants && end == start);
    const Wide last = holds_end ? end : end - 1;
    const Wide first =
        label_of(times.has(RowTimes::kExcludesStart, row) && start < last ? start + 1 : start);
    const Wide after = last >= start ? label_of(last) + 1 : first;
    if (first < -kLargest || after > most) return false;
    network.starts[row] = static_cast<std::int64_t>(first);
    if (!network.ends.empty()) network.ends[row] = static_cast<std::int64_t>(after);
  }
  return true;
}

/// For times with more digits than a label has, such as printed doubles.
void label_by_rank(const RowTimes& times, const ScaledTimes& scale, bool keeps_instants,
                   TimedProblem& network, Stop& stop) {
  std::vector<Wide> all;
  for (std::size_t row = 0; row < times.starts.size(); ++row) {
    stop.check(10);
    all.push_back(scale.start(row));
    if (times.has(RowTimes::kExcludesStart, row)) all.push_back(all.back() + 1);
    if (times.ends.size() > 0) all.push_back(scale.end(row));
  }
  const auto earlier = [&](Wide a, Wide b) {
    stop.check();
    return a < b;
  };
  std::sort(all.begin(), all.end(), earlier);
  const auto rank = [&](Wide time) {
    return std::upper_bound(all.begin(), all.end(), time, earlier) - all.begin() - 1;
  };
  label_rows(times, scale, keeps_instants, network, stop, rank);
  network.scale.ranked_times = std::move(all);
}

/// The usual case, with no copy and no wide arithmetic.
bool label_integer_contacts(RowTimes& times, Wide step, TimedProblem& network, Stop& stop) {
  network.starts = times.starts.take_integers();
  const std::int64_t most = kLargest - std::max<std::int64_t>(network.rules.hold, 1);
  for (std::int64_t& time : network.starts) {
    stop.check();
    time = floor_quotient(time, static_cast<std::int64_t>(step));
    if (time > most) return false;
  }
  return true;
}

}  // namespace

void assign_labels(RowTimes times, const std::optional<Decimal>& resolution,
                   std::optional<Instants> instants, TimedProblem& network, const Source& source) {
  Stop& stop = source.reading().stop;
  int places =
      std::max({times.starts.places(), times.ends.places(), resolution ? resolution->places : 0});
  const bool counts_labels = network.rules.hold > 0 || network.rules.weigh_by_labels;
  // One more place leaves room for the times between an excluded start and the next time.
  if (times.are_continuous && (resolution || !counts_labels)) ++places;
  if (counts_labels && !resolution && places > 0) {
    source.fail_at(0,
                   "the times have fractions, so --delta, --gamma and --weight labels need "
                   "--resolution to say how long a label is");
  }
  const ScaledTimes scale(times, places, source);
  scale.describe_and_check(instants);
  const bool keeps_instants = instants == Instants::keep;
  const Wide step = resolution ? scale.of(*resolution) : 1;
  network.scale = {times.style, {step, places}, {}};
  const auto down = [&](Wide time) { return floor_quotient(time, step); };

  if (places == 0 && times.starts.has_only_integers() && times.ends.size() == 0 &&
      step < kLargest) {
    if (label_integer_contacts(times, step, network, stop)) return;
  } else if (label_rows(times, scale, keeps_instants, network, stop, down)) {
    return;
  } else if (!resolution && !counts_labels) {
    return label_by_rank(times, scale, keeps_instants, network, stop);
  }
  source.fail_at(0, "a label does not fit in 64 bits; give a coarser --resolution");
}

}  // namespace locis::detail

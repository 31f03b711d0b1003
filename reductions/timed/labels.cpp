#include "reductions/timed/labels.hpp"

#include <algorithm>
#include <limits>

#include "reductions/input/text.hpp"

namespace locis::detail {
namespace {

constexpr std::int64_t kLargest = std::numeric_limits<std::int64_t>::max();

template <class Integer>
Integer floor_quotient(Integer time, Integer step) {
  return step == 1 ? time : time / step - (time % step < 0 ? 1 : 0);
}

/// Times at one number of places.
class Scale {
 public:
  Scale(const RowTimes& times, int places, const LineReader& source)
      : times_(times), places_(places), source_(source) {}

  Wide of(const Decimal& number) const {
    const std::optional<Wide> units = number.at_places(places_);
    if (!units) {
      source_.fail_at(0, to_text(number) + " has too many digits to be exact at " +
                             counted(places_, "decimal place") + "; round the times");
    }
    return *units;
  }
  Wide start(std::size_t row) const { return of(times_.starts[row]); }
  Wide end(std::size_t row) const {
    return of(times_.ends[row]) + (times_.ends_are_durations ? start(row) : 0);
  }

 private:
  const RowTimes& times_;
  int places_;
  const LineReader& source_;
};

/// Sets the labels to first_label(start) and end_label(end). False if one is out of range.
template <class FirstLabel, class EndLabel>
bool label_rows(const RowTimes& times, const Scale& scale, TemporalNetwork& network, Stop& stop,
                const FirstLabel& first_label, const EndLabel& end_label) {
  const Wide most = kLargest - std::max<std::int64_t>(network.rules.hold, 1);
  network.starts.resize(times.starts.size());
  network.ends.resize(times.ends.size());
  for (std::size_t row = 0; row < times.starts.size(); ++row) {
    stop.check(10);
    const Wide start = scale.start(row);
    const Wide first = first_label(start);
    const Wide end = network.ends.empty() ? start : scale.end(row);
    const Wide after = end > start ? end_label(end) : first;
    if (first < -kLargest || after > most) return false;
    network.starts[row] = static_cast<std::int64_t>(first);
    if (!network.ends.empty()) network.ends[row] = static_cast<std::int64_t>(after);
  }
  return true;
}

/// For times with more digits than a label has, such as printed doubles.
void label_by_rank(const RowTimes& times, const Scale& scale, TemporalNetwork& network,
                   Stop& stop) {
  std::vector<Wide> all;
  for (std::size_t row = 0; row < times.starts.size(); ++row) {
    stop.check(10);
    all.push_back(scale.start(row));
    if (times.ends.size() > 0) all.push_back(scale.end(row));
  }
  const auto earlier = [&](Wide a, Wide b) {
    stop.check();
    return a < b;
  };
  std::sort(all.begin(), all.end(), earlier);
  const auto rank = [&](Wide time) {
    return std::lower_bound(all.begin(), all.end(), time, earlier) - all.begin();
  };
  label_rows(times, scale, network, stop, rank, rank);
}

/// The usual case, with no copy and no wide arithmetic.
bool label_integer_contacts(RowTimes& times, Wide step, TemporalNetwork& network, Stop& stop) {
  network.starts = times.starts.take_integers();
  const std::int64_t most = kLargest - std::max<std::int64_t>(network.rules.hold, 1);
  for (std::int64_t& time : network.starts) {
    stop.check();
    time = floor_quotient(time, static_cast<std::int64_t>(step));
    if (time > most) return false;
  }
  return true;
}

void check_intervals(const RowTimes& times, const Scale& scale, const LineReader& source) {
  std::size_t empty = 0;
  std::size_t backward = 0;
  for (std::size_t row = 0; row < times.ends.size(); ++row) {
    source.reading().stop.check(10);
    const Wide length = scale.end(row) - scale.start(row);
    empty += length <= 0 ? 1 : 0;
    backward += length < 0 ? 1 : 0;
  }
  if (2 * backward > times.ends.size()) {
    source.fail_at(0, std::to_string(backward) + " of " + counted(times.ends.size(), "row") +
                          " end before they start" +
                          (times.ends_are_durations
                               ? ""
                               : "; if the column holds durations, say duration= in --columns"));
  }
  if (empty > 0) source.warn("dropped " + counted(empty, "row") + " ending at or before the start");
}

}  // namespace

void assign_labels(RowTimes times, const std::optional<Decimal>& resolution,
                   TemporalNetwork& network, const LineReader& source) {
  Stop& stop = source.reading().stop;
  const int places =
      std::max({times.starts.places(), times.ends.places(), resolution ? resolution->places : 0});
  const bool counts_labels = network.rules.hold > 0 || network.rules.weigh_by_labels;
  if (counts_labels && !resolution && places > 0) {
    source.fail_at(0,
                   "the times have fractions, so --delta, --gamma and --weight labels need "
                   "--resolution to say how long a label is");
  }
  const Scale scale(times, places, source);
  check_intervals(times, scale, source);
  const Wide step = resolution ? scale.of(*resolution) : 1;
  const auto down = [&](Wide time) { return floor_quotient(time, step); };
  const auto up = [&](Wide time) { return -floor_quotient(-time, step); };

  if (places == 0 && times.starts.has_only_integers() && times.ends.size() == 0 &&
      step < kLargest) {
    if (label_integer_contacts(times, step, network, stop)) return;
  } else if (label_rows(times, scale, network, stop, down, up)) {
    return;
  } else if (!resolution && !counts_labels) {
    return label_by_rank(times, scale, network, stop);
  }
  source.fail_at(0, "a label does not fit in 64 bits; give a coarser --resolution");
}

}  // namespace locis::detail

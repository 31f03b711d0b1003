#include "reductions/model/schedule_problem.hpp"

#include <algorithm>

#include "reductions/model/values/weights.hpp"

namespace locis::detail {
namespace {

std::int64_t gap_between(const Slots& slots, const std::string& text, const Source& source) {
  const std::optional<Span> gap = parse_gap(text);
  if (!gap || gap->length.units == 0) return 0;
  const bool counts_slots = slots.style.spelling == Spelling::number;
  if (counts_slots && gap->in_seconds)
    throw Error("the slots have no clock times, so --gap counts slots, as in --gap 1");
  if (!counts_slots && !gap->in_seconds)
    throw Error("the slots have clock times, so --gap needs a unit, as in --gap 10m");
  const std::int64_t whole = slots.times.back().end - slots.times.front().start;
  const Wide labels = TimeScale().label_from(gap->length).value_or(whole);
  if (labels >= whole) source.warn("--gap is longer than all slots together");
  return static_cast<std::int64_t>(std::min<Wide>(labels, whole));
}

}  // namespace

Slots Slots::numbered(std::size_t count) {
  Slots slots;
  for (std::int64_t number = 1; std::cmp_less_equal(number, count); ++number)
    slots.times.push_back({number, number + 1});
  return slots;
}

ScheduleProblem::ScheduleProblem(TimedProblem timed)
    : scale(timed.scale),
      has_ends(!timed.ends.empty() || (timed.rules.resolution && scale.seconds_per_label())),
      gap(timed.gap) {
  for (std::uint32_t row = 0; row < timed.row_count(); ++row)
    row_times.push_back(timed.labels_of(row));
  NetworkProblem::operator=(std::move(timed));
}

ScheduleProblem::ScheduleProblem(NetworkData wishes, Slots given, bool is_weighted,
                                 const std::string& gap_text, const Source& source)
    : NetworkProblem(std::move(wishes)),
      slots(std::move(given)),
      scale{slots->style, {1, 0}, {}},
      has_ends(slots->have_ends),
      gap(gap_between(*slots, gap_text, source)) {
  if (hyperedges) source.fail_at(0, "a wish names two people, and has no id");
  if (times.starts.size() > 0)
    source.warn("the times of the wishes are ignored, since --slots is given");
  names.number_second_side(pairs);
  while (is_weighted && given_weights.size() < pairs.size()) given_weights.push({1, 0});
  const auto edges_of_rows = [&] {
    return std::vector<std::uint64_t>(pairs.size(), slots->times.size());
  };
  ScaledWeights scaled = scale_weights(given_weights, source, {edges_of_rows});
  given_weights = {};
  weights = std::move(scaled.units);
  weight_scale = scaled.scale;
  drop_rows(source, [](std::size_t) { return false; });
  for (auto& pair : pairs) pair = ascending(pair);
}

std::vector<Interval> ScheduleProblem::possible_times() const {
  if (slots) return slots->times;
  const auto as_pair = [](const Interval& time) { return std::pair(time.start, time.end); };
  std::vector<Interval> distinct = row_times;
  std::ranges::sort(distinct, {}, as_pair);
  distinct.erase(std::ranges::unique(distinct, {}, as_pair).begin(), distinct.end());
  return distinct;
}

std::string ScheduleProblem::spell(std::int64_t label) const {
  const bool is_named = slots && label >= 1 && label <= std::ssize(slots->names);
  return is_named ? slots->names[label - 1] : scale.spell(label);
}

}  // namespace locis::detail

// Checks a schedule from its names and the problem's rows, with nothing of the reduction.
#include <algorithm>
#include <map>
#include <set>

#include "core/support/lists.hpp"
#include "reductions/model/edge_names.hpp"
#include "reductions/model/overlap.hpp"
#include "reductions/schedule/schedule.hpp"

namespace locis::detail {
namespace {

using People = std::array<VertexId, 2>;

class ScheduleCheck {
 public:
  ScheduleCheck(const ScheduleProblem& problem, const Solution& solution)
      : problem_(problem),
        solution_(solution),
        sorted_rows_(all_below(static_cast<std::uint32_t>(problem.pairs.size()))) {
    std::ranges::sort(sorted_rows_, {}, [&](std::uint32_t row) { return key_of(row); });
    for (std::size_t edge = 0; edge < solution.size(); ++edge) look_up(edge);
  }

  std::vector<Interval> take_times() { return std::move(times_); }

  Weight check() const {
    std::set<People> met;
    std::map<VertexId, std::vector<std::size_t>> of_person;
    std::map<std::uint32_t, std::vector<std::size_t>> at_table;
    std::vector<std::size_t> all;
    Weight total = 0;
    for (std::size_t edge = 0; edge < solution_.size(); ++edge) {
      if (!met.insert(people_[edge]).second)
        throw Violation("the pair of " + describe_edge(solution_, edge) + " meets twice");
      for (const VertexId person : people_[edge]) {
        check_is_free(person, edge);
        of_person[person].push_back(edge);
      }
      if (const std::uint32_t table = solution_.table(edge).value_or(0);
          table > 0 && problem_.tables) {
        if (table > *problem_.tables) throw Violation(numbered("there is no table ", table));
        at_table[table].push_back(edge);
      }
      all.push_back(edge);
      total += weights_[edge];
    }
    for (const auto& [person, edges] : of_person) {
      const std::string name = in_quotes(problem_.names[person]);
      if (edges.size() > problem_.meetings[person]) {
        throw Violation(name + " has " + counted(edges.size(), "meeting") + ", and may have " +
                        std::to_string(problem_.meetings[person]));
      }
      check_overlaps(edges, problem_.capacities[person], problem_.gap, name);
    }
    if (problem_.tables) check_overlaps(all, *problem_.tables, 0, "the event");
    for (const auto& [table, edges] : at_table)
      check_overlaps(edges, 1, 0, numbered("table ", table));
    return total;
  }

 private:
  std::pair<People, std::int64_t> key_of(std::uint32_t row) const {
    return {problem_.pairs[row], problem_.slots ? 0 : problem_.row_times[row].start};
  }

  void look_up(std::size_t edge) {
    if (!solution_.time(edge))
      throw Violation(describe_edge(solution_, edge) + " has no time, which a schedule needs");
    if (solution_.end_count(edge) != 2) reject_unknown(solution_, edge);
    const std::int64_t time = *solution_.time(edge);
    const auto one = problem_.names.find(solution_.end(edge, 0), false);
    const auto other = problem_.names.find(solution_.end(edge, 1), true);
    const std::optional<Slots>& slots = problem_.slots;
    if (!one || !other || (slots && (time < 1 || time > std::ssize(slots->times))))
      reject_unknown(solution_, edge);
    const People& people = people_.emplace_back(ascending({*one, *other}));
    const auto rows = std::ranges::equal_range(sorted_rows_, std::pair(people, slots ? 0 : time),
                                               {}, [&](std::uint32_t row) { return key_of(row); });
    if (rows.empty()) reject_unknown(solution_, edge);
    const auto weight_of = [&](std::uint32_t row) {
      return problem_.weights.empty() ? 1 : problem_.weights[row];
    };
    if (!slots) {
      times_.push_back(problem_.row_times[std::ranges::min(
          rows, {}, [&](std::uint32_t row) { return problem_.row_times[row].end; })]);
      weights_.push_back(weight_of(std::ranges::max(rows, {}, weight_of)));
      return;
    }
    times_.push_back(slots->times[time - 1]);
    Weight& sum = weights_.emplace_back(0);
    for (const std::uint32_t row : rows) sum = problem_.weights.empty() ? 1 : sum + weight_of(row);
  }

  void check_is_free(VertexId person, std::size_t edge) const {
    const Interval time = times_[edge];
    const auto covers = [&](const Interval& free) {
      return free.start <= time.start && time.end <= free.end;
    };
    const auto overlaps = [&](const Interval& busy) {
      return busy.start < time.end && time.start < busy.end;
    };
    if ((problem_.available.lists(person) &&
         std::ranges::none_of(problem_.available.times[person], covers)) ||
        (problem_.busy.lists(person) &&
         std::ranges::any_of(problem_.busy.times[person], overlaps))) {
      throw Violation(in_quotes(problem_.names[person]) + " is not free for " +
                      describe_edge(solution_, edge));
    }
  }

  void check_overlaps(std::vector<std::size_t> edges, std::uint32_t capacity, std::int64_t gap,
                      const std::string& who) const {
    std::ranges::sort(edges, {}, [&](std::size_t edge) { return times_[edge].start; });
    std::multiset<std::int64_t> ends;
    for (const std::size_t edge : edges) {
      ends.erase(ends.begin(), ends.upper_bound(times_[edge].start));
      ends.insert(times_[edge].end + gap);
      if (ends.size() <= capacity) continue;
      throw Violation("with " + describe_edge(solution_, edge) + ", " + who + " has more than " +
                      counted(capacity, "meeting") + " at one time" +
                      (gap > 0 ? ", if the gap counts" : ""));
    }
  }

  const ScheduleProblem& problem_;
  const Solution& solution_;
  std::vector<std::uint32_t> sorted_rows_;
  std::vector<People> people_;
  std::vector<Interval> times_;
  std::vector<Weight> weights_;
};

}  // namespace

Weight verify(const ScheduleProblem& problem, const Solution& solution) {
  return ScheduleCheck(problem, solution).check();
}

std::vector<Interval> times_of(const ScheduleProblem& problem, const Solution& solution) {
  return ScheduleCheck(problem, solution).take_times();
}

RankLimit ScheduleInstance::rank_limit() const {
  const Solution every_edge = lift(all_below(system().graph().edge_count()));
  return [this, times = times_of(problem_, every_edge)](VertexId vertex, EdgeSpan edges) {
    const std::int64_t gap = vertex < named_vertex_count() ? problem_.gap : 0;
    Lists<Interval> held;
    std::set<People> pairs;
    for (const EdgeId edge : edges) {
      held.add({Interval{times[edge].start, times[edge].end + gap}});
      pairs.insert({named_ends(edge)[0], named_ends(edge)[1]});
    }
    return std::min({most_within_capacity(held, problem_.capacities[vertex]),
                     static_cast<std::uint32_t>(pairs.size()), problem_.meetings[vertex]});
  };
}

}  // namespace locis::detail

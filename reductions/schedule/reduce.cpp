#include <algorithm>
#include <limits>

#include "core/local/timed.hpp"
#include "reductions/matchoid/matchoid.hpp"
#include "reductions/model/node_sides.hpp"
#include "reductions/model/values/pairs.hpp"
#include "reductions/model/values/weights.hpp"
#include "reductions/schedule/schedule.hpp"

namespace locis::detail {
namespace {

/// The first of the person's intervals that ends after the time begins, or null.
const Interval* first_reaching(const PersonalTimes& file, VertexId person, const Interval& time) {
  const std::span<const Interval> own = file.times[person];
  const auto found = std::ranges::upper_bound(own, time.start, {}, &Interval::end);
  return found == own.end() ? nullptr : &*found;
}

bool is_free(const ScheduleProblem& problem, VertexId person, const Interval& time) {
  if (problem.available.lists(person)) {
    const Interval* const free = first_reaching(problem.available, person, time);
    if (free == nullptr || free->start > time.start || free->end < time.end) return false;
  }
  const Interval* const busy =
      problem.busy.lists(person) ? first_reaching(problem.busy, person, time) : nullptr;
  return busy == nullptr || busy->start >= time.end;
}

/// The most of these times that can follow each other, with the gap between them.
std::uint64_t most_in_a_row(std::vector<Interval>& times, std::int64_t gap) {
  std::ranges::sort(times, {}, &Interval::end);
  std::uint64_t count = 0;
  std::int64_t free_from = std::numeric_limits<std::int64_t>::min();
  for (const Interval& time : times) {
    if (time.start < free_from) continue;
    ++count;
    free_from = time.end + gap;
  }
  return count;
}

class ScheduleReduction {
 public:
  ScheduleReduction(const ScheduleProblem& problem, const Source& source)
      : problem_(problem),
        source_(source),
        stop_(source.reading().stop),
        person_count_(problem.names.count() - (problem.tables ? 1 : 0)),
        times_(problem.possible_times()) {}

  ScheduleSystem run() {
    const Lists<std::uint32_t> rows = rows_by_pair(problem_.pairs, problem_.names.count(), stop_);
    check_size(rows.size());
    for (std::uint32_t pair = 0; pair < rows.size(); ++pair) {
      const std::array<VertexId, 2> people = problem_.pairs[rows[pair][0]];
      problem_.slots ? add_slots(people, rows[pair]) : add_row_times(people, rows[pair]);
      if (ends_.size() == form_.first_edges.back()) continue;
      form_.pairs.push_back(people);
      form_.first_edges.push_back(ends_.size());
    }
    if (const std::size_t without_time = rows.size() - form_.pairs.size(); without_time > 0)
      source_.note(counted(without_time, "pair has", "pairs have") + " no free time in common");
    std::vector<Weight> given = lift_negative_weights(weights_);
    Hypergraph graph(problem_.names.count(), std::move(ends_), std::move(weights_));
    limit_meetings(graph);
    LocalSystemPtr rules = rules_for(graph);
    return {System(std::move(graph), std::move(rules)), std::move(form_), std::move(times_),
            std::move(time_of_edge_), std::move(given)};
  }

 private:
  void check_size(std::uint64_t pair_count) const {
    const std::uint64_t limit = source_.reading().limits.possible_meetings;
    const std::uint64_t count = problem_.slots ? pair_count * times_.size() : problem_.pairs.size();
    if (count <= limit) return;
    source_.fail_at(0, (problem_.slots ? counted(pair_count, "pair") + " in " +
                                             counted(times_.size(), "slot") + " make "
                                       : "the rows make ") +
                           std::to_string(count) + " possible meetings, past the limit of " +
                           std::to_string(limit));
  }

  void add_edge(const std::array<VertexId, 2>& people, std::uint32_t time, Weight weight) {
    stop_.check(10);
    if (!is_free(problem_, people[0], times_[time]) || !is_free(problem_, people[1], times_[time]))
      return;
    problem_.tables ? ends_.add({people[0], people[1], person_count_}) : ends_.add(people);
    time_of_edge_.push_back(time);
    if (!problem_.weights.empty()) weights_.push_back(weight);
  }

  Weight weight_of(std::uint32_t row) const {
    return problem_.weights.empty() ? 1 : problem_.weights[row];
  }

  void add_slots(const std::array<VertexId, 2>& people, std::span<const std::uint32_t> rows) {
    Weight sum = 0;
    for (const std::uint32_t row : rows) sum += weight_of(row);
    for (std::uint32_t time = 0; time < times_.size(); ++time) add_edge(people, time, sum);
  }

  /// An answer names a meeting by its pair and its start. So of the rows that share those, the
  /// shortest is the edge, and it must also be the heaviest.
  void add_row_times(const std::array<VertexId, 2>& people, std::span<const std::uint32_t> rows) {
    const auto as_pair = [](const Interval& time) { return std::pair(time.start, time.end); };
    std::vector<std::uint32_t> sorted(rows.begin(), rows.end());
    std::ranges::sort(sorted, {}, [&](std::uint32_t row) {
      return std::pair(as_pair(problem_.row_times[row]), -weight_of(row));
    });
    std::optional<std::uint32_t> edge_row;
    for (const std::uint32_t row : sorted) {
      const Interval time = problem_.row_times[row];
      if (!edge_row || problem_.row_times[*edge_row].start != time.start) {
        edge_row = row;
        add_edge(people,
                 std::ranges::lower_bound(times_, as_pair(time), {}, as_pair) - times_.begin(),
                 weight_of(row));
      } else if (weight_of(row) > weight_of(*edge_row)) {
        source_.fail_at(0, in_quotes(problem_.names[people[0]]) + " and " +
                               in_quotes(problem_.names[people[1]]) +
                               " have two rows that start at " + problem_.spell(time.start) +
                               ", and the longer one weighs more; a plan could not tell them "
                               "apart, so keep only one");
      }
    }
  }

  /// Fills in the limits of the pair form.
  void limit_meetings(const Hypergraph& graph) {
    const auto sides = two_colouring(form_.pairs, person_count_, stop_);
    std::vector<std::uint32_t> partners(person_count_, 0);
    for (const auto& pair : form_.pairs) {
      for (const VertexId person : pair) ++partners[person];
    }
    // For each time and side, how many meetings its people could have then.
    std::vector<std::array<std::uint64_t, 2>> seats(times_.size());
    std::vector<std::uint32_t> edges_then(times_.size(), 0);
    std::vector<Interval> own;
    for (VertexId person = 0; person < person_count_; ++person) {
      const std::uint32_t capacity = problem_.capacities[person];
      stop_.check(10 * graph.edges_at(person).size());
      own.clear();
      for (const EdgeId edge : graph.edges_at(person)) {
        const std::uint32_t time = time_of_edge_[edge];
        if (edges_then[time] == 0) own.push_back(times_[time]);
        if (edges_then[time]++ < capacity) ++seats[time][sides && (*sides)[person] ? 1 : 0];
      }
      for (const EdgeId edge : graph.edges_at(person)) edges_then[time_of_edge_[edge]] = 0;
      form_.most_meetings.push_back(
          std::min<std::uint64_t>({partners[person], problem_.meetings[person],
                                   capacity * most_in_a_row(own, problem_.gap)}));
    }
    const std::uint64_t tables =
        problem_.tables.value_or(std::numeric_limits<std::uint32_t>::max());
    for (const auto& [first, second] : seats)
      form_.most_pairs += std::min(tables, sides ? std::min(first, second) : first / 2);
    own = times_;
    form_.most_pairs = std::min(form_.most_pairs, tables * most_in_a_row(own, 0));
  }

  LocalSystemPtr rules_for(const Hypergraph& graph) const {
    std::vector<Interval> with_gap = times_;
    for (Interval& time : with_gap) time.end += problem_.gap;
    // A table needs no gap between two meetings.
    const IntervalsAt held = [&](VertexId vertex, EdgeId edge) {
      return std::span(&(vertex < person_count_ ? with_gap : times_)[time_of_edge_[edge]], 1);
    };
    std::vector<std::uint32_t> pair_of_edge;
    for (std::uint32_t pair = 0; pair < form_.pair_count(); ++pair)
      pair_of_edge.resize(form_.first_edges[pair + 1], pair);
    return all_of({timed_system(graph, held, problem_.capacities, stop_),
                   class_matroids(graph, pair_of_edge, 1, problem_.meetings, stop_)});
  }

  const ScheduleProblem& problem_;
  const Source& source_;
  Stop& stop_;
  VertexId person_count_;
  std::vector<Interval> times_;
  PairForm form_;
  Lists<VertexId> ends_;
  std::vector<Weight> weights_;
  std::vector<std::uint32_t> time_of_edge_;
};

}  // namespace

ScheduleSystem reduce(const ScheduleProblem& problem, const Source& source) {
  return ScheduleReduction(problem, source).run();
}

}  // namespace locis::detail

// Schedules: the heaviest set of meetings such that each pair meets at most once, nobody is in two
// meetings at a time, and there are enough tables.
//
// Graph   An edge for each pair and each time at which both are free. If the tables are limited,
//         they are one more vertex, which is a third end of every edge.
// Rule    A person has the timed rule of timed/timed.hpp, together with a laminar matroid: at most
//         one edge of each pair, and at most so many meetings in all. The tables have a timed rule
//         whose capacity is their number.
// Ratio   With slots and no gap, a person's rule is the intersection of two matroids, and so a
//         2-system. Without tables, any maximal set therefore has the ratio 4 (Lemma 17). With
//         tables, Theorem 24 applies to edges of three ends.
//
// Forgetting the times leaves a b-matching of the pairs. The core takes its first bound and its
// start from that; see core/forms/pair_form.hpp.
#pragma once

#include <vector>

#include "reductions/model/network_instance.hpp"
#include "reductions/model/schedule_problem.hpp"

namespace locis::detail {

struct ScheduleSystem {
  System system;
  PairForm pairs;
  std::vector<Interval> times;
  /// For each edge, the place of its time in `times`.
  std::vector<std::uint32_t> time_of_edge;
  /// Of each edge, if any is negative.
  std::vector<Weight> input_weights;
};

/// If the problem has tables, its last vertex stands for them.
ScheduleSystem reduce(const ScheduleProblem& problem, const Source& source);

/// The weight of a solution. Throws Violation.
Weight verify(const ScheduleProblem& problem, const Solution& solution);
/// When each meeting of a solution takes place. Throws Violation if one is no edge of the problem.
std::vector<Interval> times_of(const ScheduleProblem& problem, const Solution& solution);

struct Meeting {
  std::array<VertexId, 2> people;
  Interval time;
  /// From 1, or 0 if it has no table yet.
  std::uint32_t table = 0;
};

/// Gives each meeting one of so many tables, which must be enough at every time. A meeting keeps
/// the table that it has, and a host keeps one table, as far as that is possible. If the people
/// form two sides, `is_second` has the side of each.
void number_tables(std::vector<Meeting>& meetings, std::uint32_t table_count, VertexId person_count,
                   const std::optional<std::vector<bool>>& is_second);

class ScheduleInstance final : public NetworkInstance<ScheduleProblem> {
 public:
  ScheduleInstance(ScheduleProblem stated, const Source& source);

  const ScheduleProblem& stated() const { return problem_; }
  const std::vector<Interval>& possible_times() const { return reduced_.times; }
  std::vector<Meeting> meetings_of(EdgeSpan edges) const;

  std::string problem() const override { return "schedule"; }
  std::string cause_of_empty_solution() const override;
  const System& system() const override { return reduced_.system; }
  const PairForm* pair_form() const override { return &reduced_.pairs; }
  VertexId named_vertex_count() const override { return reduced_.pairs.person_count(); }
  std::span<const Weight> input_weights() const override { return reduced_.input_weights; }
  std::optional<std::int64_t> edge_time(EdgeId edge) const override;
  std::optional<std::string> edge_start(EdgeId edge) const override;
  std::optional<std::string> edge_end(EdgeId edge) const override;
  bool lists_pair(VertexId one, VertexId other) const override;
  std::optional<Lists<Interval>> held_times(const Solution& solution) const override;
  std::string spell_time(std::int64_t label) const override { return problem_.spell(label); }
  std::optional<double> seconds_per_label() const override {
    return problem_.scale.seconds_per_label();
  }
  Weight verify(const Solution& solution) const override {
    return detail::verify(problem_, solution);
  }
  RankLimit rank_limit() const override;

 private:
  /// Those of an edge's pair; if rows have times, only those of its time.
  std::vector<std::uint32_t> rows_of(EdgeSpan edges) const override;
  std::vector<std::uint32_t> tables_of(EdgeSpan edges,
                                       std::span<const std::uint32_t> earlier) const override;
  const Interval& time_of(EdgeId edge) const { return reduced_.times[reduced_.time_of_edge[edge]]; }

  ScheduleSystem reduced_;
};

}  // namespace locis::detail

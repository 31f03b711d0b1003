// Timed matching: the heaviest set of pairs such that no vertex has two of them at the same time.
//
// Graph   An edge for each pair of the network, which is present at all of that pair's time labels.
//         With --delta or --gamma there is an edge for each pair and label instead, which holds its
//         ends for that many labels.
// Rule    A vertex allows the sets in which no more edges than its capacity share a label. With
//         --gap, an edge also holds the labels of the gap after each of its times.
// Ratio   On a graph of degeneracy g, the paper gives a + 2g - 2 (Theorem 9) and a * g
//         (Theorem 11). The oracle's ratio a is 1 when every edge is one interval, and is measured
//         otherwise.
#pragma once

#include <memory>
#include <vector>

#include "locis/front_ends.hpp"
#include "reductions/model/network_instance.hpp"
#include "reductions/model/timed_problem.hpp"

namespace locis::detail {

struct TimedSystem {
  System system;
  /// The first label of each edge; empty if each pair is one edge.
  std::vector<std::int64_t> times;
  /// Of each edge, if any is negative.
  std::vector<Weight> input_weights;
};

TimedSystem reduce(const TimedProblem& network, const Source& source);

/// The weight of a solution. Throws Violation.
Weight verify(const TimedProblem& network, const Solution& solution);

/// When each edge of a solution holds its ends, in ascending order. Throws Violation if one is no
/// edge of the network.
Lists<Interval> held_labels(const TimedProblem& network, const Solution& solution);

class TimedInstance final : public NetworkInstance<TimedProblem> {
 public:
  TimedInstance(TimedProblem network, const Source& source)
      : NetworkInstance(std::move(network)), reduced_(reduce(problem_, source)) {}

  std::string problem() const override { return "timed"; }
  std::string cause_of_empty_solution() const override;
  /// Nearly every edge may be chosen, and then the check is as much work as the reduction.
  double finishing_seconds(double reading_seconds) const override { return 1.2 * reading_seconds; }
  std::optional<Lists<Interval>> held_times(const Solution& solution) const override {
    return held_labels(problem_, solution);
  }
  std::int64_t gap() const override { return problem_.gap; }
  std::string spell_time(std::int64_t label) const override { return problem_.scale.spell(label); }
  std::optional<double> seconds_per_label() const override {
    return problem_.scale.seconds_per_label();
  }
  const System& system() const override { return reduced_.system; }
  std::span<const Weight> input_weights() const override { return reduced_.input_weights; }
  std::optional<std::int64_t> edge_time(EdgeId edge) const override {
    return reduced_.times.empty() ? std::nullopt : std::optional(reduced_.times[edge]);
  }
  Weight verify(const Solution& solution) const override {
    return detail::verify(problem_, solution);
  }
  RankLimit rank_limit() const override;

 private:
  /// Those of an edge's pair; with --delta or --gamma, only where they hold a label that it needs.
  std::vector<std::uint32_t> rows_of(EdgeSpan edges) const override;

  TimedSystem reduced_;
};

}  // namespace locis::detail

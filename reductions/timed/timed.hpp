// The front end for timed matching: its four steps, and the instance that joins them.
#pragma once

#include <memory>
#include <vector>

#include "locis/front_ends.hpp"
#include "reductions/io/bytes/lines.hpp"
#include "reductions/model/system_instance.hpp"
#include "reductions/model/timed_problem.hpp"

namespace locis::detail {

TemporalNetwork read_problem(LineReader& lines, const TimedSettings& settings);

struct TimedSystem {
  System system;
  /// The first label of each edge; empty if each pair is one edge.
  std::vector<std::int64_t> times;
  /// Of each edge, if any is negative.
  std::vector<Weight> input_weights;
};

/// As in the paper: the network's graph, where a vertex allows the edges of which no more than its
/// capacity share a label.
TimedSystem reduce(const TemporalNetwork& network, const LineReader& source);

/// The weight of a solution. Throws Violation.
Weight verify(const TemporalNetwork& network, const Solution& solution);

/// When each edge of a solution holds its ends, in ascending order. Throws Violation if one is no
/// edge of the network.
Lists<Interval> held_labels(const TemporalNetwork& network, const Solution& solution);

class TimedInstance final : public SystemInstance {
 public:
  TimedInstance(LineReader& lines, const TimedSettings& settings)
      : network_(read_problem(lines, settings)), reduced_(reduce(network_, lines)) {}

  std::string problem() const override { return "timed"; }
  /// Nearly every edge may be chosen, and then the check is as much work as the reduction.
  double finishing_seconds(double reading_seconds) const override { return 1.2 * reading_seconds; }
  std::optional<Lists<Interval>> held_times(const Solution& solution) const override {
    return held_labels(network_, solution);
  }
  std::optional<std::uint32_t> capacity(VertexId vertex) const override {
    return network_.capacities[vertex];
  }
  std::string spell_time(std::int64_t label) const override { return network_.scale.spell(label); }
  std::optional<double> seconds_per_label() const override {
    return network_.scale.seconds_per_label();
  }
  const KeptRows* kept_rows() const override {
    return network_.kept_rows ? &*network_.kept_rows : nullptr;
  }
  const System& system() const override { return reduced_.system; }
  int weight_places() const override { return network_.weight_places; }
  std::string vertex_name(VertexId vertex) const override {
    return std::string(network_.names[vertex]);
  }
  std::optional<std::string> vertex_label(VertexId vertex) const override {
    return network_.labels_of_names.of(network_.names[vertex]);
  }
  bool is_on_second_side(VertexId vertex) const override {
    return network_.names.is_on_second_side(vertex);
  }
  std::vector<std::string> end_headers() const override { return network_.end_headers; }
  std::span<const Weight> input_weights() const override { return reduced_.input_weights; }
  std::optional<std::int64_t> edge_time(EdgeId edge) const override {
    return reduced_.times.empty() ? std::nullopt : std::optional(reduced_.times[edge]);
  }
  Weight verify(const Solution& solution) const override {
    return detail::verify(network_, solution);
  }
  RankLimit rank_limit() const override;

 private:
  /// Those of an edge's pair; with --delta or --gamma, only where they hold a label that it needs.
  std::vector<std::uint32_t> rows_of(EdgeSpan edges) const override;

  TemporalNetwork network_;
  TimedSystem reduced_;
};

std::unique_ptr<TimedInstance> read_timed(const Input& input, const TimedSettings& settings,
                                          Reading& reading);

}  // namespace locis::detail

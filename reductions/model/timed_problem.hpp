// Timed matching as the input states it: the rows of the table, with their times as labels.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "locis/local_system.hpp"
#include "reductions/io/tables/kept_rows.hpp"
#include "reductions/model/times/time_scale.hpp"
#include "reductions/model/values/vertex_names.hpp"

namespace locis::detail {

/// What an edge is, and what it weighs.
struct TimedRules {
  /// 0 if each pair is one edge. Else each (pair, label) is, and holds its ends this long.
  std::int64_t hold = 0;
  /// The labels in a row at which the pair of such an edge must be present.
  std::int64_t presence = 1;
  bool weigh_by_labels = false;
};

/// Holds no loop and no empty interval.
struct TemporalNetwork {
  TimedRules rules;
  VertexNames names;
  VertexLabels labels_of_names;
  /// What a table's header calls the columns of the ends.
  std::vector<std::string> end_headers;
  /// For each row; the lower number first.
  EndPairs pairs;
  std::vector<std::int64_t> starts;
  /// Empty for contacts, which last one label.
  std::vector<std::int64_t> ends;
  /// Empty without a weight column. They may be negative.
  std::vector<Weight> weights;
  int weight_places = 0;
  /// The most edges that each vertex has at one time.
  std::vector<std::uint32_t> capacities;
  TimeScale scale;
  std::optional<KeptRows> kept_rows;

  std::uint32_t row_count() const { return static_cast<std::uint32_t>(pairs.size()); }
  Interval labels(std::uint32_t row) const {
    return {starts[row], ends.empty() ? starts[row] + 1 : ends[row]};
  }
};

}  // namespace locis::detail

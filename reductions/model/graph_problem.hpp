// A graph or hypergraph as its file states it, whatever the format.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "reductions/io/tables/kept_rows.hpp"
#include "reductions/model/values/vertex_names.hpp"

namespace locis::detail {

/// A row is an entry of `pairs`, or of `hyperedges` if those are given. Repeats are still there.
struct GraphFile {
  VertexNames names;
  VertexLabels labels;
  /// What a table's header calls the columns of the ends.
  std::vector<std::string> end_headers;
  /// In the file's direction, without loops.
  EndPairs pairs;
  std::optional<Lists<VertexId>> hyperedges;
  /// Empty if hyperedges go by their numbers from 1.
  NameTable edge_ids;
  /// For each row; empty unless weights count. They may be negative.
  std::vector<Weight> weights;
  int weight_places = 0;
  /// For each vertex.
  std::vector<std::uint32_t> capacities;
  /// Likewise, or empty if all are 0.
  std::vector<std::uint32_t> minimums;
  /// Sorted and distinct, each with its lower end first.
  EndPairs required;
  EndPairs forbidden;
  bool minimizes = false;
  bool wants_most_edges = false;

  /// The most edges of one class at their first end. Without it, rows have no class.
  std::optional<std::uint32_t> per_class;
  std::vector<std::uint32_t> classes;
  NameTable class_names;

  std::optional<KeptRows> kept_rows;

  Weight weight(std::size_t row) const { return weights.empty() ? 1 : weights[row]; }
  /// More is better.
  Weight gain(std::size_t row) const { return minimizes ? -weight(row) : weight(row); }
  bool is_assignment() const {
    return !minimums.empty() || !required.empty() || !forbidden.empty() || minimizes ||
           wants_most_edges;
  }
};

}  // namespace locis::detail

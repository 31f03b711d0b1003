// A graph or hypergraph as its file states it, whatever the format.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

#include "reductions/input/names.hpp"

namespace locis::detail {

/// With two sides, the same name may stand on both. The second side is numbered after the first.
struct VertexNames {
  bool two_sided = false;
  NameTable first;
  NameTable second;

  VertexId count() const { return first.size() + second.size(); }
  bool is_on_second_side(VertexId vertex) const { return vertex >= first.size(); }
  std::string_view operator[](VertexId vertex) const {
    return is_on_second_side(vertex) ? second[vertex - first.size()] : first[vertex];
  }
  /// The vertex that a name means in the first column, or in the second.
  std::optional<VertexId> find(std::string_view name, bool in_second_column) const {
    if (!two_sided || !in_second_column) return first.find(name);
    const auto number = second.find(name);
    return number ? std::optional(first.size() + *number) : std::nullopt;
  }
};

/// A row is an entry of `pairs`, or of `hyperedges` if those are given. Repeats are still there.
struct GraphFile {
  VertexNames names;
  /// In the file's direction, without loops.
  std::vector<std::array<VertexId, 2>> pairs;
  std::optional<Lists<VertexId>> hyperedges;
  /// For each row; empty unless weights count.
  std::vector<Weight> weights;
  int weight_places = 0;
  /// For each vertex.
  std::vector<std::uint32_t> capacities;

  /// The most edges of one class at their first end. Without it, rows have no class.
  std::optional<std::uint32_t> per_class;
  std::vector<std::uint32_t> classes;
  NameTable class_names;

  Weight weight(std::size_t row) const { return weights.empty() ? 1 : weights[row]; }
};

}  // namespace locis::detail

// What a Network holds. Every reader fills this, whether its input is a file or a table in memory,
// and so does Network::add_edge.
#pragma once

#include <memory>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "core/support/lists.hpp"
#include "locis/problem.hpp"
#include "reductions/model/times/row_times.hpp"
#include "reductions/model/values/decimal.hpp"
#include "reductions/model/values/text.hpp"
#include "reductions/model/values/vertex_names.hpp"
#include "reductions/model/values/weight_scale.hpp"

namespace locis::detail {

/// Gives the input's own rows for a solution. By default those are just the rows' numbers.
class KeptRows {
 public:
  virtual ~KeptRows() = default;
  /// `rows` count from 0, and ascend.
  virtual InputRows select(std::span<const std::uint32_t> rows) const;
};

/// A row is an entry of `pairs`, or of `hyperedges` if those are given. The rows are as the input
/// states them, with loops and repeats. A column that the input lacks is empty.
struct NetworkData {
  VertexNames names;
  /// In a network with two sides, the vertices that were declared without one.
  NameTable without_side;
  /// The input declares far more vertices than its edges touch, and `names` has only those in use.
  bool omits_vertices = false;
  VertexLabels labels;
  /// What a table's header calls the columns of the ends.
  std::vector<std::string> end_headers;
  std::string weight_header;

  /// A second end counts within its own side.
  EndPairs pairs;
  std::optional<Lists<VertexId>> hyperedges;
  /// Empty if hyperedges go by their numbers from 1.
  NameTable edge_ids;
  DecimalColumn given_weights;
  RowTimes times;
  std::vector<std::uint32_t> classes;
  NameTable class_names;

  /// Null unless the rows were asked for.
  std::shared_ptr<const KeptRows> kept_rows;
  /// What `read_network` had to say.
  Remarks remarks;

  std::size_t edge_count() const { return hyperedges ? hyperedges->size() : pairs.size(); }
  /// Gives a graph of one side two, so that a name in both columns becomes two vertices.
  void part_sides(Stop& stop);
  /// Turns the pairs of a graph of one side into hyperedges.
  void make_hypergraph();
  /// Sorts the ends, and counts one that repeats once.
  void add_hyperedge(std::vector<VertexId>& ends);
};

/// What the problems of b-matching and of timed matching share. The second side is numbered after
/// the first, the weights are integers, and loops are gone.
struct NetworkProblem : NetworkData {
  NetworkProblem() = default;
  explicit NetworkProblem(NetworkData network) : NetworkData(std::move(network)) {}

  /// For each row; empty unless weights count. They may be negative.
  std::vector<Weight> weights;
  WeightScale weight_scale;
  /// For each vertex, the most edges that it has; in timed matching, at one time.
  std::vector<std::uint32_t> capacities;
  /// With `kept_rows`, the place that each row had before any was dropped.
  std::vector<std::uint32_t> first_places;

  /// Drops the loops and the rows that `is_dropped`, also from the `further` columns.
  template <class IsDropped, class... Columns>
  void drop_rows(const Source& source, const IsDropped& is_dropped, Columns&... further) {
    if (kept_rows) first_places = all_below(static_cast<std::uint32_t>(edge_count()));
    if (hyperedges) return;
    const auto for_each_column = [&](const auto& act) {
      const auto unless_empty = [&](auto&... column) {
        ((column.empty() ? void() : act(column)), ...);
      };
      unless_empty(pairs, weights, classes, first_places, further...);
    };
    std::size_t kept = 0;
    std::size_t loops = 0;
    for (std::size_t row = 0; row < pairs.size(); ++row) {
      source.reading().stop.check();
      const bool is_loop = pairs[row][0] == pairs[row][1];
      loops += is_loop ? 1 : 0;
      if (is_loop || is_dropped(row)) continue;
      if (kept < row) for_each_column([&](auto& column) { column[kept] = column[row]; });
      ++kept;
    }
    for_each_column([&](auto& column) { column.resize(kept); });
    if (loops > 0) source.note("dropped " + counted(loops, "loop"));
  }
};

}  // namespace locis::detail

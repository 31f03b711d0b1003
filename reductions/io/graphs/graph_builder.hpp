// Collects what the reader of any graph format finds, within the limits.
#pragma once

#include <string_view>

#include "locis/front_ends.hpp"
#include "reductions/io/graphs/attributes.hpp"
#include "reductions/io/tables/columns.hpp"
#include "reductions/model/graph_problem.hpp"
#include "reductions/model/values/decimal.hpp"
#include "reductions/model/values/pair_queue.hpp"

namespace locis::detail {

/// A file either names its vertices or numbers them from 1. Add an edge first, then its weight and
/// class if they are wanted.
class GraphBuilder {
 public:
  /// What an edge with no weight means in a format.
  enum class Unweighted { weighs_one, is_doubtful };

  GraphBuilder(const LineReader& source, const GraphSettings& settings, bool with_classes);

  const ColumnChoice& columns() const { return columns_; }
  const TableSettings& table_settings() const { return settings_.table; }
  bool has_guessed_format() const { return settings_.format.empty(); }
  bool wants_weights() const { return wants_weights_; }
  bool wants_classes() const { return wants_classes_; }
  bool was_asked_for_sides() const { return settings_.bipartite; }
  bool is_two_sided() const { return graph_.names.two_sided; }
  void make_two_sided() { graph_.names.two_sided = true; }

  void add_vertex(std::string_view name);
  void add_label(std::string_view name, std::string_view label) { graph_.labels.set(name, label); }
  void add_edge(std::string_view first, std::string_view second);
  void add_hyperedge(const std::vector<std::string_view>& names);

  /// For a format that has neither columns nor attributes.
  void refuse_columns_and_classes() const;

  /// The numbers that the first and the second end can have. Nothing is allocated for them yet.
  /// Fails if the settings need names or classes, or weights where the file has none.
  void declare_numbers(std::uint64_t first_count, std::uint64_t second_count, bool has_weights);
  void add_edge(VertexId first, VertexId second);
  /// Ends that repeat count once.
  void add_hyperedge(std::vector<VertexId>& ends);
  void begin_hyperedges();

  /// Fails unless the text is a number.
  Decimal parse_weight(std::string_view text, std::uint64_t line) const;
  void add_weight(const Decimal& weight) { weights_.push(weight); }
  void add_weight(std::string_view text) { add_weight(parse_weight(text, source_.line_number())); }
  void add_class(std::string_view name) { graph_.classes.push_back(graph_.class_names.add(name)); }

  /// The weights and classes are then attributes, which each edge is given in their place.
  void use_attributes(Unweighted unweighted);
  void add_attributes(const Attributes& attributes, std::uint64_t line);

  /// For the reader of a table, which then adds each row beside its edge.
  std::optional<KeptRows>& begin_rows(const TableReader& table) {
    return graph_.kept_rows = KeptRows::if_wanted(table, settings_.table);
  }

  /// Second ends still count within their side.
  GraphFile& so_far();
  /// Without capacities.
  GraphFile finish();

 private:
  void number_named_edges();
  void take_attributes();
  int sides_with_minimums() const;
  void keep_vertices_without_side();
  void name_numbered_vertices();
  void drop_loops();

  const LineReader& source_;
  const GraphSettings& settings_;
  const Limits& limits_;
  ColumnChoice columns_;
  bool wants_weights_;
  bool wants_classes_;
  GraphFile graph_;
  NameTable without_side_;  // the declared nodes of a graph with two sides
  PairQueue named_;
  DecimalColumn weights_;
  std::optional<std::array<VertexId, 2>> declared_;
  Unweighted unweighted_ = Unweighted::is_doubtful;
  std::optional<AttributeColumn> weight_attribute_;
  std::optional<AttributeColumn> class_attribute_;
};

}  // namespace locis::detail

// Collects what the reader of any graph format finds, within the limits.
#pragma once

#include <string_view>

#include "reductions/io/graphs/attributes.hpp"
#include "reductions/io/graphs/schema.hpp"
#include "reductions/model/node_sides.hpp"
#include "reductions/model/values/decimal.hpp"
#include "reductions/model/values/pair_queue.hpp"

namespace locis::detail {

/// A file either names its vertices or numbers them from 1. Add an edge first, then its weight and
/// class if they are wanted.
class GraphBuilder {
 public:
  /// What an edge with no weight means in a format.
  enum class Unweighted { weighs_one, is_doubtful };

  GraphBuilder(const Source& source, const Schema& schema);

  bool wants_weights() const { return schema_.has_weights; }
  bool is_two_sided() const { return graph_.names.two_sided; }
  void make_two_sided() { graph_.names.two_sided = true; }

  /// For a format in which a node is one vertex at either end of an edge. If the schema has two
  /// sides, `finish` then places the nodes on them.
  void begin_nodes();
  void declare_side(std::string_view name, std::string_view side) {
    if (sides_) sides_->declare(name, side);
  }
  /// For numbered vertices: these many come first, and the others are the second side.
  void declare_first_side(std::uint64_t count) { first_side_count_ = count; }
  void mark_directed() {
    if (sides_) sides_->is_directed = true;
  }

  /// Takes its label and its side from the attributes.
  void add_node(std::string_view name, const Attributes& attributes = {});
  void add_label(std::string_view name, std::string_view label) { graph_.labels.set(name, label); }
  void add_edge(std::string_view first, std::string_view second);
  void add_hyperedge(const std::vector<std::string_view>& names);

  /// The numbers that the first and the second end can have. Nothing is allocated for them yet.
  /// Fails if the schema needs weights where the file has none.
  void declare_numbers(std::uint64_t first_count, std::uint64_t second_count, bool has_weights);
  void add_edge(VertexId first, VertexId second);
  /// Ends that repeat count once.
  void add_hyperedge(std::vector<VertexId>& ends);
  void begin_hyperedges();

  /// Fails unless the text is a number.
  Decimal parse_weight(std::string_view text, std::uint64_t line) const;
  void add_weight(const Decimal& weight) { graph_.given_weights.push(weight); }
  void add_weight(std::string_view text) { add_weight(parse_weight(text, source_.line_number())); }
  void add_class(std::string_view name) { graph_.classes.push_back(graph_.class_names.add(name)); }

  /// The weights and classes are then attributes, which each edge is given in their place.
  void use_attributes(Unweighted unweighted);
  void add_attributes(const Attributes& attributes, std::uint64_t line);

  /// For what a reader fills in by itself, such as times.
  NetworkData& so_far();
  NetworkData finish();

 private:
  void number_named_edges();
  void take_attributes();
  void name_numbered_vertices();

  const Source& source_;
  const Schema& schema_;
  const Limits& limits_;
  NetworkData graph_;
  PairQueue named_;
  std::optional<NodeSides> sides_;
  std::uint64_t first_side_count_ = 0;
  std::optional<std::array<VertexId, 2>> declared_;
  Unweighted unweighted_ = Unweighted::is_doubtful;
  std::optional<AttributeColumn> weight_attribute_;
  std::optional<AttributeColumn> class_attribute_;
};

}  // namespace locis::detail

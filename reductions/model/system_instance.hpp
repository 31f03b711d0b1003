#pragma once

#include <span>
#include <vector>

#include "core/forms/pair_form.hpp"
#include "reductions/model/instance.hpp"

namespace locis::detail {

/// No solution has more of these distinct edges of the vertex. It is exact on two edges, and on any
/// row of the vertex.
using RankLimit = std::function<std::uint32_t(VertexId vertex, EdgeSpan edges)>;

struct Demands;
class CapacityGraph;

/// Two causes of an empty solution.
inline constexpr const char* kOnlyMinimizes =
    "--minimize asks for no edge without --minimum, --perfect or --most-edges";
inline constexpr const char* kNoPositiveWeight = "no edge weighs more than 0";

/// An instance whose answer is a set of edges.
class SystemInstance : public Instance {
 public:
  virtual const System& system() const = 0;

  /// Null unless its edges are pairs at possible times.
  virtual const PairForm* pair_form() const { return nullptr; }

  /// The vertices of the input come first. A later one only holds a rule, as the tables do in a
  /// schedule, and is the last end of its edges.
  virtual VertexId named_vertex_count() const { return system().graph().vertex_count(); }
  std::span<const VertexId> named_ends(EdgeId edge) const;
  virtual std::string vertex_name(VertexId vertex) const = 0;
  /// Either all vertices have one or none has.
  virtual std::optional<std::string> vertex_label(VertexId /*vertex*/) const {
    return std::nullopt;
  }
  /// What the header of a table calls the columns of the ends.
  virtual std::vector<std::string> end_headers() const { return {}; }
  /// Whether it belongs to a second column that names vertices of its own.
  virtual bool is_on_second_side(VertexId /*vertex*/) const { return false; }
  NamedCertificate::Vertex named(VertexId vertex) const {
    return {vertex_name(vertex), is_on_second_side(vertex)};
  }
  virtual std::optional<std::string> edge_id(EdgeId /*edge*/) const { return std::nullopt; }
  virtual std::optional<std::int64_t> edge_time(EdgeId /*edge*/) const { return std::nullopt; }
  /// When the edge begins and ends, as the input would write it.
  virtual std::optional<std::string> edge_start(EdgeId edge) const {
    const std::optional<std::int64_t> time = edge_time(edge);
    return time ? std::optional(spell_time(*time)) : std::nullopt;
  }
  virtual std::optional<std::string> edge_end(EdgeId /*edge*/) const { return std::nullopt; }
  /// Whether the input lists this pair, even if it has no edge.
  virtual bool lists_pair(VertexId /*one*/, VertexId /*other*/) const { return false; }

  /// In the system, an edge of negative weight weighs 0. If there is one, these are the true
  /// weights of all edges.
  virtual std::span<const Weight> input_weights() const { return {}; }
  Weight input_weight(EdgeId edge) const {
    return input_weights().empty() ? system().graph().weight(edge) : input_weights()[edge];
  }
  /// So that a set weighs in the input what it does in the system.
  void drop_negative_edges(std::vector<EdgeId>& edges) const;

  /// The most edges at the vertex, in a temporal problem at one time; nothing if its rule is not
  /// of that kind.
  virtual std::optional<std::uint32_t> capacity(VertexId /*vertex*/) const { return std::nullopt; }
  /// In a temporal problem, when each edge of a solution holds its ends, in ascending order. Throws
  /// Violation for an edge that the input lacks.
  virtual std::optional<Lists<Interval>> held_times(const Solution& /*solution*/) const {
    return std::nullopt;
  }
  /// For how many labels an edge goes on holding its ends after each of those times.
  virtual std::int64_t gap() const { return 0; }
  /// When the label begins, as the input would write it.
  virtual std::string spell_time(std::int64_t label) const { return std::to_string(label); }
  /// Nothing unless labels are equal spans on a clock.
  virtual std::optional<double> seconds_per_label() const { return std::nullopt; }

  /// Null if it has none. The system holds only the rules.
  virtual const Demands* demands() const { return nullptr; }
  virtual const SystemInstance& without_demands() const { return *this; }
  /// Null unless it is a graph in which each vertex has a capacity for all its edges.
  virtual const CapacityGraph* as_capacity_graph() const { return nullptr; }

  /// The edges by their names, with the ends in the system's order.
  Solution lift(EdgeSpan edges) const;
  /// The same, with their times spelled out.
  Solution lift_with_times(EdgeSpan edges) const;
  /// Gives the answer these edges, in the input's own terms. `earlier_tables` may have for each
  /// edge the table that it had in an earlier plan, or 0.
  void set_solution(EdgeSpan edges, Answer& answer,
                    std::span<const std::uint32_t> earlier_tables = {}) const;
  /// Checks any solution, ours or not, against the input as it was read, without the system.
  /// Returns its weight in the system's units. Throws Violation.
  virtual Weight verify(const Solution& solution) const = 0;

  /// For certificates. Like `verify`, it answers from the input and not from the local systems.
  virtual RankLimit rank_limit() const = 0;
  /// That limit for the first 1, 2, ... of the edges, if one pass gives them all; else nothing.
  virtual std::vector<std::uint32_t> prefix_rank_limits(VertexId /*vertex*/,
                                                        EdgeSpan /*edges*/) const {
    return {};
  }

  std::string cause_of_empty_solution() const override;
  Answer solve(const Options& options, const Start& start, Stop& stop) const override;

  /// An answer with all that a result says of the run, and nothing of its solution or bound. The
  /// result is of `solved`.
  Answer answer_of_run(const SystemInstance& solved, Result& result, const Options& options) const;

 private:
  /// The table of each edge, or nothing if the instance has no tables.
  virtual std::vector<std::uint32_t> tables_of(EdgeSpan /*edges*/,
                                               std::span<const std::uint32_t> /*earlier*/) const {
    return {};
  }
  /// The input's own rows that belong to the edges, if the instance keeps them.
  virtual std::optional<InputRows> input_rows(EdgeSpan /*edges*/) const { return std::nullopt; }
  std::variant<const SystemInstance*, const FormulaInstance*> form() const final { return this; }
};

}  // namespace locis::detail

// The front end for b-matching: its four steps, and the instance that joins them. With classes on
// the edges, it also serves `locis matchoid`.
#pragma once

#include <memory>
#include <vector>

#include "locis/front_ends.hpp"
#include "reductions/io/bytes/lines.hpp"
#include "reductions/model/graph_problem.hpp"
#include "reductions/model/system_instance.hpp"

namespace locis::detail {

/// With `per_class`, each edge must have a class.
GraphFile read_problem(LineReader& lines, const GraphSettings& settings,
                       std::optional<std::uint32_t> per_class);

struct GraphSystem {
  System system;
  /// For each edge; empty without classes.
  std::vector<std::uint32_t> classes;
  /// Of each edge, if any is negative.
  std::vector<Weight> input_weights;
};

/// The row that stands for each pair: the first of its best. Nothing for a hypergraph.
std::vector<std::uint32_t> merge_repeats(const GraphFile& file, const LineReader& source);
/// In a graph, the `rows` become the edges. The system holds the capacities and classes.
GraphSystem reduce(const GraphFile& file, const std::vector<std::uint32_t>& rows, Stop& stop);

/// The weight of a solution. Throws Violation.
Weight verify(const GraphFile& file, const Solution& solution);

class GraphInstance : public SystemInstance {
 public:
  GraphInstance(GraphFile file, const std::vector<std::uint32_t>& rows, Stop& stop)
      : file_(std::move(file)), reduced_(reduce(file_, rows, stop)) {
    if (file_.kept_rows) row_of_edge_ = rows;
  }

  std::string problem() const override { return file_.per_class ? "matchoid" : "bmatch"; }
  const System& system() const override { return reduced_.system; }
  int weight_places() const override { return file_.weight_places; }
  std::string vertex_name(VertexId vertex) const override {
    return std::string(file_.names[vertex]);
  }
  std::optional<std::string> vertex_label(VertexId vertex) const override {
    return file_.labels.of(file_.names[vertex]);
  }
  std::vector<std::string> end_headers() const override { return file_.end_headers; }
  std::span<const Weight> input_weights() const override { return reduced_.input_weights; }
  bool is_on_second_side(VertexId vertex) const override {
    return file_.names.is_on_second_side(vertex);
  }
  std::optional<std::string> edge_id(EdgeId edge) const override {
    if (edge < file_.edge_ids.size()) return std::string(file_.edge_ids[edge]);
    return file_.hyperedges ? std::optional(std::to_string(edge + 1)) : std::nullopt;
  }
  std::optional<std::uint32_t> capacity(VertexId vertex) const override {
    return file_.capacities[vertex];
  }
  const KeptRows* kept_rows() const override {
    return file_.kept_rows ? &*file_.kept_rows : nullptr;
  }
  Weight verify(const Solution& solution) const override { return detail::verify(file_, solution); }
  RankLimit rank_limit() const override;
  std::vector<std::uint32_t> prefix_rank_limits(VertexId vertex, EdgeSpan edges) const override;

 protected:
  const GraphFile& file() const { return file_; }

 private:
  std::vector<std::uint32_t> rows_of(EdgeSpan edges) const override;

  GraphFile file_;
  GraphSystem reduced_;
  std::vector<std::uint32_t> row_of_edge_;  // of a graph whose rows are kept
};

std::unique_ptr<GraphInstance> read_graph(LineReader& lines, const GraphSettings& settings,
                                          std::optional<std::uint32_t> per_class);
std::unique_ptr<GraphInstance> read_bmatch(const Input& input, const GraphSettings& settings,
                                           Reading& reading);

}  // namespace locis::detail

// General systems: the heaviest set of edges that is independent at every vertex.
//
// Graph   The hypergraph that the system file lists.
// Rule    Each vertex has the local system that the file states: one of six matroids, a timed rule,
//         or a list of maximal sets. caller_rules.hpp takes the local systems from a program.
// Ratio   This is the paper's own model, so all of its theorems apply; see docs/algorithms.md.
#pragma once

#include <memory>

#include "locis/front_ends.hpp"
#include "reductions/model/system_file.hpp"
#include "reductions/model/system_instance.hpp"

namespace locis::detail {

/// Fails if the sets of a vertex cross.
System reduce(const SystemFile& file, const Source& source);

/// The weight of a solution. Throws Violation.
Weight verify(const SystemFile& file, const Solution& solution);

/// No independent subset of these edges of the vertex is larger. It is their number exactly if
/// they are independent, and their rank for every type but timed.
std::uint32_t rank_limit(const SystemFile& file, VertexId vertex, EdgeSpan edges);
/// The rank of the first 1, 2, ... of the edges; nothing for the type timed.
std::vector<std::uint32_t> prefix_ranks(const SystemFile& file, VertexId vertex, EdgeSpan edges);
/// About the most that `verify` needs for linear rules, the only ones that take cubic time.
double seconds_to_check_vectors(const SystemFile& file);

class SystemFileInstance final : public SystemInstance {
 public:
  SystemFileInstance(SystemFile file, bool only_matroids, const Source& source)
      : only_matroids_(only_matroids), file_(std::move(file)), system_(reduce(file_, source)) {}

  std::string problem() const override { return only_matroids_ ? "matchoid" : "system"; }
  const System& system() const override { return system_; }
  WeightScale weight_scale() const override { return file_.weight_scale; }
  std::string vertex_name(VertexId vertex) const override {
    return std::string(file_.vertex_names[vertex]);
  }
  std::optional<std::string> edge_id(EdgeId edge) const override {
    return std::string(file_.edge_ids[edge]);
  }
  std::span<const Weight> input_weights() const override { return file_.input_weights; }
  Weight verify(const Solution& solution) const override { return detail::verify(file_, solution); }
  RankLimit rank_limit() const override {
    return [this](VertexId vertex, EdgeSpan edges) {
      return detail::rank_limit(file_, vertex, edges);
    };
  }

  std::vector<std::uint32_t> prefix_rank_limits(VertexId vertex, EdgeSpan edges) const override {
    return prefix_ranks(file_, vertex, edges);
  }
  double finishing_seconds(double reading_seconds) const override {
    return reading_seconds + seconds_to_check_vectors(file_);
  }
  const SystemFile& file() const { return file_; }

 private:
  bool only_matroids_;
  SystemFile file_;
  System system_;
};

}  // namespace locis::detail

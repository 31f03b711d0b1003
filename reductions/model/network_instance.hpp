#pragma once

#include "reductions/model/network_data.hpp"
#include "reductions/model/system_instance.hpp"

namespace locis::detail {

/// An instance whose vertices are those of a network.
template <class Problem>
class NetworkInstance : public SystemInstance {
 public:
  explicit NetworkInstance(Problem stated) : problem_(std::move(stated)) {}

  WeightScale weight_scale() const final { return problem_.weight_scale; }
  std::string vertex_name(VertexId vertex) const final {
    return std::string(problem_.names[vertex]);
  }
  std::optional<std::string> vertex_label(VertexId vertex) const final {
    return problem_.labels.of(problem_.names[vertex]);
  }
  bool is_on_second_side(VertexId vertex) const final {
    return problem_.names.is_on_second_side(vertex);
  }
  std::vector<std::string> end_headers() const final { return problem_.end_headers; }
  std::optional<std::uint32_t> capacity(VertexId vertex) const final {
    return problem_.capacities[vertex];
  }
  bool keeps_rows() const final { return problem_.kept_rows != nullptr; }

 protected:
  Problem problem_;

 private:
  /// The rows of the problem that belong to the edges, in ascending order.
  virtual std::vector<std::uint32_t> rows_of(EdgeSpan edges) const = 0;

  std::optional<InputRows> input_rows(EdgeSpan edges) const final {
    if (!keeps_rows()) return std::nullopt;
    std::vector<std::uint32_t> rows = rows_of(edges);
    for (std::uint32_t& row : rows) row = problem_.first_places[row];
    return problem_.kept_rows->select(rows);
  }
};

}  // namespace locis::detail

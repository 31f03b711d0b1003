// Finds an instance's vertices and edges by the names that an answer gives them.
#pragma once

#include <optional>
#include <string>

#include "reductions/model/system_instance.hpp"
#include "reductions/model/values/names.hpp"

namespace locis::detail {

/// Each throws Violation for what the input lacks.
class NameIndex {
 public:
  explicit NameIndex(const SystemInstance& instance);

  VertexId vertex(const NamedCertificate::Vertex& named) const;
  std::vector<EdgeId> edges(const Solution& named) const;

 private:
  std::optional<VertexId> find_vertex(std::string_view name, bool on_second_side) const;
  /// These two give kNone for an edge that the input lacks.
  std::vector<EdgeId> edges_by_id(const Solution& named) const;
  std::vector<EdgeId> edges_by_ends(const Solution& named) const;

  const SystemInstance& instance_;
  NameTable vertices_;
  bool is_two_sided_ = false;
};

}  // namespace locis::detail

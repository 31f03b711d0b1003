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

  /// The rest throw nothing.
  std::optional<VertexId> find_vertex(std::string_view name, bool on_second_side) const;
  /// In ascending order, with kNone for a name that the input lacks. With `swapped`, the first end
  /// is looked up on the second side.
  std::vector<VertexId> ends_of(const Solution& named, std::size_t place,
                                bool swapped = false) const;
  /// For each entry, all edges that have its id, or else its ends. If the entry has a start or a
  /// time, only the edges at that time count.
  Lists<EdgeId> matching(const Solution& named, bool swapped = false) const;
  bool is_two_sided() const { return is_two_sided_; }

 private:
  bool names_by_id(const Solution& named) const;
  /// These two give kNone for an edge that the input lacks.
  std::vector<EdgeId> edges_by_id(const Solution& named) const;
  std::vector<EdgeId> edges_by_ends(const Solution& named) const;

  const SystemInstance& instance_;
  NameTable vertices_;
  bool is_two_sided_ = false;
};

}  // namespace locis::detail

// The base of local systems that are described vertex by vertex. One object holds the data of all
// its vertices in flat arrays, in blocks, and names an edge by its position among those of the
// vertex.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "core/support/index_sets.hpp"
#include "locis/local_system.hpp"

namespace locis::detail {

class ListedSystem : public LocalSystem {
 public:
  /// Makes a System refuse this local system on any other graph.
  void tie_to(const Hypergraph& graph) { graph_fingerprint_ = graph.fingerprint(); }
  bool applies_to(const Hypergraph& graph) const final {
    return !graph_fingerprint_ || graph.fingerprint() == *graph_fingerprint_;
  }

 protected:
  /// Gives the vertex the next block.
  void add_block(VertexId vertex) {
    if (vertex >= block_of_.size()) block_of_.resize(std::size_t{vertex} + 1, kNone);
    block_of_[vertex] = block_count_++;
  }
  std::uint32_t block_of(const Site& site) const { return block_of_[site.vertex]; }
  std::uint32_t block_count() const { return block_count_; }

 private:
  std::vector<std::uint32_t> block_of_;
  std::uint32_t block_count_ = 0;
  std::optional<std::uint64_t> graph_fingerprint_;
};

}  // namespace locis::detail

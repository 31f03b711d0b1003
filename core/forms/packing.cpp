#include "core/forms/packing.hpp"

namespace locis::detail {
namespace {

// Staggered long intervals have rows of quadratic size; such a system gets no packing form.
constexpr std::size_t kEntriesAlwaysAllowed = 10'000'000;
constexpr std::size_t kEntriesPerIncidence = 8;

class PackingSink final : public RowSink {
 public:
  PackingSink(Packing& packing, std::size_t most_entries, Stop& stop)
      : packing_(packing), most_entries_(most_entries), stop_(stop) {}

  bool add_row(EdgeSpan edges, std::uint32_t capacity) override {
    stop_.check(edges.size());
    if (edges.size() <= capacity) return true;
    if (packing_.rows.entries().size() + edges.size() > most_entries_) return false;
    packing_.add_row(edges, capacity);
    return true;
  }

 private:
  Packing& packing_;
  std::size_t most_entries_;
  Stop& stop_;
};

}  // namespace

std::optional<Packing> packing_form(const System& system, Stop& stop) {
  const Hypergraph& graph = system.graph();
  Packing packing;
  PackingSink sink(packing,
                   kEntriesAlwaysAllowed + kEntriesPerIncidence * graph.all_ends().entries().size(),
                   stop);
  for (VertexId vertex = 0; vertex < graph.vertex_count(); ++vertex) {
    stop.check(1 + graph.edges_at(vertex).size());
    if (graph.edges_at(vertex).empty()) continue;
    if (!system.local_system(vertex).write_rows(system.site(vertex), sink)) return std::nullopt;
    packing.row_vertices.resize(packing.row_count(), vertex);
  }
  packing.weights.resize(graph.edge_count());
  for (EdgeId edge = 0; edge < graph.edge_count(); ++edge) {
    packing.weights[edge] = graph.weight(edge);
  }
  return packing;
}

}  // namespace locis::detail

#include "reductions/model/system_file.hpp"

#include "reductions/model/values/weights.hpp"

namespace locis::detail {

SystemFile::SystemFile(NetworkData network, const Source& source)
    : edge_ids(std::move(network.edge_ids)) {
  network.names.number_second_side(network.pairs);
  network.make_hypergraph();
  vertex_names = std::move(network.names.first);
  for (VertexId vertex = 0; vertex < network.names.second.size(); ++vertex) {
    const std::string_view name = network.names.second[vertex];
    if (vertex_names.find(name))
      source.fail_at(0, "a system has no sides, so " + in_quotes(name) + " cannot be on both");
    vertex_names.add(name);
  }
  while (edge_ids.size() < network.edge_count()) edge_ids.add(std::to_string(edge_ids.size() + 1));
  ScaledWeights weights = scale_weights(network.given_weights, source);
  input_weights = lift_negative_weights(weights.units);
  weight_scale = weights.scale;
  graph = Hypergraph(vertex_names.size(), std::move(*network.hyperedges), std::move(weights.units));
}

void SystemFile::set_capacity(std::uint32_t capacity) {
  rules = {{RuleType::uniform, capacity}};
  rule_of_vertex.assign(graph.vertex_count(), 0);
}

}  // namespace locis::detail

#include "locis/hypergraph.hpp"

#include <algorithm>
#include <bit>
#include <string>

#include "core/support/lists.hpp"

namespace locis {
namespace {

[[noreturn]] void refuse(EdgeId edge, const std::string& cause) {
  throw Error("edge " + std::to_string(edge) + " " + cause);
}

std::uint64_t mixed_in(std::uint64_t hash, std::uint64_t number) {
  return (std::rotl(hash, 27) ^ number) * 0x9E37'79B9'7F4A'7C15;
}

}  // namespace

Hypergraph::Hypergraph(VertexId vertex_count, Lists<VertexId> ends, std::vector<Weight> weights)
    : ends_(std::move(ends)), weights_(std::move(weights)), fingerprint_(vertex_count) {
  if (!weights_.empty() && weights_.size() != edge_count()) {
    throw Error("there must be one weight for each edge");
  }
  for (EdgeId edge = 0; edge < edge_count(); ++edge) {
    if (ends_[edge].empty()) refuse(edge, "has no end");
    for (const VertexId end : ends_[edge]) {
      if (end >= vertex_count) refuse(edge, "has the unknown end " + std::to_string(end));
      fingerprint_ = mixed_in(fingerprint_, std::uint64_t{edge} << 32U | end);
    }
    if (weight(edge) < 0) refuse(edge, "has a negative weight");
    if (weight(edge) > kMaxTotalWeight - total_weight_) {
      throw Error("the weights add up to more than 2^61");
    }
    total_weight_ += weight(edge);
    is_graph_ = is_graph_ && ends_[edge].size() == 2;
  }
  if (std::ranges::all_of(weights_, [](Weight each) { return each == 1; })) {
    weights_ = std::vector<Weight>();
  }
  incident_ = detail::transpose(ends_, vertex_count);
  for (VertexId vertex = 0; vertex < vertex_count; ++vertex) {
    const auto edges = edges_at(vertex);
    if (const auto twice = std::ranges::adjacent_find(edges); twice != edges.end()) {
      refuse(*twice, "has the end " + std::to_string(vertex) + " twice");
    }
  }
}

Weight Hypergraph::weight_of(std::span<const EdgeId> edges) const {
  if (has_unit_weights()) return static_cast<Weight>(edges.size());
  Weight total = 0;
  for (const EdgeId edge : edges) total += weights_[edge];
  return total;
}

}  // namespace locis

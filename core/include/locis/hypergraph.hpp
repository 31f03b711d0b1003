#pragma once

#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <iterator>
#include <limits>
#include <span>
#include <utility>
#include <vector>

#include "locis/error.hpp"

namespace locis {

using VertexId = std::uint32_t;
using EdgeId = std::uint32_t;
using Weight = std::int64_t;

/// The most that the weights of one hypergraph may add up to.
inline constexpr Weight kMaxTotalWeight = Weight{1} << 61;

/// A sequence of lists in two flat arrays, with fewer than 2^32 entries in all.
template <class T>
class Lists {
 public:
  Lists() = default;
  Lists(std::initializer_list<std::initializer_list<T>> lists) {
    for (const auto& list : lists) add(list);
  }
  /// List i is entries[starts[i]] up to entries[starts[i + 1]]; starts[0] is 0.
  Lists(std::vector<std::uint32_t> starts, std::vector<T> entries)
      : starts_(std::move(starts)), entries_(std::move(entries)) {}

  void add(std::initializer_list<T> list) { add<std::initializer_list<T>>(list); }
  template <class Range>
  void add(const Range& list) {
    entries_.insert(entries_.end(), std::begin(list), std::end(list));
    close();
  }
  /// Builds a list entry by entry: `push` each, then `close`.
  void push(const T& entry) { entries_.push_back(entry); }
  void close() {
    if (entries_.size() >= std::numeric_limits<std::uint32_t>::max()) {
      throw Error("the instance has more than 2^32 entries");
    }
    starts_.push_back(static_cast<std::uint32_t>(entries_.size()));
  }
  void reserve(std::size_t lists, std::size_t entries) {
    starts_.reserve(lists + 1);
    entries_.reserve(entries);
  }

  std::uint32_t size() const { return static_cast<std::uint32_t>(starts_.size() - 1); }
  bool empty() const { return size() == 0; }
  std::span<const T> operator[](std::size_t list) const {
    return {entries_.data() + starts_[list], entries_.data() + starts_[list + 1]};
  }
  /// Where a list begins in `entries()`.
  std::uint32_t start(std::size_t list) const { return starts_[list]; }
  const std::vector<T>& entries() const { return entries_; }

 private:
  std::vector<std::uint32_t> starts_{0};
  std::vector<T> entries_;
};

/// Vertices 0, 1, ... and weighted edges 0, 1, ... with any number of ends. A graph is the case
/// of two ends. Parallel edges are allowed.
class Hypergraph {
 public:
  Hypergraph() = default;
  /// Without `weights`, every edge weighs 1. Throws Error if an edge has no end, an unknown end or
  /// the same end twice, or if a weight is negative or the total passes kMaxTotalWeight.
  Hypergraph(VertexId vertex_count, Lists<VertexId> ends, std::vector<Weight> weights = {});

  VertexId vertex_count() const { return incident_.size(); }
  EdgeId edge_count() const { return ends_.size(); }
  std::span<const VertexId> ends(EdgeId edge) const { return ends_[edge]; }
  /// In ascending order.
  std::span<const EdgeId> edges_at(VertexId vertex) const { return incident_[vertex]; }
  /// `ends` and `edges_at` as flat lists, for arrays that run parallel to them.
  const Lists<VertexId>& all_ends() const { return ends_; }
  const Lists<EdgeId>& all_edges_at() const { return incident_; }

  Weight weight(EdgeId edge) const { return weights_.empty() ? 1 : weights_[edge]; }
  Weight weight_of(std::span<const EdgeId> edges) const;
  Weight total_weight() const { return total_weight_; }
  bool has_unit_weights() const { return weights_.empty(); }
  /// True if every edge has exactly two ends.
  bool is_graph() const { return is_graph_; }
  /// A hash of the number of vertices and the ends of each edge. The weights play no part.
  std::uint64_t fingerprint() const { return fingerprint_; }

 private:
  Lists<VertexId> ends_;
  Lists<EdgeId> incident_;
  std::vector<Weight> weights_;  // empty when all are 1
  Weight total_weight_ = 0;
  bool is_graph_ = true;
  std::uint64_t fingerprint_ = 0;
};

}  // namespace locis

// The arcs that leave each node of a residual network, with the most promising ones in front.
//
// An arc's key is its cost less the potential of its head. Potentials only fall, so keys only rise,
// and a bound on the keys of the far arcs stays true. A search seldom gets as far as that bound, so
// it pays for about the square root of a large degree.
#pragma once

#include <algorithm>
#include <cassert>
#include <cmath>
#include <cstdint>
#include <memory>
#include <span>
#include <vector>

#include "core/run/tuning/matching.hpp"
#include "locis/hypergraph.hpp"

namespace locis::detail {

class ResidualArcs {
 public:
  using Node = std::uint32_t;
  struct Arc {
    Weight cost;
    Node head;
    EdgeId edge;
  };

  explicit ResidualArcs(std::size_t nodes) { lists_.reserve(nodes); }

  /// First add all nodes, each with the most arcs that it will have.
  void add_node(std::uint32_t room) {
    const auto near = static_cast<std::uint32_t>(tuning::kNearArcs * std::sqrt(room));
    lists_.push_back({total_room_, 0, 0, near});
    total_room_ += room;
  }
  void allocate() { arcs_ = std::make_unique_for_overwrite<Arc[]>(total_room_); }

  std::span<Arc> all(Node node) { return {arcs_.get() + lists_[node].first, lists_[node].size}; }
  std::span<Arc> near(Node node) { return all(node).first(lists_[node].near); }
  bool has_far(Node node) const { return lists_[node].near < lists_[node].size; }
  Weight least_far_key(Node node) const { return lists_[node].least_far_key; }

  /// It counts as near.
  void add(Node node, const Arc& arc) {
    List& list = lists_[node];
    Arc* const arcs = &arcs_[list.first];
    arcs[list.size] = arc;
    std::swap(arcs[list.size++], arcs[list.near++]);
  }

  Arc take(Node node, EdgeId edge) {
    List& list = lists_[node];
    const std::span<Arc> arcs = all(node);
    auto place = std::ranges::find(arcs, edge, &Arc::edge);
    const Arc taken = *place;
    if (place < arcs.begin() + list.near) {
      *place = arcs[--list.near];
      place = arcs.begin() + list.near;
    }
    *place = arcs[--list.size];
    return taken;
  }

  /// For a node that has no far arcs.
  template <class Predicate>
  void erase_if(Node node, const Predicate& is_erased) {
    assert(!has_far(node));
    lists_[node].near = lists_[node].size -= std::ranges::remove_if(all(node), is_erased).size();
  }

  /// Makes some near arcs far, if there are too many.
  template <class Key>
  void trim(Node node, const Key& key_of) {
    List& list = lists_[node];
    if (list.near <= 2 * list.wanted_near) return;
    const bool had_far = has_far(node);
    const std::span<Arc> arcs = near(node);
    const auto first_far = arcs.begin() + list.wanted_near;
    std::ranges::nth_element(arcs, first_far, {}, key_of);
    list.near = list.wanted_near;
    const Weight key = key_of(*first_far);
    list.least_far_key = had_far ? std::min(list.least_far_key, key) : key;
  }

  /// Chooses the near arcs anew.
  template <class Key>
  void refresh(Node node, const Key& key_of) {
    lists_[node].near = lists_[node].size;
    trim(node, key_of);
  }

 private:
  struct List {
    std::size_t first;
    std::uint32_t size;
    std::uint32_t near;
    std::uint32_t wanted_near;
    Weight least_far_key = 0;
  };

  std::vector<List> lists_;
  std::size_t total_room_ = 0;
  std::unique_ptr<Arc[]> arcs_;  // NOLINT(modernize-avoid-c-arrays): a vector would touch all pages
};

}  // namespace locis::detail

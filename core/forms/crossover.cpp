#include "core/forms/crossover.hpp"

#include <algorithm>
#include <iterator>
#include <utility>

#include "core/forms/closure.hpp"
#include "core/run/tuning/scheduler.hpp"
#include "core/support/index_sets.hpp"
#include "core/support/lists.hpp"

namespace locis::detail {
namespace {

/// Two solutions, and the choice between them as a closure. It has a node for each item that only
/// one of them has, and to be in the closure is to follow the offered solution.
class Parents {
 public:
  Parents(ItemSpan old, ItemSpan offered, const Lists<Row>& rows_of) : rows_of_(rows_of) {
    const std::vector<bool> in_old = as_flags(old, rows_of.size());
    const std::vector<bool> in_offered = as_flags(offered, rows_of.size());
    for (const Item item : old) (in_offered[item] ? common_ : differing_).push_back(item);
    leaving_count_ = differing_.size();
    std::ranges::copy_if(offered, std::back_inserter(differing_),
                         [&](Item item) { return !in_old[item]; });
  }

  /// `sure_room(row)` is a number of items that the row is known to hold, whichever they are.
  template <class WeightOf, class SureRoom>
  std::pair<std::vector<Item>, Weight> best_child(Row row_count, const WeightOf& weight_of,
                                                  const SureRoom& sure_room, Stop& stop) {
    link(row_count, sure_room, stop);
    std::vector<Weight> gains(node_count_, 0);
    for (std::uint32_t node = 0; node < differing_.size(); ++node)
      gains[node] = (node < leaving_count_ ? -1 : 1) * weight_of(differing_[node]);
    const std::vector<bool> follows_offered =
        heaviest_closure(std::move(gains), implications_, tuning::kMostCrossoverRounds, stop);
    std::vector<Item> child = common_;
    for (std::uint32_t node = 0; node < differing_.size(); ++node) {
      if (follows_offered[node] != (node < leaving_count_)) child.push_back(differing_[node]);
    }
    Weight value = 0;
    for (const Item item : child) value += weight_of(item);
    return {std::move(child), value};
  }

 private:
  /// To enter a row that may not hold both solutions, an item has all the old ones leave it.
  template <class SureRoom>
  void link(Row row_count, const SureRoom& sure_room, Stop& stop) {
    std::vector<std::uint32_t> loads(row_count, 0);
    stop.check(row_count / 8 + rows_of_.size() / 64);
    for (const auto* items : {&common_, &differing_}) {
      for (const Item item : *items) {
        stop.check(4 + rows_of_[item].size());
        for (const Row row : rows_of_[item]) ++loads[row];
      }
    }
    node_count_ = differing_.size();
    // A row's only leaving item, or else a node of no weight that stands for them all.
    std::vector<std::uint32_t> node_of(row_count, kNone);
    for (std::uint32_t node = 0; node < leaving_count_; ++node) {
      for (const Row row : rows_of_[differing_[node]]) {
        if (loads[row] > sure_room(row)) add_leaving(node, node_of[row]);
      }
    }
    Marks implied(node_count_);
    for (std::uint32_t node = leaving_count_; node < differing_.size(); ++node) {
      stop.check(4 + rows_of_[differing_[node]].size());
      implied.clear();
      for (const Row row : rows_of_[differing_[node]]) {
        if (node_of[row] != kNone && implied.insert(node_of[row]))
          implications_.push_back({node, node_of[row]});
      }
    }
  }

  void add_leaving(std::uint32_t node, std::uint32_t& node_of_row) {
    if (node_of_row == kNone) {
      node_of_row = node;
      return;
    }
    if (node_of_row < leaving_count_) {
      implications_.push_back({node_count_, node_of_row});
      node_of_row = node_count_++;
    }
    implications_.push_back({node_of_row, node});
  }

  const Lists<Row>& rows_of_;
  std::vector<Item> common_;
  std::vector<Item> differing_;  // first the old solution's, which may leave
  std::uint32_t leaving_count_ = 0;
  std::uint32_t node_count_ = 0;
  std::vector<Implication> implications_;
};

template <class WeightOf, class SureRoom>
void cross(SetIncumbent& incumbent, std::span<const Item> offered, const Lists<Row>& rows_of,
           Row row_count, const WeightOf& weight_of, const SureRoom& sure_room, Stop& stop) {
  Stop never;
  incumbent.revise([&](const std::vector<Item>& old) {
    return Parents(old, offered, rows_of)
        .best_child(row_count, weight_of, sure_room,
                    is_quick_to_finish(rows_of.entries().size()) ? never : stop);
  });
  stop.spend(never.spent());
}

}  // namespace

void cross_into(SetIncumbent& incumbent, std::span<const EdgeId> offered, const Hypergraph& graph,
                Stop& stop) {
  const auto weight_of = [&](EdgeId edge) { return graph.weight(edge); };
  const auto sure_room = [](VertexId) { return 1U; };
  cross(incumbent, offered, graph.all_ends(), graph.vertex_count(), weight_of, sure_room, stop);
}

void cross_into(SetIncumbent& incumbent, std::span<const Item> offered, const Packing& packing,
                const Lists<Row>& rows_of, Stop& stop) {
  const auto weight_of = [&](Item item) { return packing.weights[item]; };
  const auto sure_room = [&](Row row) { return packing.capacities[row]; };
  cross(incumbent, offered, rows_of, packing.row_count(), weight_of, sure_room, stop);
}

}  // namespace locis::detail

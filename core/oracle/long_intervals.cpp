#include "core/oracle/long_intervals.hpp"

#include <algorithm>
#include <bit>
#include <numeric>

#include "core/local/timeline.hpp"
#include "core/packing/lp/relaxation.hpp"
#include "core/packing/model/subpacking.hpp"
#include "core/packing/solve_packing.hpp"
#include "core/run/tuning/oracle.hpp"
#include "core/support/sort.hpp"

namespace locis::detail {
namespace {

const TimelineRules* shared_rules(const System& system) {
  const LocalSystem* rules = nullptr;
  for (VertexId vertex = 0; vertex < system.graph().vertex_count(); ++vertex) {
    if (system.graph().edges_at(vertex).empty()) continue;
    if (rules != nullptr && rules != &system.local_system(vertex)) return nullptr;
    rules = &system.local_system(vertex);
  }
  return dynamic_cast<const TimelineRules*>(rules);
}

class IntervalPricing {
 public:
  IntervalPricing(const Hypergraph& graph, const TimelineRules& rules, std::size_t most_entries,
                  Stop& stop)
      : graph_(graph),
        rules_(rules),
        timeline_(rules.timeline()),
        most_entries_(most_entries),
        stop_(stop),
        point_counts_(graph.edge_count(), 0),
        prices_(graph.edge_count(), 0) {
    for (EdgeId edge = 0; edge < graph.edge_count(); ++edge) {
      for_each_range(edge, [&](PointRange range) { point_counts_[edge] += range.length(); });
      const auto has_room = [&](VertexId end) { return rules.capacity({graph, end}) > 0; };
      if (graph.weight(edge) == 0 || !std::ranges::all_of(graph.ends(edge), has_room)) continue;
      usable_.push_back(edge);
      prices_[edge] = point_counts_[edge] / static_cast<double>(graph.weight(edge));
    }
  }

  /// The packing of the cheapest edges, as many as fit.
  const Subpacking& choose_edges() {
    // The bits of doubles that are not negative sort as the doubles do.
    sort_by_key(
        usable_, [&](EdgeId edge) { return std::bit_cast<std::int64_t>(prices_[edge]) >> 32; },
        stop_);
    std::vector<bool> is_chosen(graph_.edge_count(), false);
    double points = 0;
    double count = 0;
    for (const EdgeId edge : usable_) {
      // With a share of the edges, that share of the points is left.
      points += point_counts_[edge];
      if (points * ++count > static_cast<double>(most_entries_) * graph_.edge_count()) break;
      is_chosen[edge] = true;
    }
    list_rows(is_chosen);
    return chosen_;
  }

  /// Prices all edges by these duals of the chosen edges' rows, and returns the bound.
  Weight price(std::span<const double> duals) {
    std::vector<Wide> before(std::size_t{timeline_.point_count()} + 1, 0);
    const Wide most = DualBound::kScale * graph_.total_weight();
    Wide bound = 0;
    for (Row row = 0; row < duals.size(); ++row) {
      before[point_of_row_[row] + 1] = DualBound::rounded(duals[row]);
      bound =
          std::min(most, bound + DualBound::rounded(duals[row]) * chosen_.packing.capacities[row]);
    }
    std::partial_sum(before.begin(), before.end(), before.begin());
    for (const EdgeId edge : usable_) {
      Wide cost = 0;
      for_each_range(edge,
                     [&](PointRange range) { cost += before[range.end] - before[range.begin]; });
      const Wide weight = DualBound::kScale * graph_.weight(edge);
      bound += std::max<Wide>(0, weight - cost);
      // An edge that was ever cheap stays so, or the choice would swing.
      const double price = static_cast<double>(cost) / static_cast<double>(weight);
      prices_[edge] = has_priced_ ? std::min(price, std::midpoint(prices_[edge], price)) : price;
    }
    has_priced_ = true;
    return capped_bound(bound / DualBound::kScale);
  }

 private:
  template <class Visit>
  void for_each_range(EdgeId edge, const Visit& visit) const {
    stop_.check(16);
    for (const VertexId end : graph_.ends(edge))
      std::ranges::for_each(timeline_.ranges({graph_, end}, edge), visit);
  }

  void list_rows(const std::vector<bool>& is_chosen) {
    chosen_ = {};
    point_of_row_.clear();
    std::vector<Item> item_of(graph_.edge_count(), kNone);
    for (EdgeId edge = 0; edge < graph_.edge_count(); ++edge) {
      if (!is_chosen[edge]) continue;
      item_of[edge] = chosen_.packing.item_count();
      chosen_.items.push_back(edge);
      chosen_.packing.weights.push_back(graph_.weight(edge));
    }
    std::vector<Item> items;
    for (VertexId vertex = 0; vertex < graph_.vertex_count(); ++vertex) {
      const Site site{graph_, vertex};
      if (site.edges().empty()) continue;
      timeline_.sweep_rows(site, is_chosen, [&](Point point, EdgeSpan row) {
        stop_.check(4 + 2 * row.size());
        // A row that is just full still puts a price on its point.
        if (row.size() < rules_.capacity(site)) return true;
        items.clear();
        for (const EdgeId edge : row) items.push_back(item_of[edge]);
        chosen_.packing.add_row(items, rules_.capacity(site));
        point_of_row_.push_back(point);
        return true;
      });
    }
  }

  const Hypergraph& graph_;
  const TimelineRules& rules_;
  const Timeline& timeline_;
  std::size_t most_entries_;
  Stop& stop_;
  std::vector<EdgeId> usable_;
  std::vector<double> point_counts_;
  std::vector<double> prices_;  // for each unit of weight; at first, in points
  bool has_priced_ = false;
  Subpacking chosen_;
  std::vector<Point> point_of_row_;
};

}  // namespace

void solve_long_intervals(const System& system, std::size_t most_entries, SetIncumbent& incumbent,
                          const Run& run, Stop& stop) {
  const TimelineRules* const rules = shared_rules(system);
  if (rules == nullptr || !run.uses(EngineId::interval_pricing)) return;
  IntervalPricing pricing(system.graph(), *rules, most_entries, stop);
  run.once(EngineId::interval_pricing, incumbent, stop, [&] {
    for (unsigned round = 0; round < tuning::kMostPricingRounds && !incumbent.settled(); ++round) {
      LinearRelaxation relaxation(pricing.choose_edges().packing, stop);
      for (const unsigned passes : tuning::kPricingPasses) relaxation.iterate(passes, stop);
      incumbent.tighten(pricing.price(relaxation.mean_duals()));
      const auto bound = static_cast<double>(incumbent.bound());
      if (bound <= (1 + tuning::kPricingTolerance) * relaxation.dual_bound().fractional()) break;
    }
  });
  const Subpacking& chosen = pricing.choose_edges();
  // Its bounds speak only of the chosen edges.
  SetIncumbent inner([&](const std::vector<Item>& items, Weight value, Weight /*bound*/) {
    if (value > incumbent.value()) incumbent.offer(chosen.in_whole(items), value);
  });
  inner.tighten(incumbent.bound());
  const auto start = chosen.in_subpacking(incumbent.solution(), system.graph().edge_count());
  inner.offer(start, chosen.packing.weight_of(start));
  Run own = run.nested(run.seed);
  own.threads = run.threads;
  solve_packing(chosen.packing, inner, own, stop);
}

}  // namespace locis::detail

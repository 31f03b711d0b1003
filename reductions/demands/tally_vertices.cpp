// The rewarded instance in which each tally is a further end of the edges that it counts.
#include <algorithm>

#include "core/support/lists.hpp"
#include "reductions/demands/rewards.hpp"
#include "reductions/model/name_index.hpp"
#include "reductions/model/values/text.hpp"
#include "reductions/model/values/weights.hpp"
#include "reductions/model/variable_names.hpp"

namespace locis::detail {
namespace {

/// A local system belongs to the graph that it was made for. This one lets it serve the same vertex
/// in a larger graph, where that vertex has the same edges.
class OnOwnGraph final : public LocalSystem {
 public:
  OnOwnGraph(LocalSystemPtr rule, std::shared_ptr<const Hypergraph> own)
      : rule_(std::move(rule)), own_(std::move(own)) {}

  bool independent(const Site& site, EdgeSpan edges) const override {
    return rule_->independent({*own_, site.vertex}, edges);
  }
  Weight oracle(const Site& site, EdgeSpan candidates, std::vector<EdgeId>& chosen) const override {
    return rule_->oracle({*own_, site.vertex}, candidates, chosen);
  }
  std::optional<double> k(const Site& site) const override {
    return rule_->k({*own_, site.vertex});
  }
  std::unique_ptr<LocalTracker> track(const Hypergraph& /*graph*/) const override {
    return std::make_unique<Tracker>(rule_->track(*own_), *own_);
  }
  bool write_rows(const Site& site, RowSink& sink) const override {
    return rule_->write_rows({*own_, site.vertex}, sink);
  }
  bool write_clauses(const Site& site, ClauseSink& sink) const override {
    return rule_->write_clauses({*own_, site.vertex}, sink);
  }

 private:
  class Tracker final : public LocalTracker {
   public:
    Tracker(std::unique_ptr<LocalTracker> inner, const Hypergraph& own)
        : inner_(std::move(inner)), own_(own) {}

    bool can_add(const Site& site, EdgeSpan chosen, EdgeId edge) override {
      return inner_->can_add({own_, site.vertex}, chosen, edge);
    }
    void add(const Site& site, EdgeId edge) override { inner_->add({own_, site.vertex}, edge); }
    void remove(const Site& site, EdgeId edge) override {
      inner_->remove({own_, site.vertex}, edge);
    }
    void blockers(const Site& site, EdgeSpan chosen, EdgeId edge,
                  std::vector<EdgeId>& out) override {
      inner_->blockers({own_, site.vertex}, chosen, edge, out);
    }

   private:
    std::unique_ptr<LocalTracker> inner_;
    const Hypergraph& own_;
  };

  LocalSystemPtr rule_;
  std::shared_ptr<const Hypergraph> own_;
};

Lists<VertexId> ends_with_tallies(const Hypergraph& graph, const std::vector<Tally>& tallies,
                                  Stop& stop) {
  EdgeId edge_count = graph.edge_count();
  for (const Tally& tally : tallies) edge_count += tally.spare_weights.size();
  return group<VertexId>(edge_count, [&](const auto& emit) {
    for (EdgeId edge = 0; edge < graph.edge_count(); ++edge) {
      stop.check(4);
      for (const VertexId end : graph.ends(edge)) emit(edge, end);
    }
    EdgeId spare = graph.edge_count();
    for (VertexId place = 0; place < tallies.size(); ++place) {
      const VertexId vertex = graph.vertex_count() + place;
      for (const EdgeId edge : tallies[place].counted(graph)) emit(edge, vertex);
      for (std::size_t left = tallies[place].spare_weights.size(); left > 0; --left)
        emit(spare++, vertex);
    }
  });
}

System tallied_system(const System& base, const std::vector<Tally>& tallies,
                      std::vector<Weight> weights, Stop& stop) {
  const Hypergraph& graph = base.graph();
  std::vector<LocalSystemPtr> rules = base.local_systems();
  if (!tallies.empty()) {
    const auto own = std::make_shared<const Hypergraph>(
        graph.vertex_count(), graph.all_ends(),
        std::vector(weights.begin(), weights.begin() + graph.edge_count()));
    for (LocalSystemPtr& rule : rules) rule = std::make_shared<OnOwnGraph>(rule, own);
  }
  std::vector<std::uint32_t> places(graph.vertex_count(), 0);
  for (const Tally& tally : tallies) places.push_back(tally.places);
  System system({static_cast<VertexId>(places.size()), ends_with_tallies(graph, tallies, stop),
                 std::move(weights)},
                rules[0]);
  const LocalSystemPtr of_tallies = uniform_system(places);
  for (VertexId vertex = 0; vertex < places.size(); ++vertex) {
    if (vertex >= graph.vertex_count()) {
      system.set_local_system(vertex, of_tallies);
    } else if (base.local_system_index(vertex) != 0) {
      system.set_local_system(vertex, rules[base.local_system_index(vertex)]);
    }
  }
  return system;
}

std::vector<Weight> with_spare_weights(const RewardPlan& plan) {
  std::vector<Weight> weights = plan.weights;
  for (const Tally& tally : plan.tallies)
    weights.insert(weights.end(), tally.spare_weights.begin(), tally.spare_weights.end());
  return weights;
}

/// All its vertices are on one side, so their names show the side that they had. Every edge has an
/// id: that of its variable in a proof without demands, or "spare" and a number.
class TalliedInstance final : public SystemInstance {
 public:
  TalliedInstance(const SystemInstance& base, const RewardPlan& plan, std::vector<Weight> weights,
                  Stop& stop)
      : base_(base),
        own_(base.system().graph()),
        places_(plan.places),
        input_weights_(lift_negative_weights(weights)),
        system_(tallied_system(base.system(), plan.tallies, std::move(weights), stop)) {
    for (const Tally& tally : plan.tallies) tally_places_.push_back(tally.places);
    if (base.pair_form() == nullptr) return;
    pair_form_ = *base.pair_form();
    pair_form_->spare_edges = group<EdgeId>(pair_form_->person_count(), [&](const auto& emit) {
      EdgeId spare = own_.edge_count();
      for (const Tally& tally : plan.tallies) {
        for (std::size_t left = tally.spare_weights.size(); left > 0; --left)
          emit(tally.vertex.value(), spare++);
      }
    });
  }

  std::string problem() const override { return base_.problem(); }
  const System& system() const override { return system_; }
  const PairForm* pair_form() const override { return pair_form_ ? &*pair_form_ : nullptr; }
  WeightScale weight_scale() const override { return {places_}; }
  std::span<const Weight> input_weights() const override { return input_weights_; }
  std::string vertex_name(VertexId vertex) const override {
    if (vertex >= own_.vertex_count()) return numbered("tally ", vertex - own_.vertex_count() + 1);
    return (base_.is_on_second_side(vertex) ? "2:" : "1:") + base_.vertex_name(vertex);
  }
  std::optional<std::string> edge_id(EdgeId edge) const override {
    if (edge >= own_.edge_count()) return numbered("spare", edge - own_.edge_count() + 1);
    return variable_name(base_.lift({&edge, 1}), 0);
  }

  Weight verify(const Solution& solution) const override {
    std::vector<EdgeId> edges = NameIndex(*this).edges(solution);
    std::ranges::sort(edges);
    if (std::ranges::adjacent_find(edges) != edges.end())
      throw Violation("an edge is chosen twice");
    std::vector<std::uint32_t> free_places = tally_places_;
    Weight weight = 0;
    for (const EdgeId edge : edges) {
      weight += input_weight(edge);
      for (const VertexId end : system_.graph().ends(edge)) {
        if (end >= own_.vertex_count() && free_places[end - own_.vertex_count()]-- == 0)
          throw Violation(vertex_name(end) + " has more edges than places");
      }
    }
    edges.erase(std::ranges::lower_bound(edges, own_.edge_count()), edges.end());
    base_.verify(base_.lift(edges));
    return weight;
  }

  RankLimit rank_limit() const override {
    return [this, of_base = base_.rank_limit()](VertexId vertex, EdgeSpan edges) {
      if (vertex < own_.vertex_count()) return of_base(vertex, edges);
      return std::min(static_cast<std::uint32_t>(edges.size()),
                      tally_places_[vertex - own_.vertex_count()]);
    };
  }
  std::vector<std::uint32_t> prefix_rank_limits(VertexId vertex, EdgeSpan edges) const override {
    return vertex < own_.vertex_count() ? base_.prefix_rank_limits(vertex, edges)
                                        : std::vector<std::uint32_t>();
  }

 private:
  const SystemInstance& base_;
  const Hypergraph& own_;
  int places_;
  std::vector<Weight> input_weights_;
  System system_;
  std::vector<std::uint32_t> tally_places_;
  std::optional<PairForm> pair_form_;
};

}  // namespace

std::unique_ptr<SystemInstance> with_tally_vertices(const SystemInstance& base,
                                                    const RewardPlan& plan, Stop& stop) {
  return std::make_unique<TalliedInstance>(base, plan, with_spare_weights(plan), stop);
}

}  // namespace locis::detail

#include "reductions/system/caller_rules.hpp"

namespace locis::detail {
namespace {

class RefusedByTest : public Violation {
 public:
  RefusedByTest() : Violation("the independence test refuses the chosen edges") {}
};

class CallerRulesInstance final : public SystemInstance {
 public:
  CallerRulesInstance(SystemFile edges, const RulesFor& rules, const Source& source)
      : edges_(std::move(edges), false, source),
        system_(edges_.file().graph, rules(edges_.file())) {}

  std::string problem() const override { return edges_.problem(); }
  const System& system() const override { return system_; }
  WeightScale weight_scale() const override { return edges_.weight_scale(); }
  std::string vertex_name(VertexId vertex) const override { return edges_.vertex_name(vertex); }
  std::optional<std::string> edge_id(EdgeId edge) const override { return edges_.edge_id(edge); }
  std::span<const Weight> input_weights() const override { return edges_.input_weights(); }
  RankLimit rank_limit() const override { return edges_.rank_limit(); }

  /// The test is the input, so it is the caller's fault if our answer fails the check.
  Answer solve(const Options& options, const Start& start, Stop& stop) const override {
    try {
      return SystemInstance::solve(options, start, stop);
    } catch (const RefusedByTest&) {
      throw Error(
          "the independence test contradicts itself: it must always give the same answer, "
          "and accept every subset of a set that it accepts");
    }
  }

  Weight verify(const Solution& solution) const override {
    const Weight weight = edges_.verify(solution);
    std::vector<EdgeId> chosen;
    for (std::size_t edge = 0; edge < solution.size(); ++edge) {
      chosen.push_back(*edges_.file().edge_ids.find(*solution.id(edge)));
    }
    if (!system_.independent(chosen)) throw RefusedByTest();
    return weight;
  }

 private:
  /// Its own rules allow everything, so it checks only the names and the weights.
  SystemFileInstance edges_;
  System system_;
};

}  // namespace

std::unique_ptr<SystemInstance> instance_with_rules(SystemFile edges, const RulesFor& rules,
                                                    const Source& source) {
  edges.set_capacity(edges.graph.edge_count());
  return std::make_unique<CallerRulesInstance>(std::move(edges), rules, source);
}

}  // namespace locis::detail

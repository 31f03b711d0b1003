#include <algorithm>

#include "core/support/lists.hpp"
#include "reductions/demands/demands.hpp"
#include "reductions/demands/rewards.hpp"
#include "reductions/model/edge_names.hpp"
#include "reductions/model/name_index.hpp"

namespace locis::detail {
namespace {

class DemandedInstance final : public SystemInstance {
 public:
  DemandedInstance(std::unique_ptr<SystemInstance> base, Aims aims, Stop& stop)
      : base_(std::move(base)), demands_(reward(*base_, std::move(aims), stop)) {}

  const Demands* demands() const override { return &demands_; }
  const SystemInstance& without_demands() const override { return *base_; }
  Answer solve(const Options& options, const Start& start, Stop& stop) const override;
  Weight verify(const Solution& solution) const override {
    const Weight weight = base_->verify(solution);
    check_demands(*base_, demands_, NameIndex(*base_).edges(solution));
    return weight;
  }

  // All else is as without the demands.
  std::string problem() const override { return base_->problem(); }
  WeightScale weight_scale() const override { return base_->weight_scale(); }
  double finishing_seconds(double reading) const override {
    return base_->finishing_seconds(reading);
  }
  bool keeps_rows() const override { return base_->keeps_rows(); }
  const System& system() const override { return base_->system(); }
  VertexId named_vertex_count() const override { return base_->named_vertex_count(); }
  std::string vertex_name(VertexId vertex) const override { return base_->vertex_name(vertex); }
  std::optional<std::string> vertex_label(VertexId vertex) const override {
    return base_->vertex_label(vertex);
  }
  std::vector<std::string> end_headers() const override { return base_->end_headers(); }
  bool is_on_second_side(VertexId vertex) const override {
    return base_->is_on_second_side(vertex);
  }
  std::optional<std::string> edge_id(EdgeId edge) const override { return base_->edge_id(edge); }
  std::optional<std::int64_t> edge_time(EdgeId edge) const override {
    return base_->edge_time(edge);
  }
  std::span<const Weight> input_weights() const override { return base_->input_weights(); }
  RankLimit rank_limit() const override { return base_->rank_limit(); }
  std::string cause_of_empty_solution() const override {
    const EdgeId edge_count = system().graph().edge_count();
    if (edge_count > 0 && demands_.forbidden.size() == edge_count)
      return "--forbid lists every edge";
    if (edge_count > 0 && demands_.minimizes && demands_.most_gain == 0) return kOnlyMinimizes;
    return base_->cause_of_empty_solution();
  }

 private:
  /// Sets the solution, and how it differs from the plan.
  void set_repaired_solution(EdgeSpan edges, Answer& answer) const;
  void set_values(const RewardedRun& run, Answer& answer) const;

  std::unique_ptr<SystemInstance> base_;
  Demands demands_;
};

Answer DemandedInstance::solve(const Options& options, const Start& start, Stop& stop) const {
  std::vector<EdgeId> hint = start.edges.value_or(std::vector<EdgeId>());
  if (!start.edges && demands_.plan) {
    hint = demands_.required.edges.entries();
    const std::vector<EdgeId>& planned = demands_.plan->edges.entries();
    hint.insert(hint.end(), planned.begin(), planned.end());
  }
  RewardedRun run = search_with_rewards(*base_, demands_, hint, options, stop);
  const double solve_seconds = stop.seconds_elapsed();
  Answer answer = answer_of_run(*demands_.rewarded, run.result, options);
  answer.solve_seconds = solve_seconds;
  if (run.is_solution && demands_.plan) {
    set_repaired_solution(run.edges, answer);
  } else {
    base_->set_solution(run.is_solution ? EdgeSpan(run.edges) : EdgeSpan(), answer);
  }
  set_values(run, answer);
  if (run.proves_there_is_none) answer.shortfall = explain_shortfall(*base_, demands_, run);
  return answer;
}

void DemandedInstance::set_repaired_solution(EdgeSpan edges, Answer& answer) const {
  const ListedGroups& plan = *demands_.plan;
  Changes& changes = answer.changes.emplace();
  std::vector<bool> is_planned(edges.size(), false);
  std::vector<std::uint32_t> earlier_tables(edges.size(), 0);
  for (std::uint32_t entry = 0; entry < plan.edges.size(); ++entry) {
    const EdgeSpan own = plan.edges[entry];
    const auto kept = std::ranges::find_if(
        own, [&](EdgeId edge) { return std::ranges::binary_search(edges, edge); });
    if (kept == own.end()) {
      copy_edge(plan.names, entry, changes.dropped);
      continue;
    }
    const std::size_t place = std::ranges::lower_bound(edges, *kept) - edges.begin();
    is_planned[place] = true;
    earlier_tables[place] = plan.names.table(entry).value_or(0);
    ++changes.kept;
  }
  std::vector<EdgeId> added;
  for (std::size_t place = 0; place < edges.size(); ++place) {
    if (!is_planned[place]) added.push_back(edges[place]);
  }
  changes.added = base_->lift_with_times(added);
  base_->set_solution(edges, answer, earlier_tables);
}

void DemandedInstance::set_values(const RewardedRun& run, Answer& answer) const {
  const WeightScale scale = weight_scale();
  const Weight value = run.is_solution ? base_->verify(answer.solution) : 0;
  const Weight bound = run.bound;
  // Without a solution, the value only tells in which direction the bound is rounded.
  const Weight reached = run.is_solution ? value : bound - demands_.oriented(1);
  answer.upper_bound = scale.bound(
      demands_.minimizes ? (demands_.most_loss + 1) * demands_.unit - 1 : bound, reached);
  if (demands_.minimizes) answer.lower_bound = scale.bound(bound, reached);
  if (!run.is_solution) {
    answer.status = run.proves_there_is_none ? Status::unsatisfiable : Status::unknown;
    return;
  }
  if (value != run.value || demands_.oriented(value) > demands_.oriented(bound) ||
      (run.result.optimal() && demands_.unit == 1 && value != bound)) {
    throw Violation("its weight disagrees with its bound");
  }
  answer.value = scale.amount(value);
  answer.status = value == bound ? Status::optimal : Status::feasible;
  if (demands_.fair) answer.served = run.standing.served;
}

}  // namespace

std::unique_ptr<SystemInstance> with_demands(std::unique_ptr<SystemInstance> base, Aims aims,
                                             const Source& source) {
  if (!aims.asks_for_anything()) return base;
  auto instance =
      std::make_unique<DemandedInstance>(std::move(base), std::move(aims), source.reading().stop);
  if (const Weight unit = instance->demands()->unit; unit > 1) {
    source.note("beside these demands, the search tells weights apart only in multiples of " +
                to_text({unit, instance->weight_places()}) +
                ", so the bound may stay just above the optimum");
  }
  return instance;
}

}  // namespace locis::detail

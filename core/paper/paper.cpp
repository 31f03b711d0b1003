#include "core/paper/paper.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <utility>

#include "core/forms/local_bound.hpp"
#include "core/paper/algorithms.hpp"
#include "core/paper/completion.hpp"
#include "core/run/tuning/scheduler.hpp"

namespace locis::detail {
namespace {

void dispatch(Algorithm algorithm, PaperInstance& instance, const std::optional<Sides>& sides,
              PaperOutcome& outcome) {
  const bool is_graph = instance.graph().is_graph();
  outcome.begin(instance);
  switch (algorithm) {
    case Algorithm::fixed_order:
      return fixed_order(instance, outcome);
    case Algorithm::greedy:
      return greedy(instance, outcome);
    case Algorithm::ordered:
      return (is_graph ? ordered_approx : ordered_approx_on_hypergraph)(instance, outcome);
    case Algorithm::decom:
      return (is_graph ? decom_approx : decom_approx_on_hypergraph)(instance, outcome);
    case Algorithm::bipartite:
      if (sides) return bipartite_approx(instance, *sides, outcome);
      throw Error(std::string("the graph is not bipartite, as the algorithm bipartite needs: ") +
                  (is_graph ? "it has an odd cycle" : "not every edge has two ends"));
    default:
      return maximal_set(instance, outcome);
  }
}

/// The ratios of the algorithms that apply, for any alpha. That is known only after a run.
class Ratios {
 public:
  struct Choice {
    double ratio;
    Algorithm algorithm;
  };

  explicit Ratios(PaperInstance& instance) : instance_(instance) {
    const Hypergraph& graph = instance.graph();
    if (!graph.is_graph() || !graph.has_unit_weights() || instance.gamma() == 1) return;
    of_maximal_ = 2 * largest_k(instance);
    is_simple_ = of_maximal_ > 2 && instance.is_simple_graph();  // else nothing can beat it
    if (is_simple_) sides_ = find_sides(instance);
  }

  Choice best(double alpha) const {
    if (!instance_.graph().has_unit_weights()) return {kNoRatio, Algorithm::maximal};
    const double gamma = instance_.gamma();
    Choice least{alpha * (1 + (instance_.delta() - 1) * (gamma - 1)), Algorithm::decom};
    const auto consider = [&](double ratio, Algorithm algorithm) {
      if (ratio <= least.ratio) least = {ratio, algorithm};
    };
    if (is_simple_) {
      consider(greedy_ratio(alpha, instance_.graph().vertex_count()), Algorithm::greedy);
      consider(alpha + 2 * gamma - 2, Algorithm::ordered);
    }
    if (sides_) consider(alpha + sides_->k, Algorithm::bipartite);
    consider(of_maximal_, Algorithm::maximal);
    return least;
  }

  const std::optional<Sides>& sides() const { return sides_; }

 private:
  static constexpr double kNoRatio = std::numeric_limits<double>::infinity();

  PaperInstance& instance_;
  double of_maximal_ = kNoRatio;
  bool is_simple_ = false;
  std::optional<Sides> sides_;
};

/// The larger of the two sets keeps the promises of both.
void keep_better(PaperOutcome other, PaperOutcome& outcome) {
  if (other.chosen.size() > outcome.chosen.size()) outcome.chosen = std::move(other.chosen);
  if (other.guarantee && other.guarantee->ratio < outcome.guarantee->ratio) {
    outcome.guarantee = std::move(other.guarantee);
  }
}

/// Hands the outcome over to the result, however the algorithm ends.
class Recorder {
 public:
  Recorder(const PaperInstance& instance, PaperOutcome& outcome, Result& result)
      : instance_(instance), outcome_(outcome), result_(result) {
    result.degeneracy = instance.degeneracy();
  }
  Recorder(const Recorder&) = delete;
  Recorder& operator=(const Recorder&) = delete;
  ~Recorder() {
    result_.edges = std::move(outcome_.chosen);
    result_.value = instance_.graph().weight_of(result_.edges);
    result_.oracle_calls = instance_.oracle_calls();
  }

  /// For an algorithm that ran to its end. The ratio is a double, so no bound is taken from it:
  /// these are the integers that the theorems' proofs go through.
  void take_bounds(const PaperOutcome& outcome) {
    Weight residual = 0;
    for (EdgeId edge = 0; edge < outcome.owner.size(); ++edge) {
      if (outcome.owner[edge] == Subpartition::kResidual)
        residual += instance_.graph().weight(edge);
    }
    tighten(outcome.parts_bound + residual);  // Lemma 2
    tighten(outcome.other_bound);
  }
  void state_guarantee() {
    std::optional<Guarantee>& guarantee = outcome_.guarantee;
    if (!instance_.has_edges()) guarantee = {1, 1, "no edges"};
    if (guarantee && std::isfinite(guarantee->ratio) && instance_.graph().has_unit_weights()) {
      result_.guarantee = guarantee;
    }
  }
  void tighten(Weight bound) { result_.upper_bound = std::min(result_.upper_bound, bound); }

 private:
  const PaperInstance& instance_;
  PaperOutcome& outcome_;
  Result& result_;
};

std::vector<EdgeId> residual_of(const PaperOutcome& outcome) {
  std::vector<EdgeId> residual;
  for (EdgeId edge = 0; edge < outcome.owner.size(); ++edge) {
    if (outcome.owner[edge] == Subpartition::kResidual) residual.push_back(edge);
  }
  return residual;
}

}  // namespace

void run_named_algorithm(const System& system, const Options& options, Stop& stop, Result& result) {
  PaperInstance instance(system, options.order, stop);
  PaperOutcome outcome;
  Recorder recorder(instance, outcome, result);
  const bool needs_sides = options.algorithm == Algorithm::bipartite;
  dispatch(options.algorithm, instance, needs_sides ? find_sides(instance) : std::nullopt, outcome);
  recorder.take_bounds(outcome);
  recorder.state_guarantee();
  const std::vector<EdgeId> residual = residual_of(outcome);
  result.subpartition = {std::move(outcome.owner)};
  recorder.tighten(outcome.parts_bound + LocalBound(system).of(residual, stop));
}

void run_best_algorithm(const System& system, const Options& options, Stop& stop, Result& result) {
  PaperInstance instance(system, options.order, stop);
  PaperOutcome outcome;
  Recorder recorder(instance, outcome, result);
  bool is_maximal = false;
  try {
    Stop share = stop.share(tuning::kShareOfThePaper);
    instance.use_stop(share);
    const Ratios ratios(instance);
    const Algorithm first = ratios.best(1).algorithm;
    dispatch(first, instance, ratios.sides(), outcome);
    recorder.take_bounds(outcome);
    recorder.state_guarantee();
    const auto second = ratios.best(instance.alpha());
    if (second.algorithm != first && outcome.guarantee && second.ratio < outcome.guarantee->ratio) {
      PaperOutcome other;
      dispatch(second.algorithm, instance, ratios.sides(), other);
      recorder.take_bounds(other);
      keep_better(std::move(other), outcome);
      recorder.state_guarantee();
    }
    is_maximal = first == Algorithm::maximal;
  } catch (const Stopped&) {
    stop.check();
  }
  instance.use_stop(stop);
  const bool proved = system.graph().weight_of(outcome.chosen) == result.upper_bound;
  if (!proved && !is_maximal) complete(instance, outcome.chosen);
}

void find_degeneracy(const System& system, Stop& stop, Result& result) {
  result.degeneracy = smallest_last_order(system.graph(), {}, stop).width;
}

}  // namespace locis::detail

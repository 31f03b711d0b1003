// The driver for systems.
#include "core/solve.hpp"

#include <functional>
#include <utility>

#include "core/meetings/solve_pairs.hpp"
#include "core/oracle/core_handoff.hpp"
#include "core/oracle/long_intervals.hpp"
#include "core/oracle/solve_oracle.hpp"
#include "core/packing/solve_packing.hpp"
#include "core/paper/paper.hpp"
#include "core/polynomial/as_matching.hpp"
#include "core/proof/proof.hpp"
#include "core/proof/proof_log.hpp"
#include "core/run/tuning/oracle.hpp"
#include "core/run/tuning/scheduler.hpp"
#include "core/support/sort.hpp"

namespace locis::detail {
namespace {

class SystemDriver {
 public:
  SystemDriver(const System& system, const PairForm* pairs, const Options& options, Stop& stop)
      : system_(system), pairs_(pairs), options_(options), stop_(stop), run_(options, statistics_) {
    if (!options.certificate) return;
    run_.certificate = &result_.certificate;
    run_.odd_sets = &result_.odd_sets;
  }

  Result solve() {
    const std::size_t reserve =
        tuning::kReservedBytes + tuning::kReservedBytesEach * graph().edge_count();
    result_.upper_bound = graph().total_weight();
    incumbent_.tighten(result_.upper_bound);
    if (!is_from_paper(options_.algorithm)) {
      incumbent_.offer(options_.start, graph().weight_of(options_.start));
    }
    if (options_.proof) begin_proof();
    is_reporting_ = true;
    result_.stop_reason = search_until_stopped([&] { dispatch(); }, reserve, stop_);
    if (incumbent_.settled() && result_.stop_reason != StopReason::out_of_memory) {
      result_.stop_reason = StopReason::finished;
    }
    result_.value = incumbent_.value();
    result_.upper_bound = incumbent_.bound();
    result_.edges = incumbent_.release_solution();
    sort_by_key(result_.edges, std::identity());
    if (options_.proof) conclude_proof();
    result_.engines = statistics_.engines();
    report(result_.value, result_.upper_bound);
    return std::move(result_);
  }

 private:
  const Hypergraph& graph() const { return system_.graph(); }

  void dispatch() {
    if (options_.proof) return solve_with_proof();
    if (is_from_paper(options_.algorithm)) return run_paper(run_named_algorithm);
    if (options_.algorithm == Algorithm::exact) {
      find_degeneracy(system_, stop_, result_);
      return solve_exact(system_, incumbent_, run_, stop_);
    }
    if (options_.order.empty() && start_as_matching()) return;
    // The pairs give a better start than the paper's algorithms, in less time.
    std::optional<Packing> packing =
        pairs_ != nullptr ? packing_form(system_, stop_) : std::nullopt;
    if (packing) match_and_colour(*packing, *pairs_, incumbent_, run_, stop_);
    if (packing && is_done()) return;
    run_paper(run_best_algorithm);
    if (is_done()) return;
    if (!options_.order.empty() && solve_as_matching(system_, incumbent_, run_, stop_)) return;
    if (!packing) packing = packing_form(system_, stop_);
    price_long_intervals(packing);
    if (is_done()) return;
    if (!packing) return solve_oracle_form(system_, incumbent_, run_, stop_);
    if (solve_as_matching(*packing, incumbent_, run_, stop_) && is_done()) return;
    if (solve_as_matchoid(system_, incumbent_, run_, stop_) && is_done()) return;
    solve_packing(*packing, incumbent_, run_, stop_);
  }

  void begin_proof() {
    EdgeTerms objective;
    objective.reserve(graph().edge_count());
    for (EdgeId edge = 0; edge < graph().edge_count(); ++edge)
      objective.push_back({edge, graph().weight(edge)});
    run_.proof = &proof_log_.emplace(std::move(objective));
  }

  /// The packing solver hands the components that are matchings on.
  void solve_with_proof() {
    const auto packing = packing_form(system_, stop_);
    if (!packing) {
      throw Error(
          "no proof can be written: the rules of this input are not all rows \"at most c of these "
          "edges\", or the rows are too large to list; to confirm the result, use --certificate "
          "with locis verify, or give the output of locis export to another solver");
    }
    if (pairs_ != nullptr) match_and_colour(*packing, *pairs_, incumbent_, run_, stop_);
    solve_packing(*packing, incumbent_, run_, stop_);
  }

  void conclude_proof() {
    Completion completion(graph().edge_count());
    Proof proof{proof_log_->conclusion(completion), result_.edges};
    proof.falls_short = proof.conclusion->limit > result_.upper_bound;
    result_.upper_bound = proof.conclusion->limit;
    result_.proof = std::make_shared<const Proof>(std::move(proof));
  }

  void price_long_intervals(const std::optional<Packing>& packing) {
    const std::size_t listed =
        tuning::kListedEntries + tuning::kListedEntriesPerEnd * graph().all_ends().entries().size();
    if (packing && packing->rows.entries().size() <= tuning::kTimesTooManyEntries * listed) return;
    // Its bound has no certificate.
    if (packing && options_.certificate) return;
    solve_long_intervals(system_, listed, incumbent_, run_, stop_);
  }

  bool is_done() const {
    return incumbent_.settled() && (result_.certificate || !options_.certificate);
  }

  /// A b-matching is optimal in less time than another start would take. With unit weights it is a
  /// maximal set, so Lemma 17's ratio holds, and on a forest that of Theorem 11.
  bool start_as_matching() {
    if (!solve_as_matching(system_, incumbent_, run_, stop_)) return false;
    if (graph().has_unit_weights()) result_.guarantee = {2, 1, "2 * k"};
    find_degeneracy(system_, stop_, result_);
    if (result_.guarantee && *result_.degeneracy <= 1) result_.guarantee = {1, 1, "alpha * gamma"};
    return true;
  }

  void run_paper(PaperAlgorithm algorithm) {
    const auto keep = [&] {
      incumbent_.offer_on_tie(std::move(result_.edges), result_.value);
      incumbent_.tighten(result_.upper_bound);
    };
    run_.once(EngineId::paper, incumbent_, stop_, [&] {
      keeping_results([&] { algorithm(system_, options_, stop_, result_); }, keep);
    });
  }

  void report(Weight value, Weight bound) {
    const std::pair now(value, bound);
    if (!is_reporting_ || !options_.on_progress || std::exchange(reported_, now) == now) return;
    options_.on_progress({stop_.seconds_elapsed(), value, static_cast<std::uint64_t>(bound)});
  }

  const System& system_;
  const PairForm* pairs_;
  const Options& options_;
  Stop& stop_;
  Statistics statistics_;
  std::optional<ProofLog> proof_log_;
  Run run_;
  Result result_;
  bool is_reporting_ = false;
  std::pair<Weight, Weight> reported_{-1, -1};
  SetIncumbent incumbent_{
      [this](const auto&, Weight value, Weight bound) { report(value, bound); }};
};

}  // namespace

Result solve(const System& system, const Options& options, Stop& stop, const PairForm* pairs) {
  if (!options.start.empty() && !system.independent(options.start)) {
    throw Error("the starting solution is not independent");
  }
  if (options.proof && options.algorithm != Algorithm::automatic)
    throw Error("only the algorithm auto writes a proof");
  if (options.proof && options.certificate)
    throw Error("give either --proof or --certificate; a proof confirms more");
  return SystemDriver(system, pairs, options, stop).solve();
}

}  // namespace locis::detail

namespace locis {

Result solve(const System& system, const Options& options) {
  detail::Stop stop(options);
  Result result = detail::solve(system, options, stop);
  stop.join_background();
  return result;
}

}  // namespace locis

#include "reductions/check/verdict.hpp"

#include <algorithm>
#include <array>
#include <cstdlib>

#include "reductions/check/check_proof.hpp"
#include "reductions/check/guarantee.hpp"
#include "reductions/demands/demands.hpp"
#include "reductions/model/demands.hpp"
#include "reductions/model/name_index.hpp"
#include "reductions/model/values/amounts.hpp"

namespace locis::detail {
namespace {

void check_claimed(const std::optional<Decimal>& claimed, const Amount& actual,
                   const std::string& what) {
  if (claimed && claimed->reduced() != exactly(actual)) {
    throw Violation("the answer claims " + what + " of " + to_text(*claimed) + ", but that is " +
                    actual.to_string());
  }
}

/// Notes the claim's bound, unless the verdict has confirmed as much.
void weigh_bound(const Claim& claim, bool is_upper, Verdict& verdict) {
  const auto is_stronger = [&](const Decimal& one, const Decimal& other) {
    return is_upper ? is_below(one, other) : is_below(other, one);
  };
  const Decimal value = exactly(*verdict.value);
  if (claim.status == Status::unsatisfiable) {
    throw Violation("the answer claims that there is no solution, and holds one");
  }
  if (claim.bound && is_stronger(*claim.bound, value)) {
    throw Violation("the solution passes the answer's own bound of " + to_text(*claim.bound));
  }
  const auto bound = claim.status == Status::optimal ? value : claim.bound;
  if (bound && is_stronger(*bound, exactly(*verdict.confirmed_bound)))
    verdict.claimed_bound = bound;
}

/// For a set of edges, whose value the verdict has.
void check_value_and_bound(const Claim& claim, bool minimizes, const Verdict& verdict) {
  check_claimed(claim.value, *verdict.value, "a value");
  if (claim.bound && claim.bound_is_lower != minimizes) {
    throw Violation(minimizes ? "the answer has an upper bound, so it is not one of --minimize"
                              : "the answer has a lower bound; was it made with --minimize?");
  }
  if (claim.status == Status::optimal && claim.bound &&
      (minimizes ? is_below(*claim.bound, exactly(*verdict.value))
                 : is_below(exactly(*verdict.value), *claim.bound))) {
    throw Violation("the answer claims to be optimal, but its own bound is " +
                    to_text(*claim.bound));
  }
}

/// A ratio is confirmed if the confirmed bound implies it.
void weigh_ratio(double ratio, std::uint64_t most, std::uint64_t value, Verdict& verdict) {
  (is_within_ratio(most, value, ratio) ? verdict.confirmed_ratio : verdict.claimed_ratio) = ratio;
}

/// The bound on the system that the claim's certificate gives, or else that of all edges.
Weight certified_bound(const SystemInstance& instance, const Claim& claim, Verdict& verdict) {
  verdict.confirmed_by = "all edges together";
  if (!claim.certificate) return instance.system().graph().total_weight();
  constexpr std::array kNames = {"weights on rows", "Tutte's pair", "a rank split"};
  const NamedCertificate& certificate = *claim.certificate;
  const Weight bound = confirm(instance, certificate);
  verdict.confirmed_by =
      certificate.odd_sets ? "duals of vertices and odd sets" : kNames[certificate.content.index()];
  check_claimed(exactly(certificate.odd_sets ? certificate.odd_sets->bound : certificate.bound),
                amount_of(bound, instance.weight_places()), "that its certificate gives a bound");
  return bound;
}

/// What certificates and proofs speak of.
const SystemInstance& bounded_form(const SystemInstance& instance) {
  return instance.demands() != nullptr ? *instance.demands()->rewarded : instance;
}

Verdict judge_form(const SystemInstance& instance, const Claim& claim,
                   std::optional<Weight> proved = std::nullopt) {
  const Demands* const demands = instance.demands();
  Verdict verdict;
  const auto confirmed_bound = [&] {
    const Weight certified = certified_bound(bounded_form(instance), claim, verdict);
    if (!proved || certified < *proved) return certified;
    verdict.confirmed_by = "the proof";
    return *proved;
  };
  const bool has_no_edges = !claim.solution || claim.solution->size() == 0;
  if (demands != nullptr && claim.status == Status::unsatisfiable && has_no_edges) {
    if (!demands->may_be_unsatisfiable()) {
      throw Violation("the answer claims that there is no solution, but no edge is demanded");
    }
    verdict.confirms_no_solution = demands->are_refuted_by(confirmed_bound());
    return verdict;
  }
  if (!claim.solution || (demands != nullptr && claim.status == Status::unknown && has_no_edges))
    throw Violation("the answer holds no solution");
  const WeightScale scale = instance.weight_scale();
  const Weight weight = instance.verify(*claim.solution);
  verdict.value = scale.amount(weight);
  const bool minimizes = demands != nullptr && demands->minimizes;
  check_value_and_bound(claim, minimizes, verdict);
  const Weight bound = confirmed_bound();
  const Standing standing =
      demands != nullptr
          ? standing_of(instance, *demands, NameIndex(instance).edges(*claim.solution))
          : Standing();
  if (demands != nullptr && demands->fair)
    check_claimed(claim.served, {standing.served}, "a number served");
  verdict.confirmed_bound = scale.bound(
      demands != nullptr ? demands->bound_from(bound, standing, weight) : bound, weight);
  weigh_bound(claim, !minimizes, verdict);
  if (claim.guarantee && demands != nullptr)
    throw Violation("no theorem gives a ratio for an assignment or other demands");
  if (claim.guarantee && scale.has_stand_in()) {
    verdict.claimed_ratio = claim.guarantee->ratio;
  } else if (claim.guarantee) {
    const Weight value = std::max<Weight>(weight, 0);
    check_guarantee(instance, *claim.guarantee, *claim.solution, value);
    weigh_ratio(claim.guarantee->ratio, verdict.confirmed_bound->units, value, verdict);
  }
  return verdict;
}

Verdict judge_form(const FormulaInstance& instance, const Claim& claim) {
  const FormulaData& totals = instance.stated();
  if (!claim.assignment) {
    if (claim.status != Status::unsatisfiable) throw Violation("the answer holds no assignment");
    if (totals.hard_count > 0) return {};
    throw Violation("the answer claims that there is no solution, but no clause is hard");
  }
  const Cost cost = instance.verify(*claim.assignment);
  const Cost value = totals.soft_weight - cost;
  const int places = instance.weight_places();
  Verdict verdict{Amount{cost, places}, Amount{0, places}, "no weight is negative", {}};
  check_claimed(claim.cost, *verdict.value, "a cost");
  check_claimed(claim.value, {value, places}, "a value");
  weigh_bound(claim, false, verdict);
  if (claim.guarantee) {
    check_guarantee(instance, *claim.guarantee, value);
    weigh_ratio(claim.guarantee->ratio, totals.soft_weight, value, verdict);
  }
  return verdict;
}

Claim claim_in(CheckedProof proof, const SystemInstance& instance) {
  Claim claim;
  if (instance.demands() != nullptr && instance.demands()->are_refuted_by(proof.bound)) {
    claim.status = Status::unsatisfiable;
    return claim;
  }
  std::erase_if(proof.solution,
                [&](EdgeId edge) { return edge >= instance.system().graph().edge_count(); });
  if (instance.demands() != nullptr)
    instance.demands()->rewarded->drop_negative_edges(proof.solution);
  claim.solution = instance.lift(proof.solution);
  return claim;
}

Verdict judge_proof(const SystemInstance& instance, const std::optional<Claim>& claim,
                    const Input& proof, Reading& reading) {
  const CheckedProof checked = check_proof(proof, bounded_form(instance), reading);
  return judge_form(instance, claim ? *claim : claim_in(checked, instance), checked.bound);
}

Verdict judge_proof(const FormulaInstance& /*instance*/, const std::optional<Claim>& /*claim*/,
                    const Input& /*proof*/, Reading& /*reading*/) {
  throw Error("locis has no proofs for MAX-SAT");
}

}  // namespace

Verdict judge(const Instance& instance, const std::optional<Claim>& claim, const Input& proof,
              Reading& reading) {
  return instance.visit([&](const auto& form) { return judge_proof(form, claim, proof, reading); });
}

std::optional<Verdict> judge_as_dense(const GridProblem& problem, const Claim& claim) {
  if (!claim.solution || claim.certificate || claim.guarantee) return std::nullopt;
  const WeightScale& scale = problem.scale.of_totals();
  const std::vector<Weight> no_prices(
      std::max(problem.grid.rows.size(), problem.grid.columns.size()));
  try {
    const Weight value = verify(problem, *claim.solution);
    Verdict verdict{scale.amount(value),
                    scale.bound(bound_from_prices(problem, no_prices), value),
                    "the best edge of each vertex on the smaller side",
                    {}};
    check_value_and_bound(claim, problem.minimizes, verdict);
    weigh_bound(claim, !problem.minimizes, verdict);
    return verdict;
  } catch (const Violation&) {
    return std::nullopt;
  }
}

Verdict judge(const Instance& instance, const Claim& claim) {
  return instance.visit([&](const auto& form) { return judge_form(form, claim); });
}

}  // namespace locis::detail

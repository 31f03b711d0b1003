#include "reductions/demands/why.hpp"

#include <algorithm>

#include "core/paper/paper.hpp"
#include "core/support/index_sets.hpp"
#include "reductions/demands/demands.hpp"
#include "reductions/demands/rewards.hpp"
#include "reductions/model/edge_names.hpp"
#include "reductions/model/name_index.hpp"
#include "reductions/model/values/amounts.hpp"
#include "reductions/model/values/text.hpp"

namespace locis::detail {
namespace {

Why never(std::string reason) {
  Why why;
  why.status = Status::unsatisfiable;
  why.reason = std::move(reason);
  return why;
}

/// In a schedule, an edge stands for its pair at any time. The edges are in ascending order.
std::vector<EdgeId> at_any_time(const SystemInstance& base, const std::vector<EdgeId>& edges) {
  const PairForm* const form = base.pair_form();
  if (form == nullptr) return edges;
  std::vector<EdgeId> all;
  for (const EdgeId edge : edges) {
    for (const EdgeId other : form->edges_of(form->pair_of(edge))) all.push_back(other);
  }
  return all;
}

Solution edges_lacking_in(const SystemInstance& base, const std::vector<EdgeId>& edges,
                          const std::vector<EdgeId>& others) {
  std::vector<EdgeId> lacking;
  std::ranges::set_difference(edges, at_any_time(base, others), std::back_inserter(lacking));
  return base.lift_with_times(lacking);
}

std::string standing_in_words(const Standing& before, const Standing& after) {
  std::string words;
  const auto add = [&](const char* aim, std::uint64_t Standing::*count) {
    if (before.*count != after.*count)
      words += std::string(", and ") + aim + " would go from " + std::to_string(before.*count) +
               " to " + std::to_string(after.*count);
  };
  add("the number served", &Standing::served);
  add("the number of edges", &Standing::edges);
  add("the number kept", &Standing::kept);
  return words;
}

}  // namespace

WhyQuestion::WhyQuestion(const SystemInstance& instance, const std::vector<std::string>& names)
    : instance_(instance), base_(instance.without_demands()) {
  const NameIndex index(base_);
  const bool is_id =
      names.size() == 1 && base_.system().graph().edge_count() > 0 && base_.edge_id(0);
  if (names.size() == 1 && !is_id)
    throw Error("--why takes the two ends of a pair, as in --why A,B");
  for (const std::string& name : is_id ? std::vector<std::string>() : names) {
    if (!index.find_vertex(name, false) && !index.find_vertex(name, true))
      throw Error("--why names " + in_quotes(name) + ", which is no vertex of the input");
    pair_.add_end(name);
  }
  pair_.close_edge(is_id ? std::optional(names[0]) : std::nullopt);
  const std::vector<VertexId> ends = index.ends_of(pair_, 0);
  const bool is_swapped = std::ranges::count(ends, kNone) > 0;
  edges_ = index.matching(pair_, is_swapped).entries();
  if (is_id && edges_.empty())
    throw Error("--why names " + in_quotes(names[0]) + ", which is no edge of the input");
  const std::vector<VertexId> found = index.ends_of(pair_, 0, is_swapped);
  is_listed_ = found.size() == 2 && base_.lists_pair(found[0], found[1]);
}

Why WhyQuestion::answer(const Answer& answer, const Options& options, Stop& stop) const {
  const std::string pair = describe_edge(pair_, 0);
  const std::string is_never = pair + " can never be chosen, since ";
  Aims aims = instance_.demands() != nullptr ? Aims(*instance_.demands()) : Aims();
  if (edges_.empty())
    return never(is_never + (is_listed_ ? "the two have no free time in common"
                                        : "the input does not list it"));
  if (std::ranges::includes(aims.forbidden, edges_)) return never(is_never + "it is forbidden");
  if (answer.status == Status::unsatisfiable)
    return never(is_never + "there is no solution at all");
  Why why;
  why.reason = "time ran out before a solution with " + pair + " was found";
  if (!answer.has_solution()) return why;
  std::vector<EdgeId> chosen = NameIndex(base_).edges(answer.solution);
  std::ranges::sort(chosen);
  if (std::ranges::find_first_of(edges_, chosen) != edges_.end()) {
    why.status = Status::optimal;
    why.loss = Amount();
    why.reason = pair + " is chosen already";
    return why;
  }
  try {
    return solve_with_pair(answer, chosen, std::move(aims), options, stop);
  } catch (const Stopped&) {
    return why;
  }
}

Why WhyQuestion::solve_with_pair(const Answer& answer, const std::vector<EdgeId>& chosen, Aims aims,
                                 Options options, Stop& stop) const {
  const std::string pair = describe_edge(pair_, 0);
  // The list's own entries may have times or ids where the question has none, so all go by the
  // names of their first edges.
  aims.required.edges.add(edges_);
  std::vector<EdgeId> firsts;
  for (std::uint32_t entry = 0; entry < aims.required.edges.size(); ++entry)
    firsts.push_back(aims.required.edges[entry][0]);
  const Solution named = base_.lift(firsts);
  aims.required.names = {};
  for (std::size_t entry = 0; entry < named.size(); ++entry) {
    for (std::size_t index = 0; index < named.end_count(entry); ++index)
      aims.required.names.add_end(named.end(entry, index));
    aims.required.names.close_edge(named.id(entry));
  }
  aims.favoured = at_any_time(base_, chosen);
  const Demands demands = reward(base_, std::move(aims), stop);
  std::vector<EdgeId> hint{edges_[0]};
  hint.insert(hint.end(), chosen.begin(), chosen.end());
  options.proof = options.certificate = false;
  if (is_from_paper(options.algorithm)) options.algorithm = Algorithm::automatic;
  const RewardedRun run = search_with_rewards(base_, demands, hint, options, stop);
  if (run.proves_there_is_none) {
    const Shortfall shortfall = explain_shortfall(base_, demands, run);
    std::vector<std::string> names;
    for (const auto& vertex : shortfall.vertices) names.push_back(vertex.name);
    return never(pair + " can never be chosen, since then " + shortfall.reason +
                 "; that concerns " + listed(names));
  }
  if (!run.is_solution) throw Stopped();

  const Weight before = base_.verify(answer.solution);
  const Weight after = base_.verify(base_.lift(run.edges));
  const bool is_exact = answer.status == Status::optimal && after == run.bound;
  Why why{is_exact ? Status::optimal : Status::feasible,
          base_.weight_scale().amount(demands.oriented(before - after)), "",
          edges_lacking_in(base_, chosen, run.edges), edges_lacking_in(base_, run.edges, chosen)};
  why.reason = "choosing " + pair + " would cost " + why.loss->to_string() +
               (is_exact ? "" : " in the best solutions found") +
               standing_in_words(standing_of(base_, demands, chosen), run.standing) + "; " +
               counted(why.dropped.size(), "edge") + " would give way";
  return why;
}

}  // namespace locis::detail

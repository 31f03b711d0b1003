#include "reductions/check/guarantee.hpp"

#include <algorithm>
#include <cmath>
#include <string_view>

#include "core/support/lists.hpp"
#include "core/support/wide.hpp"
#include "reductions/check/graph_facts.hpp"
#include "reductions/io/answers/text_writer.hpp"
#include "reductions/model/name_index.hpp"
#include "reductions/model/values/text.hpp"

namespace locis::detail {
namespace {

/// What a ratio can lose in the few roundings of its formula.
constexpr double kRatioRounding = 1e-12;

[[noreturn]] void refute(const Guarantee& guarantee, const std::string& cause) {
  TextWriter out;
  out << "the guarantee of ratio " << guarantee.ratio << " is false: " << cause;
  throw Violation(out.take_text());
}

/// What a theorem asks of the edges; each asks for all that the one before does.
enum class Needs { nothing, graph, simple_graph, bipartite_graph };

/// The least that the parameters of the paper can be on an input.
struct Parameters {
  double alpha = 1;
  double n = 0;
  double gamma = 1;
};

struct Theorem {
  std::string_view rule;
  Needs needs;
  double (*least_ratio)(const Parameters&);
};

// k is at least 1, and on a hypergraph nothing more is known of gamma.
constexpr Theorem kTheorems[] = {
    {"alpha + n - 2", Needs::simple_graph, [](const Parameters& p) { return p.alpha + p.n - 2; }},
    {"rho(alpha, n)", Needs::simple_graph, [](const Parameters& p) { return p.n / 2; }},
    {"alpha + 2 * gamma - 2", Needs::simple_graph,
     [](const Parameters& p) { return p.alpha + 2 * p.gamma - 2; }},
    {"alpha * gamma", Needs::graph, [](const Parameters& p) { return p.alpha * p.gamma; }},
    {"alpha + k", Needs::bipartite_graph, [](const Parameters& p) { return p.alpha + 1; }},
    {"2 * k", Needs::graph, [](const Parameters&) { return 2.0; }},
    {"alpha + delta * (gamma - 1)", Needs::nothing,
     [](const Parameters& p) { return p.alpha + 2 * (p.gamma - 1); }},
    {"alpha + alpha * (delta - 1) * (gamma - 1)", Needs::nothing,
     [](const Parameters& p) { return p.alpha * p.gamma; }},
};

/// Null for a rule that is none of the paper's.
const Theorem* theorem_of(const Guarantee& guarantee) {
  if (!(guarantee.ratio >= 1 && guarantee.alpha >= 1)) refute(guarantee, "no ratio is below 1");
  const auto* const found = std::ranges::find(kTheorems, guarantee.rule, &Theorem::rule);
  return found == std::end(kTheorems) ? nullptr : found;
}

void check_formula_of_ratio(const Guarantee& guarantee, const Theorem& theorem,
                            const Parameters& parameters) {
  const double least = theorem.least_ratio(parameters);
  if (guarantee.ratio * (1 + kRatioRounding) >= least) return;
  refute(guarantee, "on this input, " + guarantee.rule + " is at least " + rounded(least, 2));
}

/// The paper leaves out the edges that are dependent on their own.
std::vector<EdgeId> usable_edges(const SystemInstance& instance) {
  const Hypergraph& graph = instance.system().graph();
  const RankLimit rank_limit = instance.rank_limit();
  std::vector<EdgeId> edges = all_below(graph.edge_count());
  std::erase_if(edges, [&](EdgeId edge) {
    return std::ranges::any_of(graph.ends(edge), [&](VertexId end) {
      return rank_limit(end, {&edge, 1}) == 0;
    });
  });
  return edges;
}

void check_theorem(const Guarantee& guarantee, const Theorem& theorem, const Hypergraph& graph,
                   EdgeSpan edges) {
  const auto require = [&](Needs needs, bool holds, const char* what) {
    if (theorem.needs >= needs && !holds) refute(guarantee, guarantee.rule + " needs " + what);
  };
  require(Needs::nothing, graph.has_unit_weights(), "unit weights");
  VertexPairs pairs;
  for (const EdgeId edge : edges) {
    const auto ends = graph.ends(edge);
    if (ends.size() == 2) pairs.emplace_back(std::minmax(ends[0], ends[1]));
  }
  require(Needs::graph, pairs.size() == edges.size(), "a graph");
  std::ranges::sort(pairs);
  require(Needs::simple_graph, std::ranges::adjacent_find(pairs) == pairs.end(), "a simple graph");
  if (theorem.needs == Needs::bipartite_graph) {
    require(Needs::bipartite_graph, has_two_sides(graph.vertex_count(), pairs), "two sides");
  }
  Parameters parameters{guarantee.alpha, static_cast<double>(graph.vertex_count())};
  if (theorem.rule.find("gamma") != std::string_view::npos) {
    parameters.gamma = std::max(1U, degeneracy_of(graph.vertex_count(), pairs));
  }
  check_formula_of_ratio(guarantee, theorem, parameters);
}

/// The weight of `chosen` with edges added that touch no other. That set is independent.
Weight with_disjoint_edges(const Hypergraph& graph, EdgeSpan chosen, EdgeSpan usable) {
  std::vector<bool> is_touched(graph.vertex_count(), false);
  Weight weight = 0;
  const auto take = [&](EdgeId edge) {
    for (const VertexId end : graph.ends(edge)) is_touched[end] = true;
    weight += graph.weight(edge);
  };
  std::ranges::for_each(chosen, take);
  for (const EdgeId edge : usable) {
    const auto touched = [&](VertexId end) { return is_touched[end]; };
    if (std::ranges::none_of(graph.ends(edge), touched)) take(edge);
  }
  return weight;
}

}  // namespace

bool is_within_ratio(std::uint64_t optimum, std::uint64_t value, double ratio) {
  if (ratio == std::floor(ratio) && ratio < 0x1p62)
    return optimum <= static_cast<Wide>(ratio) * value;
  return static_cast<double>(optimum) <= ratio * (1 + kRatioRounding) * static_cast<double>(value);
}

void check_guarantee(const SystemInstance& instance, const Guarantee& guarantee,
                     const Solution& solution, Weight value) {
  const Hypergraph& graph = instance.system().graph();
  const Theorem* const theorem = theorem_of(guarantee);
  const std::vector<EdgeId> usable = usable_edges(instance);
  if (usable.empty()) return;
  if (guarantee.rule == "no edges") refute(guarantee, "the input has edges");
  if (theorem != nullptr) check_theorem(guarantee, *theorem, graph, usable);
  Weight reached = with_disjoint_edges(graph, {}, usable);
  // Finding the solution's edges by name is slow, and adding to them seldom doubles the value.
  if (guarantee.ratio < 2) {
    const std::vector<EdgeId> chosen = NameIndex(instance).edges(solution);
    reached = std::max(reached, with_disjoint_edges(graph, chosen, usable));
  }
  if (is_within_ratio(reached, value, guarantee.ratio)) return;
  const Amount amount{static_cast<std::uint64_t>(reached), instance.weight_places()};
  refute(guarantee, "there is a solution of value " + amount.to_string());
}

void check_guarantee(const FormulaInstance& instance, const Guarantee& guarantee, Cost value) {
  const Theorem* const theorem = theorem_of(guarantee);
  if (theorem != nullptr) {
    if (instance.stated().hard_count > 0) {
      refute(guarantee, guarantee.rule + " needs a formula with no hard clause");
    }
    check_formula_of_ratio(guarantee, *theorem, {guarantee.alpha});
  }
  if (instance.stated().hard_count > 0) return;
  // Each clause that has a literal holds with all variables false, or with all true.
  for (const char bit : {'0', '1'}) {
    const Cost reached = instance.stated().soft_weight -
                         instance.verify(std::string(instance.stated().variable_count, bit));
    if (is_within_ratio(reached, value, guarantee.ratio)) continue;
    refute(guarantee, "there is an assignment of value " + std::to_string(reached));
  }
}

}  // namespace locis::detail

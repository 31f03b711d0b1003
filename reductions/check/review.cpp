#include "reductions/check/review.hpp"

#include "reductions/io/answers/escape.hpp"
#include "reductions/maxsat/maxsat.hpp"
#include "reductions/model/demands.hpp"

namespace locis::detail {
namespace {

/// How a problem speaks of its values and bounds.
struct Terms {
  const char* value;
  const char* bound;
  std::string no_better;
  const char* no_solution;
};

Terms terms_of_edges(const Aims& aims) {
  std::vector<std::string> conditions;
  if (aims.fair) conditions.emplace_back("the most served");
  if (aims.wants_most_edges) conditions.emplace_back("the most edges");
  if (aims.plan) conditions.emplace_back("the most of the plan");
  const std::string rivals =
      "no solution" + (conditions.empty() ? "" : " with " + joined_with_and(conditions));
  const bool minimizes = aims.minimizes;
  return {"value", minimizes ? "lower_bound" : "upper_bound",
          rivals + " has a value " + (minimizes ? "below " : "above "),
          "no solution meets all minimums and requirements"};
}
Terms terms_of(const SystemInstance& instance) {
  const Demands* const demands = instance.demands();
  return demands != nullptr ? terms_of_edges(*demands) : terms_of_edges({});
}

Terms terms_of(const FormulaInstance& /*instance*/) {
  return {"cost", "lower_bound", "no solution has a cost below ",
          "the hard clauses cannot be satisfied"};
}
Terms terms_of(const Instance& instance) {
  if (const auto* const grid = dynamic_cast<const GridInstance*>(&instance))
    return terms_of_edges({.wants_most_edges = grid->stated().wants_most_edges,
                           .minimizes = grid->stated().minimizes});
  return instance.visit([](const auto& form) { return terms_of(form); });
}

void write_lines(const Verdict& verdict, const Terms& terms, TextWriter& out) {
  if (!verdict.value) {
    out << (verdict.confirms_no_solution ? "confirmed  " : "confirmed  nothing\nclaimed    ")
        << terms.no_solution << '\n';
    return;
  }
  out << "confirmed  the solution is feasible, and its " << terms.value << " is "
      << verdict.value->to_string() << "\nconfirmed  " << terms.no_better
      << verdict.confirmed_bound->to_string() << " (" << verdict.confirmed_by << ")\n";
  if (verdict.is_optimal()) out << "confirmed  the solution is optimal\n";
  const auto write_ratio = [&](const char* how, std::optional<double> ratio) {
    if (ratio) out << how << "the optimum is at most " << *ratio << " times the value\n";
  };
  write_ratio("confirmed  ", verdict.confirmed_ratio);
  if (verdict.claimed_bound) {
    out << "claimed    " << terms.no_better << to_text(*verdict.claimed_bound) << '\n';
  }
  write_ratio("claimed    ", verdict.claimed_ratio);
}

void write_json_members(const Verdict& verdict, const Terms& terms, TextWriter& out) {
  if (!verdict.value) {
    out << (verdict.confirms_no_solution
                ? R"("confirmed": {"unsatisfiable": true}, "claimed": {})"
                : R"("confirmed": {}, "claimed": {"unsatisfiable": true})");
    return;
  }
  out << R"("confirmed": {")" << terms.value << R"(": )" << verdict.value->to_string() << R"(, ")"
      << terms.bound << R"(": )" << verdict.confirmed_bound->to_string() << R"(, "optimal": )"
      << (verdict.is_optimal() ? "true" : "false");
  if (verdict.confirmed_ratio) out << R"(, "ratio": )" << *verdict.confirmed_ratio;
  out << R"(}, "claimed": {)";
  if (verdict.claimed_bound)
    out << '"' << terms.bound << R"(": )" << to_text(*verdict.claimed_bound);
  if (verdict.claimed_ratio) {
    out << (verdict.claimed_bound ? ", " : "") << R"("ratio": )" << *verdict.claimed_ratio;
  }
  out << '}';
}

}  // namespace

Review::Review(const Instance& instance, const std::optional<Input>& solution,
               const std::optional<Input>& proof, bool is_strict, Reading& reading)
    : instance_(instance) {
  try {
    std::optional<Claim> claim;
    if (solution) claim = read_claim(*solution, instance, reading);
    const auto* const grid = dynamic_cast<const GridInstance*>(&instance);
    if (grid != nullptr && !proof) verdict_ = judge_as_dense(grid->stated(), claim.value());
    if (!verdict_) {
      const auto graph = grid != nullptr ? grid->as_graph(reading) : nullptr;
      const Instance& judged = graph ? *graph : instance;
      verdict_ = proof ? judge(judged, claim, *proof, reading) : judge(judged, claim.value());
    }
    if (is_strict && !verdict_->confirms_everything())
      violation_ = "--strict, and a claim is not confirmed";
  } catch (const Violation& found) {
    violation_ = found.what();
  }
}

void Review::write_text(TextWriter& out) const {
  if (verdict_) write_lines(*verdict_, terms_of(instance_), out);
  if (!is_accepted()) out << "rejected   " << violation_ << '\n';
}

void Review::write_json(TextWriter& out) const {
  out << R"({"format": "locis-verdict", "version": 1, "accepted": )"
      << (is_accepted() ? "true" : "false");
  if (!is_accepted()) out << R"(, "violation": )" << JsonText{violation_};
  if (verdict_) write_json_members(*verdict_, terms_of(instance_), out << ", ");
  out << "}\n";
}

}  // namespace locis::detail

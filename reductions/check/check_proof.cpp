#include "reductions/check/check_proof.hpp"

#include <algorithm>
#include <cstdlib>
#include <utility>

#include "reductions/check/row_check.hpp"
#include "reductions/check/vipr/vipr_steps.hpp"
#include "reductions/model/edge_names.hpp"
#include "reductions/model/name_index.hpp"
#include "reductions/model/variable_names.hpp"

namespace locis::detail {
namespace {

class ProofCheck {
 public:
  ProofCheck(LineReader& lines, const SystemInstance& instance)
      : instance_(instance),
        edge_count_(instance.system().graph().edge_count()),
        reader_(lines),
        rows_(instance),
        steps_(reader_, edge_count_, objective_) {
    const int places = instance.weight_places();
    (places > 0 ? unit_.denominator : unit_.numerator) = pow(BigInteger(10), std::abs(places));
  }

  CheckedProof run() {
    reader_.expect("VER");
    if (!reader_.accept("1.1")) reader_.expect("1.0");
    read_variables();
    read_objective();
    read_constraints();
    reader_.expect("RTP");
    if (reader_.accept("infeas")) throw Violation("the empty set is a solution");
    reader_.expect("range");
    const auto least = reader_.accept("-inf") ? std::nullopt : std::optional(reader_.number());
    const auto most = reader_.accept("inf") ? std::nullopt : std::optional(reader_.number());
    CheckedProof checked{instance_.system().graph().total_weight(), best_solution(least)};
    reader_.expect("DER");
    for (std::uint32_t left = reader_.count(); left > 0; --left) steps_.check_next_step();
    reader_.expect_end();
    if (!most) return checked;
    steps_.check_conclusion({objective_, 1, *most});
    const Fraction units{most->numerator * unit_.denominator, most->denominator * unit_.numerator};
    if (units.floor() < checked.bound) checked.bound = static_cast<Weight>(units.floor());
    return checked;
  }

 private:
  Fraction amount(Weight units) const { return {units * unit_.numerator, unit_.denominator}; }

  void read_variables() {
    reader_.expect("VAR");
    if (const std::uint32_t count = reader_.count(); count != edge_count_) {
      throw Violation("it has " + counted(count, "variable") + ", and the input has " +
                      counted(edge_count_, "edge"));
    }
    Solution named;
    while (named.size() < edge_count_) {
      const std::string_view name = reader_.word();
      if (!add_variable(name, named)) throw Violation(in_quotes(name) + " is no name of an edge");
    }
    edges_ = NameIndex(instance_).edges(named);
    rows_.check_distinct(edges_);
    reader_.expect("INT");
    Marks is_integer(edge_count_);
    std::uint32_t integers = 0;
    for (std::uint32_t left = reader_.count(); left > 0; --left)
      integers += is_integer.insert(reader_.index_below(edge_count_)) ? 1 : 0;
    if (integers < edge_count_) throw Violation("not all its variables are integers");
  }

  void read_objective() {
    reader_.expect("OBJ");
    if (reader_.accept("min")) throw Violation("its objective is minimised");
    reader_.expect("max");
    objective_ = reader_.form(edge_count_);
    auto entry = objective_.entries.begin();
    for (std::uint32_t variable = 0; variable < edge_count_; ++variable) {
      const bool is_listed = entry != objective_.entries.end() && entry->index == variable;
      const EdgeId edge = edges_[variable];
      const Fraction stated = is_listed ? objective_.value_of(*entry++) : Fraction();
      if (compare(stated, amount(instance_.input_weight(edge))) == 0) continue;
      throw Violation("its objective gives " + describe_edge(instance_.lift({&edge, 1}), 0) +
                      " another weight than the input does");
    }
  }

  void read_constraints() {
    reader_.expect("CON");
    const std::uint32_t count = reader_.count();
    if (reader_.count() > count) throw Violation("it counts more bounds than constraints");
    for (std::uint32_t left = count; left > 0; --left) {
      LinearConstraint constraint = reader_.constraint(edge_count_, objective_);
      check_follows(constraint);
      steps_.add_premise(std::move(constraint));
    }
  }

  /// It must limit the number of some edges, from above or by 0 from below.
  void check_follows(const LinearConstraint& constraint) {
    std::vector<EdgeId> edges;
    for (const LinearForm::Entry& entry : constraint.form.entries) {
      if (entry.numerator != constraint.form.denominator)
        throw Violation("a constraint has a coefficient other than 1");
      edges.push_back(edges_[entry.index]);
    }
    if (constraint.sense * constraint.side.numerator < 0)
      throw Violation("a constraint excludes the empty set");
    const BigInteger capacity = constraint.side.floor();
    if (constraint.sense > 0 && capacity < edges.size())
      rows_.check_row(edges, static_cast<std::uint32_t>(capacity));
  }

  std::vector<EdgeId> best_solution(const std::optional<Fraction>& least) {
    reader_.expect("SOL");
    std::vector<EdgeId> best;
    std::optional<Weight> best_weight;
    for (std::uint32_t left = reader_.count(); left > 0; --left) {
      reader_.word();  // its name
      const LinearForm values = reader_.form(edge_count_);
      std::vector<EdgeId> edges;
      for (const LinearForm::Entry& entry : values.entries) {
        if (entry.numerator != values.denominator)
          throw Violation("a solution has a value other than 0 and 1");
        edges.push_back(edges_[entry.index]);
      }
      const Weight weight = instance_.verify(instance_.lift(edges));
      if (best_weight >= weight) continue;
      best = std::move(edges);
      best_weight = weight;
    }
    if (least && (!best_weight || compare(amount(*best_weight), *least) < 0))
      throw Violation("no solution reaches the value that RTP states");
    return best;
  }

  const SystemInstance& instance_;
  EdgeId edge_count_;
  Fraction unit_{1};  // of the system's weights
  ViprReader reader_;
  RowCheck rows_;
  std::vector<EdgeId> edges_;  // of the variables
  LinearForm objective_;
  ViprSteps steps_;
};

}  // namespace

CheckedProof check_proof(const Input& proof, const SystemInstance& instance, Reading& reading) {
  LineReader lines(proof, reading);
  try {
    return ProofCheck(lines, instance).run();
  } catch (const Violation& violation) {
    throw Violation("the proof is false: " + lines.name() + ": line " +
                    std::to_string(lines.line_number()) + ": " + violation.what());
  }
}

}  // namespace locis::detail

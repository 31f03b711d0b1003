#include "core/clauses/bound/branch_and_bound.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "core/clauses/bound/conflict_bound.hpp"
#include "core/run/tuning/clauses.hpp"

namespace locis::detail {
namespace {

// Leaves room to add up the weights of all clauses, the hard and the derived ones too.
constexpr Cost kMostWeight = Cost{1} << 40;

class BranchAndBound final : public Engine {
 public:
  BranchAndBound(const ClauseTable& table, FormulaIncumbent& incumbent)
      : table_(table),
        incumbent_(incumbent),
        variables_(table.used_variables()),
        slot_count_(2 * static_cast<std::uint32_t>(variables_.size())),
        hard_weight_(static_cast<Weight>(table.formula().total_weight()) + 1),
        bound_(slot_count_ / 2),
        nodes_(variables_.size() + 2),
        binary_at_(std::size_t{slot_count_} * slot_count_, kNone),
        is_true_(slot_count_, 0) {
    load_root();
  }

  std::optional<double> promise() const override {
    double done = 0;
    double share = 1;
    for (std::size_t depth = 1; depth < depth_; ++depth) {
      if (nodes_[depth].branches == 1) continue;
      share /= 2;
      if (nodes_[depth].branches_begun == 2) done += share;
    }
    return std::min(1.0, done / tuning::kPromisingShareOfTree);
  }

  bool take_turn(std::uint64_t work, Stop& stop) override {
    for (Budget budget(work, stop); !incumbent_.settled() && !budget.over();) {
      while (nodes_[depth_].branches_begun == nodes_[depth_].branches) {
        if (depth_ == 0) {
          incumbent_.close();
          return false;
        }
        --depth_;
      }
      stop.spend(descend());
    }
    return true;
  }

 private:
  struct Node {
    Subformula formula;
    /// What its next child makes true. The last one is negated for the second child.
    std::vector<Slot> choices;
    int branches = 0;
    int branches_begun = 0;
  };

  /// Node 0 is the whole formula, with one child that assigns nothing.
  void load_root() {
    Subformula& root = nodes_[0].formula;
    root.units.assign(slot_count_, 0);
    for (ClauseId clause = 0; clause < table_.size(); ++clause) {
      for (const Literal literal : table_[clause]) {
        const auto place = std::ranges::lower_bound(variables_, variable_of(literal));
        root.literals.push_back(2 * (place - variables_.begin()) + (literal < 0 ? 1 : 0));
      }
      root.close_clause(static_cast<std::uint32_t>(table_[clause].size()),
                        table_.is_hard(clause) ? hard_weight_ : table_.weight(clause));
    }
    nodes_[0].branches = 1;
  }

  std::uint64_t descend() {
    Node& parent = nodes_[depth_];
    Node& node = nodes_[++depth_];
    if (++parent.branches_begun == 2) parent.choices.back() ^= 1;
    restrict(parent, node.formula);
    node.branches = 0;
    node.branches_begun = 0;

    const bool symmetric = depth_ == 1 && is_symmetric(node.formula);
    const auto target = static_cast<Weight>(std::min<Cost>(incumbent_.cutoff(), hard_weight_));
    const Weight bound = bound_.compute(node.formula, target);
    if (depth_ == 1) incumbent_.tighten_past_cutoff(static_cast<Cost>(bound));
    if (bound < target) choose_branch(node);
    if (symmetric && node.choices.size() == 1) node.branches = std::min(node.branches, 1);
    return bound_.work() + 2 * parent.formula.literals.size();
  }

  void restrict(const Node& parent, Subformula& child) {
    child.paid = parent.formula.paid;
    child.units = parent.formula.units;
    child.clauses.clear();
    child.literals.clear();
    for (const Slot literal : parent.choices) {
      is_true_[literal] = 1;
      child.paid += std::exchange(child.units[negated(literal)], 0);
      child.units[literal] = 0;
    }
    for (const Subformula::Entry& clause : parent.formula.clauses) {
      if (clause.weight > 0) copy_clause(parent.formula.literals_of(clause), clause.weight, child);
    }
    for (const Slot literal : parent.choices) is_true_[literal] = 0;
    for (Slot literal = 0; literal < slot_count_; literal += 2) {
      const Weight both = std::min(child.units[literal], child.units[literal + 1]);
      child.units[literal] -= both;
      child.units[literal + 1] -= both;
      child.paid += both;
    }
  }

  void copy_clause(std::span<const Slot> literals, Weight weight, Subformula& child) {
    const std::size_t start = child.literals.size();
    for (const Slot literal : literals) {
      if (is_true_[literal] != 0) return child.literals.resize(start);
      if (is_true_[negated(literal)] == 0) child.literals.push_back(literal);
    }
    const auto size = static_cast<std::uint32_t>(child.literals.size() - start);
    if (size == 0) child.paid += weight;
    if (size == 1) child.units[child.literals[start]] += weight;
    if (size == 2)
      weight = merge_binary(child.literals[start], child.literals[start + 1], weight, child);
    if (size < 2 || weight == 0) return child.literals.resize(start);
    if (size == 2) {
      binary_at(child.literals[start], child.literals[start + 1]) = child.clauses.size();
    }
    child.close_clause(size, weight);
  }

  std::uint32_t& binary_at(Slot a, Slot b) {
    return binary_at_[std::min(a, b) * slot_count_ + std::max(a, b)];
  }
  /// The table is never cleared, so an entry is checked against the clause that it names.
  Weight* find_binary(Slot a, Slot b, Subformula& formula) {
    const std::uint32_t index = binary_at(a, b);
    if (index >= formula.clauses.size()) return nullptr;
    const auto literals = formula.literals_of(formula.clauses[index]);
    const bool same = literals.size() == 2 && (literals[0] ^ literals[1]) == (a ^ b) &&
                      (literals[0] == a || literals[0] == b);
    return same ? &formula.clauses[index].weight : nullptr;
  }

  /// "a or b" with "a or not b" is the unit a. Returns the weight that needs a clause of its own.
  Weight merge_binary(Slot a, Slot b, Weight weight, Subformula& formula) {
    for (const auto& [kept, resolved] : {std::pair(a, b), std::pair(b, a)}) {
      Weight* const opposite = find_binary(kept, negated(resolved), formula);
      if (opposite == nullptr) continue;
      const Weight both = std::min(weight, *opposite);
      *opposite -= both;
      weight -= both;
      formula.units[kept] += both;
    }
    if (Weight* const same = find_binary(a, b, formula)) *same += std::exchange(weight, 0);
    return weight;
  }

  /// Whether negating every variable keeps the cost, as in a cut.
  bool is_symmetric(Subformula& formula) {
    const auto mirrored = [&](const Subformula::Entry& clause) {
      const auto literals = formula.literals_of(clause);
      const Weight* mirror = find_binary(negated(literals[0]), negated(literals[1]), formula);
      return clause.size == 2 && mirror != nullptr && *mirror == clause.weight;
    };
    return std::ranges::count(formula.units, 0) == slot_count_ &&
           std::ranges::all_of(formula.clauses, mirrored);
  }

  /// Scores each literal by its clauses. Then again, with each clause counting for more the more
  /// its other literals are pushed to be false (Dubois and Dequen 2001).
  void score_literals(const Subformula& formula) {
    const auto worth = [](const Subformula::Entry& clause) {
      return static_cast<double>(clause.weight) * (clause.size == 2   ? tuning::kBinaryScore
                                                   : clause.size == 3 ? 1
                                                                      : tuning::kLongScore);
    };
    at_stake_ = formula.units;
    score_.assign(slot_count_, 0);
    push_ = score_;
    for (const Subformula::Entry& clause : formula.clauses) {
      for (const Slot literal : formula.literals_of(clause)) {
        at_stake_[literal] += clause.weight;
        push_[literal] += worth(clause);
      }
    }
    const double total = std::accumulate(push_.begin(), push_.end(), 1.0);
    const double scale = static_cast<double>(slot_count_ - std::ranges::count(push_, 0)) / total;
    for (double& push : push_) push = tuning::kFlatScore + (1 - tuning::kFlatScore) * push * scale;
    for (const Subformula::Entry& clause : formula.clauses) {
      double product = worth(clause);
      for (const Slot literal : formula.literals_of(clause)) product *= push_[negated(literal)];
      for (const Slot literal : formula.literals_of(clause))
        score_[literal] += product / push_[negated(literal)];
    }
  }

  /// Sets the forced literals, and those whose unit clause outweighs all that they can break.
  /// Branches on the variable that scores best on both sides.
  void choose_branch(Node& node) {
    const Subformula& formula = node.formula;
    score_literals(formula);
    node.choices.clear();
    Slot branch = kNone;
    double best = 0;
    for (Slot literal = 0; literal < slot_count_; literal += 2) {
      Slot leaning = at_stake_[literal] >= at_stake_[literal + 1] ? literal : literal + 1;
      if (at_stake_[leaning] == 0) continue;
      if (bound_.is_forced(negated(leaning))) leaning = negated(leaning);
      const double score = (1 + score_[literal]) * (1 + score_[literal + 1]);
      if (bound_.is_forced(leaning) || formula.units[leaning] >= at_stake_[negated(leaning)]) {
        node.choices.push_back(leaning);
      } else if (score > best) {
        best = score;
        branch = leaning;
      }
    }
    if (branch != kNone) node.choices.push_back(branch);
    if (node.choices.empty()) return offer_leaf(formula.paid);
    node.branches = branch != kNone ? 2 : 1;
  }

  void offer_leaf(Weight cost) {
    Valuation assignment(table_.variable_count() + 1, 0);
    for (std::size_t depth = 0; depth < depth_; ++depth) {
      for (const Slot literal : nodes_[depth].choices) {
        assignment[variables_[literal / 2]] = literal % 2 == 0 ? 1 : 0;
      }
    }
    assert(table_.formula().cost_of(assignment) == static_cast<Cost>(cost));
    incumbent_.offer(assignment, static_cast<Cost>(cost));
  }

  const ClauseTable& table_;
  FormulaIncumbent& incumbent_;
  std::vector<Variable> variables_;
  std::uint32_t slot_count_;
  Weight hard_weight_;
  ConflictBound bound_;
  std::vector<Node> nodes_;
  std::size_t depth_ = 0;
  std::vector<std::uint32_t> binary_at_;
  std::vector<std::int16_t> is_true_;
  std::vector<Weight> at_stake_;
  std::vector<double> push_;
  std::vector<double> score_;
};

}  // namespace

bool suits_branch_and_bound(const ClauseTable& table) {
  return table.formula().literal_count() <= tuning::kMostLiteralsToBranch &&
         table.formula().total_weight() <= kMostWeight &&
         table.used_variables().size() <= tuning::kMostVariablesToBranch;
}

std::unique_ptr<Engine> branch_and_bound(const ClauseTable& table, FormulaIncumbent& incumbent) {
  return std::make_unique<BranchAndBound>(table, incumbent);
}

}  // namespace locis::detail

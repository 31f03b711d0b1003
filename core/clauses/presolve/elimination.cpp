#include "core/clauses/presolve/elimination.hpp"

#include <algorithm>
#include <utility>

#include "core/clauses/state/clause_table.hpp"
#include "core/run/engine.hpp"
#include "core/run/tuning/clause_presolve.hpp"
#include "core/support/index_sets.hpp"

namespace locis::detail {
namespace {

class Eliminator {
 public:
  Eliminator(Wcnf& formula, UndoStack& undo, Stop& stop)
      : undo_(undo),
        stop_(stop),
        hard_(formula.hard),
        is_removed_(hard_.size(), false),
        occurrences_(formula.slot_count()),
        is_in_soft_(formula.slot_count(), false),
        marks_(formula.slot_count()),
        touched_(formula.variable_count + 1) {
    for (ClauseId id = 0; id < hard_.size(); ++id) list(id);
    for (const Literal literal : formula.soft.entries()) is_in_soft_[slot_of(literal)] = true;
    for (Variable variable = 1; variable <= formula.variable_count; ++variable)
      touched_.insert(variable);
  }

  bool run() {
    const std::uint64_t work =
        tuning::kLeastEliminationWork + tuning::kEliminationWorkPerLiteral * hard_.entries().size();
    ClauseId checked = 0;
    for (Budget budget(work, stop_); !touched_.empty() && !budget.over();) {
      // It has half of what is left, since it finds nothing in most large encodings.
      for (Budget half(budget.left() / 2, stop_); checked < hard_.size() && !half.over(); ++checked)
        subsume_with(checked);
      checked = hard_.size();
      for (const Variable variable : take_touched()) {
        if (budget.over()) break;
        eliminate(literal_of(variable, true));
      }
    }
    stop_.check();
    if (has_changed_) drop_removed();
    return has_changed_;
  }

 private:
  void list(ClauseId id) {
    stop_.check(3 * hard_[id].size());
    for (const Literal literal : hard_[id]) occurrences_[slot_of(literal)].push_back(id);
  }

  void add(Clause clause) {
    hard_.add(clause);
    is_removed_.push_back(false);
    list(hard_.size() - 1);
  }

  void remove(ClauseId id) {
    stop_.check(2 * hard_[id].size());
    is_removed_[id] = true;
    has_changed_ = true;
    for (const Literal literal : hard_[id]) touched_.insert(variable_of(literal));
  }

  const std::vector<ClauseId>& clauses_with(Literal literal) {
    std::vector<ClauseId>& clauses = occurrences_[slot_of(literal)];
    stop_.check(1 + clauses.size() / 4);
    std::erase_if(clauses, [&](ClauseId id) { return is_removed_[id]; });
    return clauses;
  }

  std::size_t rough_count(Literal literal) const {
    return occurrences_[slot_of(literal)].size() + occurrences_[slot_of(-literal)].size();
  }

  /// Those in few clauses first.
  std::vector<Variable> take_touched() {
    std::vector<Variable> variables = touched_.members();
    touched_.clear();
    std::ranges::stable_sort(variables, {}, [&](Variable variable) {
      stop_.check();
      return rough_count(literal_of(variable, true));
    });
    return variables;
  }

  void mark(ClauseId id) {
    marks_.clear();
    for (const Literal literal : hard_[id]) marks_.insert(slot_of(literal));
  }

  /// Removes the clauses that have all its literals, and shortens those that negate just one.
  void subsume_with(ClauseId id) {
    const std::size_t length = hard_[id].size();
    if (is_removed_[id] || length == 0) return;
    stop_.check(length);
    const Literal rarest =
        std::ranges::min(hard_[id], {}, [&](Literal literal) { return rough_count(literal); });
    if (rough_count(rarest) > tuning::kMostOccurrencesToSubsume) return;
    mark(id);
    for (const Literal literal : {rarest, -rarest}) {
      // A copy, since a shortened clause joins the list.
      others_ = clauses_with(literal);
      for (const ClauseId other : others_) {
        stop_.check();
        if (other != id && hard_[other].size() >= length) compare(other, length);
      }
    }
  }

  void compare(ClauseId other, std::size_t marked_count) {
    std::size_t shared = 0;
    Literal opposed = 0;
    stop_.check(hard_[other].size() / 2);
    for (const Literal literal : hard_[other]) {
      shared += marks_.contains(slot_of(literal)) ? 1 : 0;
      if (marks_.contains(slot_of(-literal))) opposed = literal;
    }
    if (shared + (opposed != 0 ? 1 : 0) < marked_count) return;
    remove(other);
    if (opposed != 0) add(without(other, opposed));
  }

  const std::vector<Literal>& without(ClauseId id, Literal literal) {
    rest_.assign(hard_[id].begin(), hard_[id].end());
    std::erase(rest_, literal);
    return rest_;
  }

  void eliminate(Literal literal) {
    for (const Literal side : {literal, -literal}) {
      if (!is_in_soft_[slot_of(-side)] && clauses_with(-side).empty()) return take_pure(side);
    }
    if (!is_in_soft_[slot_of(literal)] && !is_in_soft_[slot_of(-literal)]) resolve_on(literal);
  }

  /// It becomes a hard unit clause, which the next simplification takes out.
  void take_pure(Literal literal) {
    const std::vector<ClauseId>& clauses = clauses_with(literal);
    const bool is_done = clauses.size() == 1 && hard_[clauses[0]].size() == 1;
    if (is_done || (clauses.empty() && !is_in_soft_[slot_of(literal)])) return;
    for (const ClauseId id : clauses) remove(id);
    has_changed_ = true;
    add({&literal, 1});
  }

  void resolve_on(Literal literal) {
    const std::vector<ClauseId>& with = clauses_with(literal);
    const std::vector<ClauseId>& against = clauses_with(-literal);
    if (with.size() * against.size() > tuning::kMostResolutions) return;
    std::size_t literals = 0;
    for (const auto* side : {&with, &against}) {
      for (const ClauseId id : *side) literals += hard_[id].size();
    }
    Lists<Literal> resolvents;
    for (const ClauseId first : with) {
      mark(first);
      for (const ClauseId second : against) {
        add_resolvent(first, second, literal, resolvents);
        if (resolvents.size() > with.size() + against.size() ||
            resolvents.entries().size() > tuning::kLiteralGrowth * literals)
          return;
      }
    }
    for (const ClauseId id : with) undo_.push(literal, hard_[id]);
    undo_.push(-literal);
    for (const auto* side : {&with, &against}) {
      for (const ClauseId id : *side) remove(id);
    }
    for (std::uint32_t index = 0; index < resolvents.size(); ++index) add(resolvents[index]);
  }

  /// Unless it is a tautology. The first clause is marked.
  void add_resolvent(ClauseId first, ClauseId second, Literal pivot, Lists<Literal>& resolvents) {
    stop_.check(4 + hard_[first].size() + hard_[second].size());
    without(first, pivot);
    for (const Literal literal : hard_[second]) {
      if (literal == -pivot || marks_.contains(slot_of(literal))) continue;
      if (marks_.contains(slot_of(-literal))) return;
      rest_.push_back(literal);
    }
    resolvents.add(rest_);
  }

  void drop_removed() {
    occurrences_ = {};
    Lists<Literal> kept;
    for (ClauseId id = 0; id < hard_.size(); ++id) {
      stop_.check(1 + hard_[id].size() / 2);
      if (!is_removed_[id]) kept.add(hard_[id]);
    }
    hard_ = std::move(kept);
  }

  UndoStack& undo_;
  Stop& stop_;
  Lists<Literal>& hard_;
  std::vector<bool> is_removed_;
  std::vector<std::vector<ClauseId>>
      occurrences_;  // with removed clauses, until they are asked for
  std::vector<bool> is_in_soft_;
  Marks marks_;
  IndexSet touched_;
  std::vector<ClauseId> others_;
  std::vector<Literal> rest_;
  bool has_changed_ = false;
};

}  // namespace

bool eliminate_variables(Wcnf& formula, UndoStack& undo, Stop& stop) {
  return Eliminator(formula, undo, stop).run();
}

}  // namespace locis::detail

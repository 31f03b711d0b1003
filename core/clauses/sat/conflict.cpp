#include "core/clauses/sat/conflict.hpp"

#include <algorithm>
#include <optional>
#include <stdexcept>
#include <utility>

#include "core/clauses/sat/sat_solver.hpp"
#include "core/clauses/state/clause_table.hpp"
#include "core/run/run.hpp"
#include "core/run/tuning/scheduler.hpp"
#include "core/support/lists.hpp"

namespace locis::detail {
namespace {

enum class ClauseRole : std::uint8_t { open, needed, dropped };

/// Some hard clauses as a formula of their own, with no gaps between the variables.
Wcnf part_of(const Wcnf& formula, std::span<const std::uint32_t> clauses, Stop& stop) {
  Wcnf part;
  std::vector<Variable> renamed(formula.variable_count + 1, 0);
  for (const std::uint32_t clause : clauses) {
    stop.check(2 + 3 * formula.hard[clause].size());
    for (const Literal literal : formula.hard[clause]) {
      Variable& variable = renamed[variable_of(literal)];
      if (variable == 0) variable = ++part.variable_count;
      part.hard.push(literal_of(variable, literal > 0));
    }
    part.hard.close();
  }
  return part;
}

/// Settles the roles of clauses with one SAT solver. Those that are not dropped never have a model.
class ConflictRound {
 public:
  /// `roles` is parallel to the hard clauses.
  ConflictRound(const Wcnf& formula, std::vector<ClauseRole>& roles, std::uint64_t seed, Stop& stop)
      : table_(formula, stop),
        roles_(roles),
        stop_(stop),
        solver_(formula.literal_count(), seed, stop),
        model_(formula.variable_count + 1, 0) {
    solver_.declare_variables(formula.variable_count + table_.size(), stop);
    std::vector<Literal> guarded;
    for (ClauseId clause = 0; clause < table_.size(); ++clause) {
      guarded.assign(table_[clause].begin(), table_[clause].end());
      if (roles[clause] == ClauseRole::open) {
        guarded.push_back(-selector(clause));
        solver_.freeze(selector(clause));
        open_.push_back(clause);
      }
      solver_.add_clause(guarded);
      solver_.charge(stop);
    }
  }

  /// Ends when no clause is open, or when half are dropped, since a new solver is then quicker.
  void shrink(bool is_first) {
    if (is_first && !is_refuted_by(open_)) throw std::logic_error("the conflict has a model");
    while (!open_.empty() && 2 * dropped_count_ <= table_.size()) {
      const ClauseId left_out = open_.back();
      if (!is_refuted_by(std::span(open_).first(open_.size() - 1))) rotate_from(left_out);
      std::erase_if(open_, [&](ClauseId clause) { return roles_[clause] != ClauseRole::open; });
    }
  }

 private:
  Literal selector(ClauseId clause) const {
    return static_cast<Literal>(table_.variable_count() + 1 + clause);
  }

  void settle(ClauseId clause, ClauseRole role) {
    roles_[clause] = role;
    dropped_count_ += role == ClauseRole::dropped ? 1 : 0;
    solver_.add_clause({role == ClauseRole::needed ? selector(clause) : -selector(clause)});
  }

  /// Asks for a model of these first open clauses and the needed ones. If there is none, it drops
  /// every open clause that the refutation did not use.
  bool is_refuted_by(std::span<const ClauseId> first_open) {
    std::vector<Literal> selectors;
    for (const ClauseId clause : first_open) selectors.push_back(selector(clause));
    const SatAnswer answer = solver_.solve(selectors, stop_);
    if (answer == SatAnswer::unknown) throw Stopped();
    if (answer == SatAnswer::satisfiable) {
      solver_.read_model(model_);
      return false;
    }
    std::vector<ClauseId> used;
    std::vector<ClauseId> unused;
    for (std::size_t place = 0; place < open_.size(); ++place) {
      const bool is_used = place < selectors.size() && solver_.failed(selectors[place]);
      (is_used ? used : unused).push_back(open_[place]);
    }
    open_ = std::move(used);
    for (const ClauseId clause : unused) settle(clause, ClauseRole::dropped);
    return true;
  }

  /// The model breaks only this clause, which is therefore needed. So is any clause that is the
  /// only false one after a flip that mends this one.
  void rotate_from(ClauseId first) {
    struct Visit {
      ClauseId clause;
      std::size_t next_literal = 0;
    };
    const auto flip = [&](Literal literal) { model_[variable_of(literal)] ^= 1U; };
    settle(first, ClauseRole::needed);
    for (std::vector<Visit> path{{first}}; !path.empty();) {
      const Clause clause = table_[path.back().clause];
      const std::size_t place = path.back().next_literal++;
      if (place > 0) flip(clause[place - 1]);
      if (place == clause.size()) {
        path.pop_back();
        continue;
      }
      flip(clause[place]);
      const std::optional<ClauseId> broken = only_false_clause_with(-clause[place]);
      if (!broken || roles_[*broken] != ClauseRole::open) continue;
      settle(*broken, ClauseRole::needed);
      path.push_back({*broken});
    }
  }

  std::optional<ClauseId> only_false_clause_with(Literal literal) {
    std::optional<ClauseId> found;
    for (const ClauseId clause : table_.clauses_with(literal)) {
      stop_.check(1 + table_[clause].size());
      if (roles_[clause] == ClauseRole::dropped || holds(model_, table_[clause])) continue;
      if (found) return std::nullopt;
      found = clause;
    }
    return found;
  }

  const ClauseTable table_;
  std::vector<ClauseRole>& roles_;
  Stop& stop_;
  SatSolver solver_;
  Valuation model_;
  std::vector<ClauseId> open_;
  std::size_t dropped_count_ = 0;
};

}  // namespace

ClauseConflict find_conflict(const Wcnf& formula, std::uint64_t seed, Stop& stop) {
  ClauseConflict conflict{all_below(formula.hard.size())};
  std::vector<ClauseRole> roles(formula.hard.size(), ClauseRole::open);
  const auto forget_dropped = [&] {
    std::size_t kept = 0;
    for (std::size_t place = 0; place < roles.size(); ++place) {
      if (roles[place] != ClauseRole::dropped) conflict.clauses[kept++] = conflict.clauses[place];
    }
    conflict.clauses.resize(kept);
    std::erase(roles, ClauseRole::dropped);
  };
  const auto has_open_clause = [&] { return std::ranges::count(roles, ClauseRole::open) > 0; };
  const auto shrink = [&] {
    for (bool is_first = true; has_open_clause(); is_first = false) {
      const Wcnf part = part_of(formula, conflict.clauses, stop);
      ConflictRound(part, roles, seed, stop).shrink(is_first);
      forget_dropped();
    }
  };
  const StopReason reason = search_until_stopped(
      shrink, tuning::kReservedBytes + tuning::kReservedBytesEach * roles.size(), stop);
  forget_dropped();
  if (has_open_clause()) conflict.stop_reason = reason;
  return conflict;
}

}  // namespace locis::detail

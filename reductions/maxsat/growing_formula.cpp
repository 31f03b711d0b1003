#include "reductions/maxsat/growing_formula.hpp"

#include <algorithm>
#include <iterator>
#include <utility>

#include "core/paper/paper.hpp"
#include "core/run/engine_id.hpp"
#include "reductions/maxsat/maxsat.hpp"
#include "reductions/model/values/amounts.hpp"
#include "reductions/model/values/spelling.hpp"
#include "reductions/model/values/text.hpp"

namespace locis::detail {
namespace {

Decimal checked_weight(const Number& weight, std::uint64_t clause) {
  const Decimal exact = exactly(weight.amount());
  if (const char* const fault = FormulaData().begin_soft(exact, clause))
    refuse_weight(weight.amount(), clause, fault);
  return exact;
}

bool is_true_in(const std::string& values, Literal literal) {
  return values[variable_of(literal) - 1] == (literal > 0 ? '1' : '0');
}

void refuse_options_of_single_calls(const Options& options) {
  engines_named(options.without);
  if (is_from_paper(options.algorithm)) {
    throw Error("the algorithm " + name_of(options.algorithm) +
                " keeps nothing between calls; use auto or exact");
  }
  if (options.proof) throw Error("no proof can be written for MAX-SAT");
}

}  // namespace

/// Held during each call.
class GrowingFormula::Exclusive {
 public:
  explicit Exclusive(GrowingFormula& formula) : is_busy_(formula.is_busy_) {
    if (is_busy_.exchange(true))
      throw Error("the solver is busy with another call, and takes one call at a time");
  }
  Exclusive(const Exclusive&) = delete;
  Exclusive& operator=(const Exclusive&) = delete;
  ~Exclusive() { is_busy_ = false; }

 private:
  std::atomic<bool>& is_busy_;
};

GrowingFormula::GrowingFormula(const Formula& formula) {
  const FormulaData& stated = formula.data();
  auto clauses = std::make_shared<FormulaData>(stated);
  clauses->decimal_weights.reset();
  clauses->soft_weight = 0;
  for (std::uint32_t clause = 0; clause < stated.clauses.size(); ++clause) {
    if (stated.weights[clause] == FormulaData::kHard) continue;
    soft_clauses_.push_back(clause);
    stated_weights_.push_back(stated.decimal_weights ? (*stated.decimal_weights)[clause]
                                                     : Decimal{stated.weights[clause]});
    clauses->weights[clause] = 0;
  }
  clauses_ = Formula(std::move(clauses));
}

void GrowingFormula::add_hard(const std::vector<int>& literals) {
  const Exclusive call(*this);
  clauses_.add_hard(literals);
}

std::uint64_t GrowingFormula::add_soft(const std::vector<int>& literals, Number weight) {
  const Exclusive call(*this);
  const std::uint64_t handle = clauses_.clause_count() + 1;
  const Decimal exact = checked_weight(weight, handle);
  clauses_.add_soft(literals, 0);
  soft_clauses_.push_back(static_cast<std::uint32_t>(handle - 1));
  stated_weights_.push_back(exact);
  are_weights_scaled_ = false;
  return handle;
}

/// The place among the soft clauses of one that is soft.
std::size_t GrowingFormula::soft_place(std::uint64_t clause) const {
  return static_cast<std::size_t>(std::ranges::lower_bound(soft_clauses_, clause) -
                                  soft_clauses_.begin());
}

void GrowingFormula::set_weight(std::uint64_t handle, Number weight) {
  const Exclusive call(*this);
  if (handle == 0 || handle > clauses_.clause_count()) {
    throw Error("there is no clause " + std::to_string(handle) + "; the solver has " +
                counted(clauses_.clause_count(), "clause") + ", which count from 1");
  }
  if (clauses_.data().weights[handle - 1] == FormulaData::kHard)
    throw Error("clause " + std::to_string(handle) + " is hard, and so has no weight");
  stated_weights_[soft_place(handle - 1)] = checked_weight(weight, handle);
  are_weights_scaled_ = false;
}

void GrowingFormula::add_at_most(const std::vector<int>& literals, std::uint64_t count) {
  const Exclusive call(*this);
  const Variable highest = highest_variable(literals, [] { return "the list of add_at_most"; });
  std::vector<Literal> sorted = literals;
  std::ranges::sort(sorted, {}, variable_of);
  if (const auto twice = std::ranges::adjacent_find(sorted, {}, variable_of); twice != sorted.end())
    throw Error("the list of add_at_most has variable " + std::to_string(variable_of(*twice)) +
                " twice");
  clauses_.reserve_variables(highest);
  constraints_.push_back({literals, count});
}

void GrowingFormula::scale_weights() {
  if (are_weights_scaled_) return;
  weights_ = {};
  for (std::size_t place = 0; place < stated_weights_.size(); ++place) {
    if (const char* const fault = weights_.begin_soft(stated_weights_[place], 0))
      refuse_weight(nearest_amount(stated_weights_[place]), soft_clauses_[place] + 1, fault);
  }
  Stop never;
  Reading reading(never);
  weights_.scale_decimal_weights(Source("the formula", reading));
  weights_.remarks = reading;
  has_rounded_weights_ = reading.has_rounded_weights;
  are_weights_scaled_ = true;
}

FormulaResult GrowingFormula::search(Clause assumptions, const Options& options, Stop& stop) {
  if (!reduction_) reduction_ = std::make_unique<GrowingReduction>();
  std::vector<Literal> lowered;
  try {
    reduction_->catch_up(clauses_.data(), constraints_, stop);
    reduction_->set_weights(weights_.weights);
    lowered = reduction_->lower(assumptions);
  } catch (const Stopped&) {
    FormulaResult nothing;
    nothing.stop_reason = stop.reason();
    return nothing;
  } catch (...) {
    reduction_.reset();  // it may hold half of a clause
    throw;
  }
  return reduction_->core.solve(lowered, options, stop);
}

void GrowingFormula::check(const Assignment& assignment, Clause assumptions) const {
  const auto is_true = [&](Literal literal) { return is_true_in(assignment.values, literal); };
  Cost cost = 0;
  for (const std::uint32_t clause : verify(clauses_.data(), assignment.values))
    cost += weights_.weights[soft_place(clause)];
  if (cost != assignment.cost) throw Violation("its false clauses disagree with its cost");
  if (!std::ranges::all_of(assumptions, is_true)) throw Violation("an assumption is false");
  for (const auto& [literals, count] : constraints_) {
    if (std::cmp_greater(std::ranges::count_if(literals, is_true), count))
      throw Violation("too many literals of a constraint are true");
  }
}

Answer GrowingFormula::solve(const std::vector<int>& assumptions, const Options& options) {
  const Exclusive call(*this);
  Stop stop(options);
  refuse_options_of_single_calls(options);
  const Variable highest = highest_variable(assumptions, [] { return "the list of assumptions"; });
  scale_weights();
  clauses_.reserve_variables(highest);
  FormulaResult result = search(assumptions, options, stop);
  const double solve_seconds = stop.seconds_elapsed();
  const FormulaData& stated = clauses_.data();
  Answer answer;
  try {
    answer =
        answer_of(result, reduction_->core.formula(), 0, weights_.soft_weight, weight_places());
    if (result.assignment) {
      answer.assignment->values = reduction_->lift(*result.assignment, stated.variable_count);
      check(*answer.assignment, assumptions);
    }
  } catch (const Violation& violation) {
    fail_own_check(violation);
  }
  stop.join_background();
  answer.problem = "maxsat";
  answer.algorithm = options.algorithm;
  answer.solve_seconds = solve_seconds;
  answer.check_seconds = stop.seconds_elapsed() - solve_seconds;
  answer.read_as = "a formula of " + counted(stated.variable_count, "variable") + ", " +
                   counted(stated.hard_count, "hard clause") + " and " +
                   counted(soft_clauses_.size(), "soft clause");
  answer.warnings = stated.remarks.warnings;
  answer.notes = notes_on_removed_engines(options.without);
  std::ranges::copy(weights_.remarks.notes, std::back_inserter(answer.notes));
  if (has_rounded_weights_) answer.weight_unit = Amount{1, weight_places()};
  if (options.stats) answer.engines = std::move(result.engines);
  if (answer.stop_reason == StopReason::out_of_memory)
    answer.warnings.emplace_back(kOutOfMemoryWarning);
  return answer;
}

}  // namespace locis::detail

#include "apps/ipamir/ipamir.hpp"

#include <chrono>
#include <future>
#include <limits>
#include <unordered_map>
#include <utility>

#include "locis/maxsat_solver.hpp"

namespace locis::detail {
namespace {

constexpr int kIpamirError = 40;

int code_of(Status status) {
  switch (status) {
    case Status::optimal:
      return 30;
    case Status::unsatisfiable:
      return 20;
    case Status::feasible:
      return 10;
    default:
      return 0;
  }
}

class IpamirSolver {
 public:
  /// Applies a change. One that fails has lost a part of the problem, so no later answer is given.
  template <class Change>
  static void change(void* solver, const Change& apply) noexcept {
    auto* const self = static_cast<IpamirSolver*>(solver);
    if (self == nullptr || self->has_failed_) return;
    try {
      apply(*self);
    } catch (...) {
      self->has_failed_ = true;
    }
  }

  void add_hard(std::int32_t literal) {
    if (literal != 0) return clause_.push_back(renumbered(literal));
    solver_.add_hard(clause_);
    clause_.clear();
  }

  void add_soft(std::int32_t literal, std::uint64_t weight) {
    const auto known = handles_.find(literal);
    if (known != handles_.end()) return solver_.set_weight(known->second, weight);
    handles_.emplace(literal, solver_.add_soft({-renumbered(literal)}, weight));
  }

  void assume(std::int32_t literal) { assumptions_.push_back(renumbered(literal)); }

  void set_terminate(void* state, int (*terminate)(void*)) {
    terminate_state_ = state;
    terminate_ = terminate;
  }

  int solve() noexcept {
    found_ = {};
    const std::vector<int> assumptions = std::exchange(assumptions_, {});
    if (has_failed_ || !clause_.empty()) return kIpamirError;
    try {
      Answer answer = terminate_ != nullptr ? solve_and_ask(assumptions)
                                            : solver_.solve(assumptions, {.time_limit = 0});
      // The codes 0 and 10 are for a search that the application itself has ended.
      if (answer.stop_reason == StopReason::out_of_memory) return kIpamirError;
      if (answer.assignment) found_ = std::move(*answer.assignment);
      return code_of(answer.status);
    } catch (...) {
      return kIpamirError;
    }
  }

  std::uint64_t cost() const { return found_.cost.value_or(0); }

  std::int32_t value_of(std::int32_t literal) const {
    if (!is_literal(literal)) return 0;
    const auto number = numbers_.find(std::abs(literal));
    if (number == numbers_.end() || std::cmp_greater(number->second, found_.values.size()))
      return 0;
    return (found_.values[number->second - 1] == '1') == (literal > 0) ? literal : -literal;
  }

 private:
  static bool is_literal(std::int32_t literal) {
    return literal != 0 && literal != std::numeric_limits<std::int32_t>::min();
  }

  /// An application may use any numbers up to 2^31 - 1, and large ones must cost no memory.
  int renumbered(std::int32_t literal) {
    if (!is_literal(literal)) throw Error(std::to_string(literal) + " is no literal");
    const int number =
        numbers_.try_emplace(std::abs(literal), static_cast<int>(numbers_.size() + 1))
            .first->second;
    return literal > 0 ? number : -number;
  }

  /// The search runs on a second thread, so that the application is asked on its own.
  Answer solve_and_ask(const std::vector<int>& assumptions) {
    constexpr std::chrono::milliseconds kBetweenQuestions{1};
    std::atomic<bool> cancel = terminate_(terminate_state_) != 0;
    auto answer = std::async(std::launch::async, [&] {
      return solver_.solve(assumptions, {.time_limit = 0, .cancel = &cancel});
    });
    try {
      while (!cancel && answer.wait_for(kBetweenQuestions) != std::future_status::ready)
        cancel = terminate_(terminate_state_) != 0;
    } catch (...) {
      cancel = true;
      throw;
    }
    return answer.get();
  }

  MaxsatSolver solver_;
  bool has_failed_ = false;
  std::unordered_map<std::int32_t, int> numbers_;
  std::unordered_map<std::int32_t, MaxsatSolver::Handle> handles_;
  std::vector<int> clause_;
  std::vector<int> assumptions_;
  int (*terminate_)(void*) = nullptr;
  void* terminate_state_ = nullptr;
  Assignment found_;
};

}  // namespace
}  // namespace locis::detail

using locis::detail::IpamirSolver;

const char* ipamir_signature() noexcept { return "locis " LOCIS_VERSION; }

void* ipamir_init() noexcept {
  try {
    return new IpamirSolver();
  } catch (...) {
    return nullptr;
  }
}

void ipamir_release(void* solver) noexcept { delete static_cast<IpamirSolver*>(solver); }

void ipamir_add_hard(void* solver, std::int32_t literal) noexcept {
  IpamirSolver::change(solver, [&](IpamirSolver& self) { self.add_hard(literal); });
}

void ipamir_add_soft_lit(void* solver, std::int32_t literal, std::uint64_t weight) noexcept {
  IpamirSolver::change(solver, [&](IpamirSolver& self) { self.add_soft(literal, weight); });
}

void ipamir_assume(void* solver, std::int32_t literal) noexcept {
  IpamirSolver::change(solver, [&](IpamirSolver& self) { self.assume(literal); });
}

void ipamir_set_terminate(void* solver, void* state, int (*terminate)(void*)) noexcept {
  IpamirSolver::change(solver, [&](IpamirSolver& self) { self.set_terminate(state, terminate); });
}

int ipamir_solve(void* solver) noexcept {
  return solver != nullptr ? static_cast<IpamirSolver*>(solver)->solve()
                           : locis::detail::kIpamirError;
}

std::uint64_t ipamir_val_obj(void* solver) noexcept {
  return solver != nullptr ? static_cast<IpamirSolver*>(solver)->cost() : 0;
}

std::int32_t ipamir_val_lit(void* solver, std::int32_t literal) noexcept {
  return solver != nullptr ? static_cast<IpamirSolver*>(solver)->value_of(literal) : 0;
}

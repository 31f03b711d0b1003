#include "core/clauses/sat/sat_solver.hpp"

#include <chrono>
#include <cmath>
#include <functional>
#include <future>
#include <mutex>
#include <new>
#include <string_view>
#include <utility>
#include <vector>

#include <cadical.hpp>

#include "core/run/background.hpp"
#include "core/run/tuning/clauses.hpp"
#include "core/support/abandonable.hpp"

// CaDiCaL's constructor takes options from CADICAL_* variables, and one of them makes it write a
// file and abort. It is linked statically with --wrap=getenv, so its look-ups come here, and the
// environment itself is left alone.
extern "C" {
char* __real_getenv(const char* name);
char* __wrap_getenv(const char* name) {
  return std::string_view(name).starts_with("CADICAL") ? nullptr : __real_getenv(name);
}
}

namespace locis::detail {
namespace {

constexpr int kSatisfiable = 10;
constexpr int kUnsatisfiable = 20;

}  // namespace

class SatSolver::Backend final : public CaDiCaL::Terminator,
                                 public CaDiCaL::Learner,
                                 public std::enable_shared_from_this<Backend> {
 public:
  using Call = std::function<int(CaDiCaL::Solver&)>;

  /// Makes a long call into CaDiCaL that spends on `stop`. In the background, it throws Stopped as
  /// soon as time runs out or the run is cancelled.
  int run(const Call& call, Stop& stop, Background* background) {
    stop_ = &stop;
    if (background == nullptr) return cadical.use(call);
    // It spends nothing, so the end of a turn is waited for: the solver has more turns to come.
    const std::atomic<bool> never = false;
    Stop watch = stop.for_thread(never);
    const auto task =
        std::make_shared<std::packaged_task<int()>>([this, call] { return cadical.use(call); });
    status_ = task->get_future();
    if (!background->start([task, alive = shared_from_this()] { (*task)(); })) (*task)();
    return await(watch);
  }

  bool has_call_in_background() const { return status_.valid(); }
  int await(Stop& watch) {
    while (status_.wait_for(std::chrono::milliseconds(5)) != std::future_status::ready) {
      if (!watch.stopped()) continue;
      const std::lock_guard lock(mutex_);
      stop_ = nullptr;
      throw Stopped();
    }
    return status_.get();
  }

  bool terminate() override { return spend(tuning::kSatWorkPerPoll); }
  bool learning(int size) override {
    spend(work_per_conflict + tuning::kSatWorkPerLearntLiteral * static_cast<std::uint64_t>(size));
    return false;
  }
  void learn(int /*literal*/) override {}

  Abandonable<CaDiCaL::Solver> cadical;
  std::uint64_t work_per_conflict = 0;

 private:
  bool spend(std::uint64_t work) {
    const std::lock_guard lock(mutex_);
    return stop_ == nullptr || stop_->spend(work);
  }

  std::mutex mutex_;
  Stop* stop_ = nullptr;
  std::future<int> status_;  // of the call in the background
};

SatSolver::SatSolver(std::size_t literal_count, std::uint64_t seed, const Stop& stop)
    : expected_literal_count_(literal_count),
      backend_(std::make_shared<Backend>()),
      freed_in_(background_of(stop)) {
  backend_->cadical.use([&](CaDiCaL::Solver& cadical) {
    cadical.set("quiet", 1);
    cadical.set("profile", 0);  // it asks the system for the time on every call
    cadical.set("lucky", 0);    // no callback would count the work of lucky phases
    cadical.set("seed", static_cast<int>(seed % 1'000'000'007));
    cadical.connect_terminator(backend_.get());
    cadical.connect_learner(backend_.get());
  });
}

SatSolver::~SatSolver() {
  try {
    if (freed_in_) freed_in_->start([backend = std::move(backend_)] {});
  } catch (const std::bad_alloc&) {
    return;  // it has been freed here instead
  }
}

std::shared_ptr<Background> SatSolver::background_of(const Stop& stop) const {
  const bool is_large =
      std::max(expected_literal_count_, literal_count_) > tuning::kLiteralsForBackground;
  return is_large ? stop.background() : nullptr;
}

void SatSolver::recover(Stop& stop) {
  if (backend_->has_call_in_background()) backend_->await(stop);
}

void SatSolver::declare_variables(Variable count, Stop& stop, Variable expected) {
  const Variable room = std::max(count, expected);
  stop.check(tuning::kSatWorkPerLiteral * room);
  variable_count_ = count;
  const auto reserve = [room](CaDiCaL::Solver& cadical) {
    cadical.reserve(static_cast<int>(room));
    return 0;
  };
  backend_->run(reserve, stop, background_of(stop).get());
}

void SatSolver::add_clause(Clause clause) {
  backend_->cadical.use([&](CaDiCaL::Solver& cadical) {
    for (const Literal literal : clause) cadical.add(literal);
    cadical.add(0);
  });
  literal_count_ += clause.size();
  unpaid_work_ += (literal_count_ > tuning::kCachedLiterals ? tuning::kUncachedFactor : 1) *
                  tuning::kSatWorkPerLiteral * clause.size();
}

void SatSolver::add_clauses(const Lists<Literal>& clauses, Stop& stop) {
  for (std::uint32_t clause = 0; clause < clauses.size(); ++clause) {
    add_clause(clauses[clause]);
    charge(stop);
  }
}

void SatSolver::freeze(Literal literal) {
  backend_->cadical.use([&](CaDiCaL::Solver& cadical) { cadical.freeze(literal); });
}

SatAnswer SatSolver::solve(Clause assumptions, Stop& stop, int conflict_limit, Clause preferred) {
  const std::uint64_t overhead =
      tuning::kSatWorkPerCall +
      tuning::kSatWorkPerAssumption * (assumptions.size() + preferred.size());
  if (stop.spend(overhead + std::exchange(unpaid_work_, 0))) return SatAnswer::unknown;
  backend_->work_per_conflict =
      tuning::kSatWorkPerConflict + literal_count_ / tuning::kLiteralsPerConflictWork +
      static_cast<std::uint64_t>(tuning::kSatWorkPerConflictAndRoot *
                                 std::sqrt(static_cast<double>(literal_count_)));
  auto call = [literals = std::vector(assumptions.begin(), assumptions.end()),
               phases = std::vector(preferred.begin(), preferred.end()),
               conflict_limit](CaDiCaL::Solver& cadical) {
    for (const Literal literal : phases) cadical.phase(literal);
    for (const Literal literal : literals) cadical.assume(literal);
    cadical.limit("conflicts", conflict_limit);
    const int status = cadical.solve();
    for (const Literal literal : phases) cadical.unphase(literal);
    // The first of these questions does the work for all the later ones.
    if (status == kSatisfiable) cadical.val(1);
    if (status == kUnsatisfiable && !literals.empty()) cadical.failed(literals[0]);
    return status;
  };
  const int status = backend_->run(std::move(call), stop, background_of(stop).get());
  if (status == 0) return SatAnswer::unknown;
  if (status == kUnsatisfiable) return SatAnswer::unsatisfiable;
  stop.spend(tuning::kSatWorkPerModelVariable * variable_count_ + literal_count_);
  return SatAnswer::satisfiable;
}

void SatSolver::read_model(Valuation& model, std::span<const Variable> last) {
  const std::size_t first_of_last = model.size() - last.size();
  backend_->cadical.use([&](CaDiCaL::Solver& cadical) {
    for (Variable variable = 1; variable < model.size(); ++variable) {
      const Variable own = variable < first_of_last ? variable : last[variable - first_of_last];
      model[variable] = cadical.val(static_cast<Literal>(own)) > 0 ? 1 : 0;
    }
  });
  unpaid_work_ += 2 * model.size();
}

bool SatSolver::failed(Literal assumption) {
  return backend_->cadical.use(
      [&](CaDiCaL::Solver& cadical) { return cadical.failed(assumption); });
}

}  // namespace locis::detail

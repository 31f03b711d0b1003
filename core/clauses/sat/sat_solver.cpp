#include "core/clauses/sat/sat_solver.hpp"

#include <cmath>
#include <cstdlib>
#include <functional>
#include <future>
#include <mutex>
#include <string>
#include <string_view>
#include <system_error>
#include <thread>
#include <utility>
#include <vector>

#include <cadical.hpp>
#include <unistd.h>

namespace locis::detail {
namespace {

constexpr int kSatisfiable = 10;
constexpr int kUnsatisfiable = 20;

constexpr std::uint64_t kWorkPerLiteral = 20;
constexpr std::uint64_t kWorkPerAssumption = 15;
constexpr std::uint64_t kWorkPerCall = 400;
constexpr std::uint64_t kWorkPerModelVariable = 12;
// CaDiCaL asks whether to stop once in about ten decisions.
constexpr std::uint64_t kWorkPerPoll = 400;
constexpr std::size_t kLargeLiteralCount = 300'000;
// Past this, the tables leave the cache and adding a literal takes about three times as long.
constexpr std::size_t kCachedLiterals = 1'500'000;

/// CaDiCaL's constructor takes options from CADICAL_* variables, and one of them makes it write
/// a file and abort. They are out of the environment while this object lives.
class HiddenSettings {
 public:
  HiddenSettings() {
    for (char* const* entry = environ; entry != nullptr && *entry != nullptr; ++entry) {
      const std::string_view text(*entry);
      const std::size_t sign = text.find('=');
      if (text.starts_with("CADICAL") && sign != std::string_view::npos) {
        hidden_.emplace_back(text.substr(0, sign), text.substr(sign + 1));
      }
    }
    for (const auto& [name, value] : hidden_) unsetenv(name.c_str());
  }
  HiddenSettings(const HiddenSettings&) = delete;
  HiddenSettings& operator=(const HiddenSettings&) = delete;
  ~HiddenSettings() {
    for (const auto& [name, value] : hidden_) setenv(name.c_str(), value.c_str(), 1);
  }

 private:
  std::vector<std::pair<std::string, std::string>> hidden_;
};

std::unique_ptr<CaDiCaL::Solver> new_cadical() {
  static std::mutex environment;
  const std::lock_guard lock(environment);
  const HiddenSettings hidden;
  return std::make_unique<CaDiCaL::Solver>();
}

}  // namespace

class SatSolver::Backend final : public CaDiCaL::Terminator,
                                 public CaDiCaL::Learner,
                                 public std::enable_shared_from_this<Backend> {
 public:
  /// Runs a call into CaDiCaL that spends on `stop`. If that is `aside`, on another thread, it
  /// throws Stopped as soon as time runs out or the run is cancelled.
  int run(const std::function<int(CaDiCaL::Solver&)>& call, Stop& stop, bool aside) {
    stop_ = &stop;
    if (!aside) return call(*cadical);
    // It spends nothing, so the end of a turn is waited for: the solver has more turns to come.
    const std::atomic<bool> never = false;
    Stop watch = stop.for_thread(never);
    std::packaged_task<int()> task([this, call] { return call(*cadical); });
    std::future<int> status = task.get_future();
    try {
      std::thread([task = std::move(task), alive = shared_from_this()]() mutable {
        task();
      }).detach();
    } catch (const std::system_error&) {
      return call(*cadical);
    }
    while (status.wait_for(std::chrono::milliseconds(20)) != std::future_status::ready) {
      if (!watch.stopped()) continue;
      const std::lock_guard lock(mutex_);
      stop_ = nullptr;
      throw Stopped();
    }
    return status.get();
  }

  bool terminate() override { return spend(kWorkPerPoll); }
  bool learning(int size) override {
    spend(work_per_conflict + 10 * static_cast<std::uint64_t>(size));
    return false;
  }
  void learn(int /*literal*/) override {}

  std::unique_ptr<CaDiCaL::Solver> cadical = new_cadical();
  std::uint64_t work_per_conflict = 0;

 private:
  bool spend(std::uint64_t work) {
    const std::lock_guard lock(mutex_);
    return stop_ == nullptr || stop_->spend(work);
  }

  std::mutex mutex_;
  Stop* stop_ = nullptr;
};

SatSolver::SatSolver(std::size_t literal_count, std::uint64_t seed)
    : backend_(std::make_shared<Backend>()), is_large_(literal_count > kLargeLiteralCount) {
  CaDiCaL::Solver& cadical = *backend_->cadical;
  cadical.set("quiet", 1);
  cadical.set("profile", 0);  // it asks the system for the time on every call
  cadical.set("lucky", 0);    // lucky phases ignore preferences
  cadical.set("seed", static_cast<int>(seed % 1'000'000'007));
  cadical.connect_terminator(backend_.get());
  cadical.connect_learner(backend_.get());
}

SatSolver::~SatSolver() {
  if (!is_large_) return;
  try {
    std::thread([backend = std::move(backend_)] {}).detach();
  } catch (const std::exception&) {
    return;  // it has been freed here instead
  }
}

void SatSolver::declare_variables(Variable count, Stop& stop) {
  stop.check(kWorkPerLiteral * count);
  variable_count_ = count;
  const auto reserve = [count](CaDiCaL::Solver& cadical) {
    cadical.reserve(static_cast<int>(count));
    return 0;
  };
  backend_->run(reserve, stop, is_large_);
}

void SatSolver::add_clause(Clause clause) {
  for (const Literal literal : clause) backend_->cadical->add(literal);
  backend_->cadical->add(0);
  literal_count_ += clause.size();
  unpaid_work_ += (literal_count_ > kCachedLiterals ? 3 : 1) * kWorkPerLiteral * clause.size();
}

void SatSolver::add_clauses(const Lists<Literal>& clauses, Stop& stop) {
  for (std::uint32_t clause = 0; clause < clauses.size(); ++clause) {
    add_clause(clauses[clause]);
    stop.check(std::exchange(unpaid_work_, 0));
  }
}

void SatSolver::freeze(Literal literal) { backend_->cadical->freeze(literal); }

void SatSolver::prefer(Literal literal) {
  backend_->cadical->phase(literal);
  unpaid_work_ += 3;
}

void SatSolver::forget_preference(Variable variable) {
  backend_->cadical->unphase(static_cast<Literal>(variable));
  unpaid_work_ += 3;
}

SatAnswer SatSolver::solve(Clause assumptions, Stop& stop, int conflict_limit) {
  const std::uint64_t overhead = kWorkPerCall + kWorkPerAssumption * assumptions.size();
  if (stop.spend(overhead + std::exchange(unpaid_work_, 0))) return SatAnswer::unknown;
  backend_->work_per_conflict =
      3000 + literal_count_ / 20 +
      static_cast<std::uint64_t>(30 * std::sqrt(static_cast<double>(literal_count_)));
  auto call = [literals = std::vector(assumptions.begin(), assumptions.end()),
               conflict_limit](CaDiCaL::Solver& cadical) {
    for (const Literal literal : literals) cadical.assume(literal);
    cadical.limit("conflicts", conflict_limit);
    const int status = cadical.solve();
    // The first of these questions does the work for all the later ones.
    if (status == kSatisfiable) cadical.val(1);
    if (status == kUnsatisfiable && !literals.empty()) cadical.failed(literals[0]);
    return status;
  };
  const int status = backend_->run(std::move(call), stop, is_large_);
  if (status == 0) return SatAnswer::unknown;
  if (status == kUnsatisfiable) return SatAnswer::unsatisfiable;
  stop.spend(kWorkPerModelVariable * variable_count_ + literal_count_);
  return SatAnswer::satisfiable;
}

void SatSolver::read_model(Valuation& model) {
  for (Variable variable = 1; variable < model.size(); ++variable) {
    model[variable] = backend_->cadical->val(static_cast<Literal>(variable)) > 0 ? 1 : 0;
  }
  unpaid_work_ += 2 * model.size();
}

bool SatSolver::failed(Literal assumption) { return backend_->cadical->failed(assumption); }

bool SatSolver::implied(Literal literal) const { return backend_->cadical->fixed(literal) > 0; }

}  // namespace locis::detail

// Allocations fail anywhere in the search, also within CaDiCaL and Clp. This program has its own
// operator new for that.
#include <cstdlib>
#include <new>

#include "core/incremental_formula.hpp"
#include "core/run/tuning/scheduler.hpp"
#include "core/solve_formula.hpp"
#include "tests/support/attempt.hpp"
#include "tests/support/random_formulas.hpp"
#include "tests/support/random_systems.hpp"

namespace {

/// Once a search holds its reserve, so many allocations succeed, and then all fail until it gives
/// the reserve back. Negative for no failure.
std::int64_t allocations_left = -1;
void* reserve = nullptr;

void* allocate(std::size_t size) noexcept {
  if (reserve != nullptr && allocations_left == 0) return nullptr;
  if (reserve != nullptr) --allocations_left;
  void* const block = std::malloc(size == 0 ? 1 : size);
  if (reserve == nullptr && size >= locis::detail::tuning::kReservedBytes) reserve = block;
  return block;
}

void release(void* block) noexcept {
  if (block == reserve) reserve = nullptr;
  std::free(block);
}

}  // namespace

void* operator new(std::size_t size) {
  if (void* const block = allocate(size)) return block;
  throw std::bad_alloc();
}
void* operator new[](std::size_t size) { return operator new(size); }
void* operator new(std::size_t size, const std::nothrow_t&) noexcept { return allocate(size); }
void operator delete(void* block) noexcept { release(block); }
void operator delete[](void* block) noexcept { release(block); }
void operator delete(void* block, std::size_t) noexcept { release(block); }
void operator delete[](void* block, std::size_t) noexcept { release(block); }

// What CaDiCaL and Clp hold when they fail is left on purpose.
extern "C" const char* __asan_default_options() { return "detect_leaks=0"; }

namespace locis::test {
namespace {

/// Calls `solve` with ever more allocations, until it needs no more. Returns the failures.
template <class Solve>
int sweep(const Solve& solve) {
  int failures = 0;
  for (std::int64_t allowed = 0;; allowed += 1 + allowed / 25, ++failures) {
    SCOPED_TRACE(allowed);
    allocations_left = allowed;
    const StopReason reason = solve();
    allocations_left = -1;
    if (reason != StopReason::out_of_memory || testing::Test::HasFailure()) return failures;
  }
}

TEST(OutOfMemory, ASystemKeepsTheBestAnswerThatWasAnnounced) {
  Random random(3);
  Lists<VertexId> ends;
  std::vector<Weight> weights;
  for (int edge = 0; edge < 170; ++edge) {
    ends.add({random.below(25), 25 + random.below(25), 50 + random.below(25)});
    weights.push_back(20 + random.below(5));
  }
  const Hypergraph graph(75, ends, weights);
  const auto one_edge = [](VertexId, EdgeSpan edges) { return edges.size() < 2; };
  for (const LocalSystemPtr& local : {uniform_system(1), custom_system(one_edge, 1)}) {
    const System system(graph, local);
    Options options = with_work_limit(12'000'000);
    options.stats = true;
    options.without = {"enumeration"};
    const Result whole = solve(system, options);
    const bool has_rows = stats_of(whole.engines, "lp").work > 0;
    EXPECT_GT(stats_of(whole.engines, has_rows ? "branching" : "cores").work, 0U);
    Progress announced;
    options.on_progress = [&](const Progress& progress) { announced = progress; };
    const int failures = sweep([&] {
      const Result result = solve(system, options);
      EXPECT_TRUE(system.independent(result.edges));
      EXPECT_EQ(graph.weight_of(result.edges), announced.value);
      EXPECT_GE(result.upper_bound, whole.value);
      return result.stop_reason;
    });
    EXPECT_GT(failures, 100);
  }
}

TEST(OutOfMemory, AFormulaKeepsTheBestAnswerThatWasAnnounced) {
  for (std::uint64_t seed = 0; seed < 20; ++seed) {
    const detail::Wcnf formula = varied_formula(seed);
    const detail::Cost optimum = least_cost(formula);
    Options options;
    options.algorithm = seed % 2 == 0 ? Algorithm::exact : Algorithm::automatic;
    std::optional<detail::Cost> announced;
    options.on_progress = [&](const Progress& progress) { announced = progress.value; };
    const int failures = sweep([&] {
      announced.reset();
      detail::Stop stop;
      const detail::FormulaResult result = solve_formula(formula, options, stop);
      EXPECT_LE(result.bound, optimum);
      EXPECT_EQ(
          result.assignment ? std::optional(true_cost(formula, *result.assignment)) : std::nullopt,
          announced);
      return result.stop_reason;
    });
    EXPECT_GT(failures, 5);
  }
}

TEST(OutOfMemory, AnIncrementalFormulaStaysUsable) {
  for (std::uint64_t seed = 0; seed < 10; ++seed) {
    const detail::Wcnf formula = varied_formula(seed);
    const detail::Cost optimum = least_cost(formula);
    const int failures = sweep([&] {
      detail::IncrementalFormula kept(formula);
      detail::Stop stop;
      const detail::FormulaResult first = kept.solve({}, {}, stop);
      EXPECT_LE(first.bound, optimum);
      allocations_left = -1;
      const detail::FormulaResult second = kept.solve({}, {}, stop);
      EXPECT_EQ(second.cost, optimum);
      EXPECT_EQ(second.bound, optimum);
      return first.stop_reason;
    });
    EXPECT_GT(failures, 5);
  }
}

}  // namespace
}  // namespace locis::test

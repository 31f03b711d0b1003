#include "core/packing/solve_packing.hpp"

#include <algorithm>
#include <mutex>
#include <utility>

#include "core/packing/decomposition.hpp"
#include "core/packing/proof/quick_bound.hpp"
#include "core/packing/proof/row_cover.hpp"
#include "core/support/parallel.hpp"

namespace locis::detail {
namespace {

// With a certificate to find, the search leaves it the rest of the time.
constexpr double kShareBeforeCertificate = 0.75;

void keep_results(const Packing& packing, const Decomposition& solver, Best& best) {
  best.bound = std::min(best.bound, solver.bound());
  std::vector<Item> chosen = solver.chosen();
  const Weight value = packing.weight_of(chosen);
  if (value <= best.value) return;
  best.chosen = std::move(chosen);
  best.value = value;
}

void optimise(const Packing& packing, Best& best, const Run& run, Stop& stop) {
  if (best.proved()) return;
  best.bound = std::min(best.bound, quick_bound(packing, stop));
  run.report(best.value, best.bound);
  if (best.proved()) return;
  Decomposition solver(packing, best.chosen, 0, run.seed, stop);
  solver.raise_floor(best.value);
  std::mutex reporting;
  const auto is_open = [&] {
    const std::lock_guard lock(reporting);
    const Weight value = std::max(best.value, solver.value());
    const Weight bound = std::min(best.bound, solver.bound());
    run.report(value, bound);
    return value < bound;
  };
  try {
    race(run.threads, stop, [&](unsigned, Stop& own) {
      while (is_open()) solver.step(own);
    });
  } catch (...) {
    keep_results(packing, solver, best);
    throw;
  }
  keep_results(packing, solver, best);
}

}  // namespace

void solve_packing(const Packing& packing, Best& best, const Run& run) {
  if (!run.wants_certificate) return optimise(packing, best, run, run.stop);
  try {
    Stop share = run.stop.share(kShareBeforeCertificate);
    optimise(packing, best, run, share);
  } catch (const Stopped&) {
    // `best` holds what was found, and the rest of the time is the certificate's.
  }
  find_row_cover(packing, best, run.stop);
}

}  // namespace locis::detail

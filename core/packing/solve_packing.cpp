#include "core/packing/solve_packing.hpp"

#include "core/packing/bound/row_cover.hpp"
#include "core/packing/model/quick_bound.hpp"
#include "core/packing/packing_run.hpp"
#include "core/run/tuning/scheduler.hpp"

namespace locis::detail {
namespace {

void optimise(const Packing& packing, SetIncumbent& incumbent, const Run& run, Stop& stop) {
  if (incumbent.settled()) return;
  run.once(EngineId::local_bound, incumbent, stop,
           [&] { incumbent.tighten(quick_bound(packing, stop, run.proof)); });
  if (incumbent.settled()) return;
  PackingRun components(packing, incumbent, incumbent.solution(), InstanceKind::packing, run, stop);
  keeping_results([&] { run_to_end(components, run.threads, stop); }, [&] { components.finish(); });
}

}  // namespace

void solve_packing(const Packing& packing, SetIncumbent& incumbent, const Run& run, Stop& stop) {
  if (run.certificate == nullptr) return optimise(packing, incumbent, run, stop);
  try {
    Stop share = stop.share(tuning::kShareBeforeCertificate);
    optimise(packing, incumbent, run, share);
  } catch (const Stopped&) {
    // The rest of the time is the certificate's.
  }
  run.once(EngineId::row_cover, incumbent, stop,
           [&] { find_row_cover(packing, incumbent, *run.certificate, stop); });
  // If its share ran out, the search is not finished, even though the certificate is.
  optimise(packing, incumbent, run, stop);
}

}  // namespace locis::detail

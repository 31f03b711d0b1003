// What all engines of one call share, beside the Stop and the incumbent.
#pragma once

#include <cstdint>
#include <functional>
#include <new>
#include <optional>

#include "core/run/turn.hpp"
#include "locis/certificate.hpp"

namespace locis::detail {

class ProofLog;

struct Run {
  Run() = default;
  /// Throws Error if `options.without` has an unknown name.
  Run(const Options& options, Statistics& all);

  bool uses(EngineId engine) const { return !left_out[static_cast<std::size_t>(engine)]; }

  /// Gives one turn to an engine that needs no more. False if it is left out.
  template <class Step>
  bool once(EngineId engine, const Gap& incumbent, Stop& stop, const Step& step) const {
    if (!uses(engine)) return false;
    const Turn turn(engine, incumbent, statistics, stop);
    step();
    return true;
  }

  /// For a problem that an engine derives, and solves within its own turns.
  Run nested(std::uint64_t own_seed) const {
    Run inner = *this;
    inner.seed = own_seed;
    inner.threads = 1;
    inner.certificate = nullptr;
    inner.odd_sets = nullptr;
    inner.proof = nullptr;
    return inner;
  }

  std::uint64_t seed = 1;
  unsigned threads = 1;
  EngineSet left_out;
  /// Null if none are kept.
  Statistics* statistics = nullptr;
  /// Where a certificate goes; null if none is wanted.
  std::optional<Certificate>* certificate = nullptr;
  std::optional<OddSetCover>* odd_sets = nullptr;
  /// That of the packing at hand; null unless a proof is wanted. An engine then makes no step that
  /// it cannot report.
  ProofLog* proof = nullptr;
};

/// For a step whose results are not in an incumbent yet: `keep` follows it, also if the run is
/// stopped or out of memory meanwhile.
template <class Step, class Keep>
void keeping_results(const Step& step, const Keep& keep) {
  try {
    step();
  } catch (const Stopped&) {
    keep();
    throw;
  } catch (const std::bad_alloc&) {
    keep();
    throw;
  }
  keep();
}

/// Calls `search`, which keeps an incumbent valid throughout, and says why it ended.
///
/// A library that ran out of memory cannot give it back, so `reserved_bytes` of address space are
/// held meanwhile, for the caller to hand over the answer with.
StopReason search_until_stopped(const std::function<void()>& search, std::size_t reserved_bytes,
                                Stop& stop);

}  // namespace locis::detail

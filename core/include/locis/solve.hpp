#pragma once

#include <atomic>
#include <cstdint>
#include <functional>
#include <limits>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "locis/certificate.hpp"
#include "locis/system.hpp"

namespace locis {

/// `automatic` is the full solver and `exact` is CaDiCaL alone. The others are the algorithms of
/// Amano's "Locally Defined Independence Systems on Graphs", unimproved.
enum class Algorithm { automatic, exact, fixed_order, greedy, ordered, decom, bipartite, maximal };

/// The best value and bound so far. For MAX-SAT they are the cost and its lower bound, and there
/// is no value until an assignment satisfies the hard clauses.
struct Progress {
  double seconds = 0;
  std::optional<std::uint64_t> value;
  std::uint64_t bound = 0;
};

struct Options {
  Algorithm algorithm = Algorithm::automatic;
  /// Wall seconds; 0 for no limit.
  double time_limit = 10;
  /// Deterministic steps; 0 for no limit. On one thread and with no time limit, the same seed gives
  /// the same answer.
  std::uint64_t work_limit = 0;
  /// 0 for all processors that the calling thread may use, within its affinity and the CPU quota of
  /// its container.
  unsigned threads = 1;
  std::uint64_t seed = 1;
  /// Also find what confirms a bound, where the problem has such a certificate.
  bool certificate = false;
  /// An independent set that `automatic` and `exact` never end below.
  std::vector<EdgeId> start = {};
  /// The vertex order for the paper's algorithms; smallest-last if empty.
  std::vector<VertexId> order = {};
  /// Set it from any thread or a signal handler to get the best answer so far.
  const std::atomic<bool>* cancel = nullptr;
  /// Called when the value or bound improves, never twice at once, and from any solver thread.
  std::function<void(const Progress&)> on_progress = {};

  /// Bytes; 0 for no limit. Once the resident memory of the whole process passes it, the run ends
  /// with the best answer so far.
  std::uint64_t memory_limit = 0;
  /// The names of engines to leave out. An unknown one is an Error that lists them. The others
  /// still run, unless they work on what is left out: `cuts`, `restart`, `branching` and `dive`
  /// need the LP of `lp`, and `recombination` needs solutions from `annealing` or `dive`.
  std::vector<std::string> without = {};
  /// Keep the statistics of each engine.
  bool stats = false;
  /// Also prove the bound step by step, and state none that is not proved. An Error unless every
  /// local system consists of rows "at most c of these edges".
  bool proof = false;
};

/// What one engine did in a run, on all threads and in all components together.
struct EngineStats {
  std::string name;
  /// In the steps of `Options::work_limit`.
  std::uint64_t work = 0;
  double seconds = 0;
  /// How often it improved the value or the bound of the problem or component that it worked on.
  std::uint64_t value_improvements = 0;
  std::uint64_t bound_improvements = 0;
};

/// A theorem's promise for this instance: the optimum is at most `ratio` times the value.
struct Guarantee {
  double ratio = 1;
  /// The worst ratio of a local oracle over the calls made.
  double alpha = 1;
  /// The theorem's formula, such as "alpha * gamma".
  std::string rule;
};

/// The paper's local subpartition: edge e is in the part of vertex owner[e], or in the residual.
struct Subpartition {
  static constexpr VertexId kResidual = std::numeric_limits<VertexId>::max();
  /// The edge is dependent on its own, and was removed first.
  static constexpr VertexId kRemoved = kResidual - 1;
  std::vector<VertexId> owner;
};

/// Why a run ended. `finished` means that the algorithm had nothing left to do.
enum class StopReason { finished, time_limit, work_limit, cancelled, out_of_memory };

struct Result {
  /// An independent set, in ascending order.
  std::vector<EdgeId> edges;
  Weight value = 0;
  /// No independent set weighs more.
  Weight upper_bound = 0;
  std::optional<Guarantee> guarantee;
  /// From a named algorithm of the paper that ran to its end.
  std::optional<Subpartition> subpartition;
  /// It may confirm only a weaker bound than `upper_bound`.
  std::optional<Certificate> certificate;
  /// The width of the smallest-last order, unless the run stopped before that was known.
  std::optional<std::uint32_t> degeneracy;
  std::uint64_t oracle_calls = 0;
  StopReason stop_reason = StopReason::finished;
  /// With `Options::stats`, the engines that ran.
  std::vector<EngineStats> engines = {};
  /// For a weighted b-matching whose `certificate` falls short: what confirms `upper_bound`.
  std::optional<OddSetCover> odd_sets = {};
  /// With `Options::proof`, that of `upper_bound`.
  std::shared_ptr<const Proof> proof = {};

  bool optimal() const { return value == upper_bound; }
};

/// Finds a heavy independent set. Throws Error if the algorithm does not apply to the system, or
/// if `start` or `order` is invalid. An exception from a caller's own function passes through.
Result solve(const System& system, const Options& options = {});

}  // namespace locis

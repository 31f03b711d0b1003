// Which engines take turns on which kind of instance, and with what share of the work.
#pragma once

#include <cstdint>
#include <vector>

#include "core/run/run.hpp"

namespace locis::detail {

enum class InstanceKind : std::uint8_t {
  /// A system with no packing form.
  oracle,
  /// A component of a packing.
  packing,
  /// A component of a region or a union that a search on a packing solves again.
  neighbourhood,
  /// Formulas with no hard clause: small enough for branch and bound; like random SAT near its
  /// threshold; any other.
  small_soft,
  random_soft,
  large_soft,
  /// A formula that is a set cover.
  cover,
  /// Other formulas with hard clauses.
  small_partial,
  large_partial,
};

/// An engine's share of the work while it makes progress, and the least that this shrinks to. With
/// a share of 0, it gets only threads that have nothing else to do.
struct Share {
  double full = 1;
  double least = 1;
  /// A search that found the latest solution claims up to this, and so does an engine that expects
  /// to settle the instance soon.
  double most = full;
};

/// An engine's turn is `first` plus `growth` times its work so far.
struct TurnLength {
  std::uint64_t first = 0;
  double growth = 0;
};

struct LineupEntry {
  EngineId engine;
  Share share;
};

/// Whether the engine takes turns on this kind of instance when it is not left out.
bool is_in_lineup(InstanceKind kind, EngineId engine);

/// Without the engines that are left out. For `threads` beyond the number of searches, those are
/// repeated, with a share of 0.
std::vector<LineupEntry> line_up(InstanceKind kind, const Run& run, unsigned threads);

}  // namespace locis::detail

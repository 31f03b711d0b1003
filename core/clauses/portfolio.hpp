// Lets engines take turns, or threads, around one incumbent.
//
// The next turn goes to the engine that is furthest behind its share of the work. An engine's
// share shrinks while it finds neither a better assignment nor a better bound, and comes back
// when it does; that of a tree search grows with the part of the tree that is done. Turns grow with
// the work done, so that a long SAT call is interrupted rarely.
#pragma once

#include <functional>
#include <memory>
#include <vector>

#include "core/clauses/engine.hpp"
#include "core/clauses/incumbent.hpp"

namespace locis::detail {

/// An engine's share of the work while it makes progress, and the least that this shrinks to.
struct Share {
  double full = 1;
  double least = 1;
};

struct Entrant {
  /// Called before the first turn. May throw Stopped.
  std::function<std::unique_ptr<Engine>(Stop&)> create;
  Share share;
  /// It waits until this holds.
  std::function<bool()> ready = [] { return true; };
};

/// Returns when the incumbent is settled, no engine has more to do, or the run stops. It does not
/// throw Stopped. The first entrant begins.
void run_portfolio(const std::vector<Entrant>& entrants, const Incumbent& incumbent,
                   std::uint64_t first_turn, unsigned threads, Stop& stop);

}  // namespace locis::detail

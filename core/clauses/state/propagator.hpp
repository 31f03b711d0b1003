// Unit propagation, for the steps that CaDiCaL's interface does not offer. It counts the false
// literals of each clause, so assigning every variable takes linear time.
#pragma once

#include <vector>

#include "core/clauses/state/clause_table.hpp"
#include "core/support/random.hpp"

namespace locis::detail {

/// Every member may throw Stopped. No clause may repeat a variable.
class Propagator {
 public:
  /// Propagates the hard unit clauses.
  Propagator(const ClauseTable& table, Stop& stop);

  /// False if the hard unit clauses alone led to a conflict.
  bool consistent() const { return consistent_; }
  bool is_true(Literal literal) const { return is_true_[slot_of(literal)] != 0; }
  bool is_free(Literal literal) const { return !is_true(literal) && !is_true(-literal); }
  const std::vector<Literal>& trail() const { return trail_; }
  /// Literals that some soft clause has been left with. The caller may take them out.
  std::vector<Literal>& soft_units() { return soft_units_; }

  /// Sets a free literal and all that the hard clauses then force. False if one of them became
  /// false, which does not end the propagation.
  bool assign(Literal literal);
  /// Shortens the trail, and drops all soft_units.
  void undo_to(std::size_t size);

 private:
  void set(Literal literal);
  bool shorten(ClauseId clause);

  const ClauseTable& table_;
  Stop& stop_;
  std::vector<std::uint8_t> is_true_;
  std::vector<std::uint32_t> open_;  // literals of each clause that are not known to be false
  std::vector<Literal> trail_;
  std::vector<Literal> soft_units_;
  bool consistent_ = true;
};

/// A start for local search (Cai, Luo and Zhang 2017): follows hard unit clauses, then soft ones
/// at random, and guesses only where there are none. Throws Stopped.
Valuation decimate(const ClauseTable& table, Random& random, Stop& stop);

}  // namespace locis::detail

// The base of the matroids. Each keeps the chosen edges of a vertex in a few words of state, and
// says how to test, add and remove one edge. The independence test, the exact oracle and the
// tracker all follow from that.
#pragma once

#include <span>

#include "core/local/listed_system.hpp"

namespace locis::detail {

class Matroid : public ListedSystem {
 public:
  bool independent(const Site& site, EdgeSpan edges) const final;
  /// Greedy, which is exact on a matroid (Rado 1957; Edmonds 1971).
  Weight oracle(const Site& site, EdgeSpan candidates, std::vector<EdgeId>& chosen) const final;
  std::optional<double> k(const Site& /*site*/) const final { return 1; }
  std::unique_ptr<LocalTracker> track(const Hypergraph& graph) const final;

 protected:
  using Words = std::span<std::uint32_t>;
  using Position = std::uint32_t;

  struct State {
    std::uint32_t block;
    /// All 0 while nothing has been chosen.
    Words words;
    /// For use within one call.
    std::vector<std::uint32_t>& scratch;
  };

  virtual std::size_t state_size(std::uint32_t block) const = 0;
  virtual bool fits(const State& state, Position edge) const = 0;
  /// For an edge that fits.
  virtual void insert(const State& state, Position edge) const = 0;
  virtual void erase(const State& state, Position edge) const = 0;
  /// For an edge that does not fit: appends the positions of the other edges of its circuit.
  virtual void circuit(const State& state, Position edge, std::vector<Position>& out) const = 0;

  /// Writes a clause for each circuit if the site has few independent sets, and else nothing.
  bool write_circuits(const Site& site, ClauseSink& sink) const;

 private:
  class Tracker;
  class LoneState;
};

}  // namespace locis::detail

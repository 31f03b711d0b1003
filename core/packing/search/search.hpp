// The work on one component's solution, in steps that any number of threads may take at once.
// Four moves take turns, and one that has just gained is charged less for its work.
#pragma once

#include <mutex>
#include <vector>

#include "core/packing/component.hpp"
#include "core/packing/search/neighbourhoods.hpp"
#include "core/packing/turns.hpp"

namespace locis::detail {

class Search {
 public:
  /// `nesting` is as in Decomposition.
  Search(Component& component, unsigned nesting, std::uint64_t seed)
      : component_(component), nesting_(nesting), random_(seed) {}

  /// Only on a prepared component. Throws Stopped.
  void step(Stop& stop);

 private:
  enum class Move { anneal, dive, recombine, resolve_region };
  /// What a step needs of the shared state.
  struct Plan {
    Move move;
    std::uint64_t seed;
    std::uint64_t work;
    unsigned dives;
    std::size_t region_size;
    std::vector<std::vector<Item>> elite;
  };

  Plan plan(bool has_guide);
  std::vector<Item> make_move(Plan& plan, const LinearRelaxation* guide, Stop& stop);
  std::vector<Item> solve_again(const Neighbourhood& neighbourhood, ItemSpan solution,
                                Random& random, Stop& stop);
  void remember(std::vector<Item> solution);

  Component& component_;
  unsigned nesting_;
  std::mutex mutex_;  // guards all below
  Random random_;
  Turns<Move, 4> turns_;
  std::uint64_t spent_ = 0;
  unsigned dives_ = 0;
  std::vector<std::vector<Item>> elite_;
  unsigned new_elite_ = 0;
};

}  // namespace locis::detail

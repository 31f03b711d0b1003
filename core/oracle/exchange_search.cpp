#include "core/oracle/exchange_search.hpp"

#include "core/forms/crossover.hpp"
#include "core/run/tuning/oracle.hpp"
#include "core/support/lists.hpp"

namespace locis::detail {

ExchangeSearch::ExchangeSearch(const System& system, const ComponentBounds& bounds,
                               SetIncumbent& incumbent, Move move, std::uint64_t seed)
    : graph_(system.graph()),
      bounds_(bounds),
      incumbent_(incumbent),
      move_(move),
      random_(seed),
      selection_(system),
      annealing_(graph_, selection_, random_),
      augmenting_(graph_, selection_) {}

bool ExchangeSearch::take_turn(std::uint64_t work, Stop& stop) {
  is_mild_ = !is_mild_;
  if (move_ == Move::descent) {
    descend(Stop::kUnlimited, work, stop);
  } else {
    anneal(is_mild_ ? tuning::kMildHeat : tuning::kFullHeat, is_mild_ ? work / 2 : work, stop);
  }
  return true;
}

void ExchangeSearch::descend(std::uint64_t idle_rounds, std::uint64_t work, Stop& stop) {
  load_incumbent(stop);
  Budget budget(work, stop);
  for (std::uint64_t idle = 0;
       idle < idle_rounds && selection_.value() < incumbent_.bound() && !budget.over();) {
    const Weight before = selection_.value();
    settle(stop);
    assert(selection_.value() >= before);
    idle = selection_.value() > before ? 0 : idle + 1;
  }
  cross_into(incumbent_, selection_.edges(), graph_, stop);
}

void ExchangeSearch::anneal(double heat, std::uint64_t work, Stop& stop) {
  load_incumbent(stop);
  annealing_.cool(open_edges_, heat, work, stop);
  settle(stop);
  cross_into(incumbent_, selection_.edges(), graph_, stop);
}

void ExchangeSearch::settle(Stop& stop) {
  annealing_.cool(open_edges_, 0, sweep_work_, stop);
  if (graph_.is_graph()) augmenting_.pass(open_edges_, stop);
  assert(selection_.value() == graph_.weight_of(selection_.edges()));
}

void ExchangeSearch::load_incumbent(Stop& stop) {
  const std::vector<EdgeId> solution = incumbent_.solution();
  stop.check(4 * graph_.edge_count());
  open_edges_ = bounds_.open_edges(solution);
  sweep_work_ = 0;
  for (const EdgeId edge : open_edges_) {
    sweep_work_ += tuning::kSweepWorkPerEnd * graph_.ends(edge).size();
  }
  const std::vector<bool> wanted = as_flags(solution, graph_.edge_count());
  for (const bool adding : {false, true}) {
    for (EdgeId edge = 0; edge < graph_.edge_count(); ++edge) {
      if (wanted[edge] != adding || selection_.contains(edge) == adding) continue;
      stop.check(30);
      adding ? selection_.add(edge) : selection_.remove(edge);
    }
  }
}

}  // namespace locis::detail

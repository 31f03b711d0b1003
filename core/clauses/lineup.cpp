#include "core/clauses/lineup.hpp"

#include <cmath>
#include <utility>

#include "core/clauses/proof/branch_and_bound.hpp"
#include "core/clauses/proof/core_search.hpp"
#include "core/clauses/proof/packing_handoff.hpp"
#include "core/clauses/proof/plain_sat.hpp"
#include "core/clauses/proof/unit_relaxation.hpp"
#include "core/clauses/search/flip_search.hpp"
#include "core/clauses/search/neighbourhood_search.hpp"
#include "core/clauses/search/sat_improver.hpp"
#include "core/clauses/simplify.hpp"

namespace locis::detail {
namespace {

// Each engine holds about a copy of the formula, so this limits the memory of further searches.
constexpr std::size_t kMostLiteralsInAllEngines = 100'000'000;

/// Clauses of one length, and about few enough to be satisfiable if they are random.
bool looks_like_random_sat(const Formula& formula) {
  if (formula.soft.empty()) return false;
  const std::size_t length = formula.soft[0].size();
  for (std::uint32_t clause = 0; clause < formula.soft.size(); ++clause) {
    if (formula.soft[clause].size() != length) return false;
  }
  return length >= 3 && formula.soft.size() < 0.7 * std::exp2(length) * formula.variable_count;
}

class Lineup {
 public:
  Lineup(const ClauseTable& table, Incumbent& incumbent, std::uint64_t seed)
      : table_(table),
        formula_(table.formula()),
        incumbent_(incumbent),
        seeds_(seed),
        small_(suits_branch_and_bound(table)),
        covering_(!formula_.hard.empty() && is_covering(formula_)) {}

  void add_searches() {
    if (formula_.hard.empty()) {
      const bool near_zero = !small_ && looks_like_random_sat(formula_);
      add_flips(varied_weighting, near_zero ? Share{4, 4} : Share{1.5, small_ ? 0.25 : 0.6});
      add_flips(annealing, {1, 0.1});
      add_flips(focused_walk, near_zero ? Share{4, 4} : Share{0.5, 0.1});
      add<SatImprover>({0.5, 0.03});
      add_neighbourhoods({0.5, 0.03});
    } else if (covering_) {
      add_flips(cover_search, {3, 1.5});
      add_flips(steady_weighting, {1, 0.3});
    } else {
      add_flips(steady_weighting, {2, 0.8});
      add_flips(varied_weighting, {1, 0.3});
      add<SatImprover>({1.2, 0.25});
      add_neighbourhoods({1, 0.15});
    }
  }

  void add_provers() {
    if (covering_ && PackingHandoff::applies_to(formula_)) {
      add<PackingHandoff>({3, 2}).ready = has_assignment();
      add<CoreSearch>({1.5, 0.4});
      return;
    }
    const bool all_soft = formula_.hard.empty();
    add<PlainSat>(small_ ? Share{3, 1} : Share{6, 6});
    if (all_soft) {
      // Its first core would answer the plain call's question, and take longer.
      add<CoreSearch>({3, small_ ? 0.3 : 3}).ready = [&best = incumbent_] {
        return best.bound() > 0;
      };
    } else {
      add<CoreSearch>({3, 1});
    }
    if (small_) {
      enter({12, all_soft ? 0.6 : 0.1}, [](const ClauseTable& table, Incumbent& best, auto, Stop&) {
        return branch_and_bound(table, best);
      });
    } else if (UnitRelaxation::applies_to(formula_)) {
      add<UnitRelaxation>({all_soft ? 4 : 1.5, 0.3});
    }
  }

  std::vector<Entrant>& entrants() { return entrants_; }

 private:
  std::function<bool()> has_assignment() const {
    return [&best = incumbent_] { return best.has_assignment(); };
  }

  template <class Create>
  Entrant& enter(Share share, Create create) {
    const auto bound = [create, &table = table_, &best = incumbent_,
                        seed = seeds_.next()](Stop& stop) {
      return std::unique_ptr<Engine>(create(table, best, seed, stop));
    };
    entrants_.push_back({bound, share});
    return entrants_.back();
  }
  template <class OnFormula>
  Entrant& add(Share share) {
    return enter(share, [](const ClauseTable& table, Incumbent& best, auto seed, Stop& stop) {
      return std::make_unique<OnFormula>(table.formula(), best, seed, stop);
    });
  }
  template <class Search>
  void add_flips(Search search, Share share) {
    enter(share, [search](const ClauseTable& table, Incumbent& best, auto seed, Stop&) {
      return search(table, best, seed);
    });
  }
  void add_neighbourhoods(Share share) {
    enter(share, [](const ClauseTable& table, Incumbent& best, auto seed, Stop&) {
      return std::make_unique<NeighbourhoodSearch>(table, best, seed);
    }).ready = has_assignment();
  }

  const ClauseTable& table_;
  const Formula& formula_;
  Incumbent& incumbent_;
  Random seeds_;
  bool small_;
  bool covering_;
  std::vector<Entrant> entrants_;
};

}  // namespace

std::vector<Entrant> line_up(const ClauseTable& table, Incumbent& incumbent, std::uint64_t seed,
                             unsigned threads) {
  Lineup lineup(table, incumbent, seed);
  lineup.add_searches();
  lineup.add_provers();
  const std::size_t room = kMostLiteralsInAllEngines / (table.formula().literal_count() + 1);
  while (lineup.entrants().size() < std::min<std::size_t>(threads, room)) lineup.add_searches();
  return std::move(lineup.entrants());
}

}  // namespace locis::detail

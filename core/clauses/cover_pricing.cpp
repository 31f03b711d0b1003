#include "core/clauses/cover_pricing.hpp"

#include <algorithm>
#include <cmath>
#include <optional>
#include <utility>

#include "core/clauses/packing_handoff.hpp"
#include "core/clauses/search/flip_search.hpp"
#include "core/packing/lp/inequalities.hpp"
#include "core/run/tuning/cover_pricing.hpp"
#include "core/support/lists.hpp"

namespace locis::detail {
namespace {

/// Row weighting on some of the sets. Its variable v stands for `sets[v - 1]`, and is true if that
/// is paid for.
class CheapSetSearch {
 public:
  CheapSetSearch(const Wcnf& whole, const Model& model, std::vector<Item> sets,
                 FormulaIncumbent& outer, std::uint64_t seed, Stop& stop)
      : sets_(std::move(sets)),
        formula_(restricted(model, stop)),
        table_(formula_, stop),
        incumbent_([&](const Valuation& paid, Cost cost, Cost /*bound*/) {
          if (cost < outer.value()) outer.offer(lifted(whole, paid), cost);
        }),
        search_(cover_search(table_, incumbent_, seed)) {}

  void take_turn(std::uint64_t work, Stop& stop) { search_->take_turn(work, stop); }

 private:
  Wcnf restricted(const Model& model, Stop& stop) const {
    Wcnf formula{static_cast<Variable>(sets_.size()), {}, {}, {}};
    formula.hard = group<Literal>(model.row_count(), [&](const auto& emit) {
      for (Variable variable = 1; variable <= sets_.size(); ++variable) {
        stop.check(model.rows_of[sets_[variable - 1]].size());
        for (const Row row : model.rows_of[sets_[variable - 1]])
          emit(row, literal_of(variable, true));
      }
    });
    for (Variable variable = 1; variable <= sets_.size(); ++variable) {
      const Literal unpaid = literal_of(variable, false);
      formula.add_soft({&unpaid, 1}, model.weights[sets_[variable - 1]]);
    }
    return formula;
  }

  Valuation lifted(const Wcnf& whole, const Valuation& paid) const {
    std::vector<Item> paid_sets;
    for (std::size_t place = 0; place < sets_.size(); ++place) {
      if (paid[place + 1] != 0) paid_sets.push_back(sets_[place]);
    }
    return assignment_where(whole, paid_sets, false);
  }

  std::vector<Item> sets_;
  Wcnf formula_;
  ClauseTable table_;
  FormulaIncumbent incumbent_;
  FlipSearchPtr search_;
};

/// An item of the model is a set, a row is an element, and a row's dual is the element's price.
class CoverPricing final : public Engine {
 public:
  CoverPricing(const Wcnf& formula, Model model, FormulaIncumbent& incumbent, std::uint64_t seed)
      : formula_(formula),
        model_(std::move(model)),
        incumbent_(incumbent),
        random_(seed),
        prices_(model_.row_count(), HUGE_VAL),
        direction_(model_.row_count(), 0) {
    for (Row row = 0; row < model_.row_count(); ++row) {
      rows_.add_row(model_.rows[row], model_.capacities[row]);
      for (const Item set : model_.rows[row]) {
        prices_[row] = std::min(prices_[row], static_cast<double>(model_.weights[set]) /
                                                  static_cast<double>(model_.rows_of[set].size()));
      }
    }
    best_prices_ = prices_;
  }

  bool take_turn(std::uint64_t work, Stop& stop) override {
    for (Budget budget(work, stop); !incumbent_.settled() && !budget.over();) {
      if (pace_ > tuning::kLastPricePace) {
        adjust_prices(stop);
      } else if (!search_) {
        begin_search(stop);
      } else {
        go_on_searching(budget.left(), stop);
      }
    }
    const Weight most_unpaid = DualBound(model_.weights, rows_, best_prices_, stop).bound();
    const Cost total = formula_.total_weight();
    incumbent_.tighten(total - std::min(total, static_cast<Cost>(most_unpaid)));
    return true;
  }

 private:
  double reduced_cost(Item set, const std::vector<double>& prices) const {
    auto cost = static_cast<double>(model_.weights[set]);
    for (const Row row : model_.rows_of[set]) cost -= prices[row];
    return cost;
  }

  /// One step along a running mean of the subgradients, from the best prices of this round, as in
  /// the volume algorithm (Barahona and Anbil 2000).
  void adjust_prices(Stop& stop) {
    stop.check(model_.entry_count() / 5 + model_.item_count() + 4 * model_.row_count());
    double bound = 0;
    for (Row row = 0; row < model_.row_count(); ++row) {
      bound += prices_[row];
      direction_[row] += tuning::kNewestSubgradient * (1 - direction_[row]);
    }
    for (Item set = 0; set < model_.item_count(); ++set) {
      const double cost = reduced_cost(set, prices_);
      if (cost >= 0) continue;
      bound += cost;
      for (const Row row : model_.rows_of[set]) direction_[row] -= tuning::kNewestSubgradient;
    }
    if (bound > best_bound_) {
      best_bound_ = bound;
      best_prices_ = prices_;
      pace_ = std::min(tuning::kFirstPricePace, pace_ * tuning::kPaceGrowth);
    } else {
      pace_ *= tuning::kPaceShrinkage;
    }
    double norm = 0;
    for (Row row = 0; row < model_.row_count(); ++row) {
      if (direction_[row] > 0 || best_prices_[row] > 0) norm += direction_[row] * direction_[row];
    }
    const double gap = std::min(static_cast<double>(incumbent_.cutoff()) - best_bound_,
                                tuning::kWidestPriceGap * best_bound_);
    const double step = pace_ * gap / std::max(1.0, norm);
    for (Row row = 0; row < model_.row_count(); ++row)
      prices_[row] = std::max(0.0, best_prices_[row] + step * direction_[row]);
  }

  /// On the cheapest sets of each element, with noise, so that each search has others. Later
  /// ones may have more.
  void begin_search(Stop& stop) {
    stop.check(4 * model_.entry_count());
    std::vector<double> prices = best_prices_;
    for (double& price : prices) price *= 1 + tuning::kPriceNoise * (2 * random_.unit() - 1);
    std::vector<double> costs(model_.item_count());
    for (Item set = 0; set < costs.size(); ++set) costs[set] = reduced_cost(set, prices);
    const std::size_t wanted =
        tuning::kLeastCheapSets + random_.below(tuning::kMoreCheapSets + searches_++);
    IndexSet sets(model_.item_count());
    std::vector<Item> cheapest;
    for (Row row = 0; row < model_.row_count(); ++row) {
      cheapest.resize(std::min(wanted, model_.rows[row].size()));
      const auto cost_of = [&](Item set) { return costs[set]; };
      std::ranges::partial_sort_copy(model_.rows[row], cheapest, {}, cost_of, cost_of);
      for (const Item set : cheapest) sets.insert(set);
    }
    search_.emplace(formula_, model_, sets.members(), incumbent_, random_.next(), stop);
    work_left_ = search_length_;
    search_length_ += search_length_ / 4;
  }

  void go_on_searching(std::uint64_t work, Stop& stop) {
    search_->take_turn(work, stop);
    work_left_ -= std::min(work, work_left_);
    if (work_left_ > 0) return;
    search_.reset();
    pace_ = tuning::kLaterPricePace;
  }

  const Wcnf& formula_;
  Model model_;
  Inequalities rows_;
  FormulaIncumbent& incumbent_;
  Random random_;

  std::vector<double> prices_;
  std::vector<double> best_prices_;
  std::vector<double> direction_;
  double best_bound_ = 0;  // in floating point, and so only a guide
  double pace_ = tuning::kFirstPricePace;

  std::optional<CheapSetSearch> search_;
  std::uint64_t search_length_ = tuning::kFirstCheapSetWork;
  std::uint64_t work_left_ = 0;
  std::size_t searches_ = 0;
};

}  // namespace

std::unique_ptr<Engine> cover_pricing(const Wcnf& formula, FormulaIncumbent& incumbent,
                                      std::uint64_t seed, Stop& stop) {
  if (formula.soft.size() < tuning::kLeastSetsPerElement * formula.hard.size()) return nullptr;
  return std::make_unique<CoverPricing>(formula, Model(packing_of(formula, stop), stop), incumbent,
                                        seed);
}

}  // namespace locis::detail

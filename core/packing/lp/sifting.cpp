#include "core/packing/lp/sifting.hpp"

#include <algorithm>
#include <array>

#include "core/packing/lp/simplex.hpp"
#include "core/run/tuning/packing.hpp"

namespace locis::detail {

/// The items that the simplex method sees, during one call of `solve`.
class Sifting::Round {
 public:
  Round(Sifting& basis, std::span<const Weight> weights, const Inequalities& inequalities,
        const std::vector<bool>& is_fixed, Stop& stop)
      : basis_(basis),
        weights_(weights),
        inequalities_(inequalities),
        is_fixed_(is_fixed),
        stop_(stop),
        column_of_(weights.size(), kNone) {}

  void add(Item item) {
    if (column_of_[item] != kNone) return;
    column_of_[item] = static_cast<std::uint32_t>(items_.size());
    items_.push_back(item);
  }

  /// Adds the best items of each row, among those that gain more than `least_gain` of their weight.
  /// False if there is none. Ties are many, so noise keeps the rows from all naming the same.
  bool price(std::span<const double> duals, double least_gain) {
    stop_.check(inequalities_.terms.entries().size() + 2 * weights_.size());
    gains_.assign(weights_.begin(), weights_.end());
    for (std::uint32_t row = 0; row < inequalities_.size(); ++row) {
      if (duals[row] <= 0) continue;
      for (const Term term : inequalities_.terms[row])
        gains_[term.item] -= duals[row] * term.coefficient;
    }
    for (Item item = 0; item < gains_.size(); ++item) {
      const double excess = gains_[item] - least_gain * static_cast<double>(weights_[item]);
      const bool is_candidate = excess > 0 && column_of_[item] == kNone && !is_fixed_[item];
      gains_[item] = is_candidate ? excess * (1 + tuning::kPricingNoise * basis_.noise_.unit()) : 0;
    }
    const std::size_t before = items_.size();
    for (std::uint32_t row = 0; row < inequalities_.size(); ++row) add_best_of(row);
    return items_.size() > before;
  }

  void solve(bool keeps_feasible, std::vector<float>& point, std::vector<double>& duals) {
    std::vector<Weight> weights;
    Simplex::Basis statuses;
    for (const Item item : items_) {
      weights.push_back(weights_[item]);
      statuses.push_back(basis_.item_status_[item]);
    }
    statuses.insert(statuses.end(), basis_.row_status_.begin(), basis_.row_status_.end());
    Simplex simplex(weights, restricted());
    for (const Item item : items_) {
      if (is_fixed_[item]) simplex.fix(column_of_[item], point[item] > 0);
    }
    simplex.restore(statuses);
    simplex.solve_to_optimum(keeps_feasible ? Simplex::Method::primal : Simplex::Method::dual,
                             stop_);
    statuses = simplex.basis();
    const std::vector<float> values = simplex.point();
    for (const Item item : items_) {
      basis_.item_status_[item] = statuses[column_of_[item]];
      if (!is_fixed_[item]) point[item] = values[column_of_[item]];
    }
    basis_.row_status_.assign(statuses.begin() + std::ssize(items_), statuses.end());
    duals = simplex.duals();
    for (double& dual : duals) dual = dual > 0 ? dual : 0;
  }

 private:
  void add_best_of(std::uint32_t row) {
    std::array<Item, tuning::kPricedForARow> best{};
    best.fill(kNone);
    double least = 0;
    for (const Term term : inequalities_.terms[row]) {
      if (gains_[term.item] <= least) continue;
      auto* place = best.end() - 1;
      for (; place != best.begin() && (place[-1] == kNone || gains_[place[-1]] < gains_[term.item]);
           --place)
        *place = place[-1];
      *place = term.item;
      if (best.back() != kNone) least = gains_[best.back()];
    }
    for (const Item item : best) {
      if (item == kNone) continue;
      gains_[item] = 0;
      add(item);
    }
  }

  Inequalities restricted() const {
    stop_.check(inequalities_.terms.entries().size() / 2);
    Inequalities rows{{}, inequalities_.limits};
    for (std::uint32_t row = 0; row < inequalities_.size(); ++row) {
      for (const Term term : inequalities_.terms[row]) {
        if (column_of_[term.item] != kNone)
          rows.terms.push({column_of_[term.item], term.coefficient});
      }
      rows.terms.close();
    }
    return rows;
  }

  Sifting& basis_;
  std::span<const Weight> weights_;
  const Inequalities& inequalities_;
  const std::vector<bool>& is_fixed_;
  Stop& stop_;
  std::vector<Item> items_;
  std::vector<std::uint32_t> column_of_;
  std::vector<double> gains_;
};

void Sifting::solve(std::span<const Weight> weights, const Inequalities& inequalities,
                    const std::vector<bool>& is_fixed, unsigned rounds, std::vector<float>& point,
                    std::vector<double>& duals, Stop& stop) {
  const bool is_first = item_status_.empty();
  item_status_.resize(weights.size(), Simplex::kAtZero);
  row_status_.resize(inequalities.size(), Simplex::kBasic);
  Round round(*this, weights, inequalities, is_fixed, stop);
  for (Item item = 0; item < weights.size(); ++item) {
    if (point[item] > 0 || Simplex::is_basic(item_status_[item])) round.add(item);
  }
  // After new cuts or fixed items, the old basis is one for the dual method.
  round.price(duals, -tuning::kNearlyPriced);
  round.solve(is_first, point, duals);
  for (; rounds > 1 && round.price(duals, tuning::kLeastPricedGain); --rounds)
    round.solve(true, point, duals);
}

}  // namespace locis::detail

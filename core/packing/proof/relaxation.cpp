#include "core/packing/proof/relaxation.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "core/support/lists.hpp"
#include "core/support/random.hpp"

namespace locis::detail {
namespace {

// In mean weights: an item is in play if its profit is nearly 0, and an inequality if it has a
// price or little slack.
constexpr double kProfitMargin = 0.1;
constexpr double kSlackMargin = 0.2;
// The penalty on an inequality's excess falls with its length. Softer ones make the prices converge
// sooner, and the point later.
constexpr double kStiffness = 0.4;
constexpr double kStiffnessExponent = -0.8;
constexpr float kPriceStep = 0.8F;
constexpr float kLeastCurvature = 0.1F;
constexpr std::uint32_t kColumnsBetweenPolls = 4096;
constexpr std::uint8_t kMostIdleCalls = 2;

std::uint64_t hash_of(std::span<const Term> terms, std::uint32_t limit) {
  std::uint64_t hash = limit;
  for (const Term term : terms) hash += mix(std::uint64_t{term.coefficient} << 32 | term.item);
  return hash;
}

}  // namespace

/// The part of the relaxation that the passes work on. Weights and prices are in `unit_`.
struct LinearRelaxation::Play {
  struct Entry {
    std::uint32_t row;
    float coefficient;
  };
  struct Column {
    float weight;
    float step;
    float value;
  };
  struct Pressure {
    float force;  // price + stiffness * excess
    float stiffness;
  };

  void pass(Stop& stop) {
    for (std::uint32_t first = 0; first < columns.size(); first += kColumnsBetweenPolls) {
      const std::uint32_t end = std::min(first + kColumnsBetweenPolls, entries.size());
      stop.check((entries.start(end) - entries.start(first)) / 3 + 2 * (end - first));
      move_items(first, end);
    }
    update_prices();
  }

  void move_items(std::uint32_t first, std::uint32_t end) {
    for (std::uint32_t index = first; index < end; ++index) {
      Column& column = columns[index];
      float profit = column.weight;
      for (const Entry entry : entries[index]) {
        profit -= entry.coefficient * std::max(0.0F, pressures[entry.row].force);
      }
      const float value = std::min(1.0F, std::max(0.0F, column.value + profit * column.step));
      const float change = value - column.value;
      if (change == 0) continue;
      column.value = value;
      for (const Entry entry : entries[index]) {
        Pressure& pressure = pressures[entry.row];
        pressure.force += entry.coefficient * change * pressure.stiffness;
      }
    }
  }

  void update_prices() {
    for (std::uint32_t row = 0; row < prices.size(); ++row) {
      const float change = kPriceStep * (std::max(0.0F, pressures[row].force) - prices[row]);
      prices[row] += change;
      pressures[row].force += change;
      if (prices[row] < 1e-12F) prices[row] = 0;
    }
  }

  std::vector<Item> items;
  std::vector<Column> columns;
  Lists<Entry> entries;
  std::vector<std::uint32_t> rows;
  std::vector<Pressure> pressures;
  std::vector<float> prices;
};

LinearRelaxation::LinearRelaxation(const Packing& packing, Stop& stop)
    : weights_(packing.weights),
      own_rows_(packing.row_count()),
      prices_(packing.row_count(), 0),
      idle_for_(packing.row_count(), 0),
      is_fixed_(packing.item_count(), false),
      point_(packing.item_count(), 0),
      profits_(packing.item_count(), 0) {
  unit_ = (1 + std::accumulate(weights_.begin(), weights_.end(), 0.0)) / (1.0 + weights_.size());
  for (Row row = 0; row < packing.row_count(); ++row) {
    stop.check(packing.rows[row].size());
    inequalities_.add_row(packing.rows[row], packing.capacities[row]);
  }
}

void LinearRelaxation::choose_play(Play& play, Stop& stop) {
  const bool first = mean_prices_.empty();
  for (Item item = 0; item < point_.size(); ++item) {
    if (is_fixed_[item]) continue;
    if (point_[item] > 0 || profits_[item] > -kProfitMargin * (1 + weights_[item] / unit_)) {
      play.items.push_back(item);
    }
  }
  std::vector<std::uint32_t> column_of(point_.size(), kNone);
  for (const Item item : play.items) {
    column_of[item] = play.columns.size();
    play.columns.push_back({static_cast<float>(weights_[item] / unit_), 0, point_[item]});
  }
  stop.check(4 * point_.size());
  Lists<Term> kept;
  for (std::uint32_t row = 0; row < inequalities_.size(); ++row) {
    stop.check(4 + inequalities_.terms[row].size());
    const double slack = inequalities_.slack(row, point_);
    if (!first && prices_[row] == 0 && slack > kSlackMargin) continue;
    float norm = 1;
    for (const Term term : inequalities_.terms[row]) {
      if (column_of[term.item] == kNone) continue;
      kept.push({column_of[term.item], term.coefficient});
      if (point_[term.item] > 0 || first) norm += term.coefficient * term.coefficient;
    }
    kept.close();
    const auto stiffness = static_cast<float>(kStiffness * std::pow(norm, kStiffnessExponent));
    const auto price = static_cast<float>(prices_[row] / unit_);
    play.rows.push_back(row);
    play.prices.push_back(price);
    play.pressures.push_back({static_cast<float>(price - stiffness * slack), stiffness});
  }
  play.entries = group<Play::Entry>(play.items.size(), [&](const auto& emit) {
    for (std::uint32_t row = 0; row < kept.size(); ++row) {
      stop.check(1 + kept[row].size());
      for (const Term term : kept[row]) emit(term.item, Play::Entry{row, 1.0F * term.coefficient});
    }
  });
  for (std::uint32_t index = 0; index < play.columns.size(); ++index) {
    stop.check(2 + play.entries[index].size());
    float curvature = kLeastCurvature;
    for (const Play::Entry entry : play.entries[index]) {
      curvature += entry.coefficient * entry.coefficient * play.pressures[entry.row].stiffness;
    }
    play.columns[index].step = 1 / curvature;
  }
}

void LinearRelaxation::iterate(unsigned passes, Stop& stop) {
  Play play;
  choose_play(play, stop);
  std::vector<float> price_sums(play.rows.size(), 0);
  const unsigned averaged = (passes + 1) / 2;
  for (unsigned pass = 0; pass < passes; ++pass) {
    play.pass(stop);
    if (pass + averaged < passes) continue;
    for (std::uint32_t row = 0; row < play.rows.size(); ++row) price_sums[row] += play.prices[row];
  }
  for (std::uint32_t index = 0; index < play.items.size(); ++index) {
    point_[play.items[index]] = play.columns[index].value;
  }
  mean_prices_.assign(prices_.size(), 0);
  for (std::uint32_t row = 0; row < play.rows.size(); ++row) {
    const float price = play.prices[row];
    prices_[play.rows[row]] = price < 1e-6F ? 0 : price * unit_;
    mean_prices_[play.rows[row]] = price_sums[row] / averaged * unit_;
  }
  priced_ = PricedBound(weights_, inequalities_, mean_prices_, stop);
  for (Item item = 0; item < point_.size(); ++item) {
    profits_[item] = priced_.profit(item) / unit_;
    if (is_fixed_[item]) priced_.assume(item, point_[item] > 0);
  }
}

double LinearRelaxation::point_weight() const {
  double total = 0;
  for (Item item = 0; item < point_.size(); ++item) total += 1.0 * point_[item] * weights_[item];
  return total;
}

std::size_t LinearRelaxation::add_cuts(const Inequalities& cuts) {
  const std::size_t before = inequalities_.size();
  for (std::uint32_t cut = 0; cut < cuts.size(); ++cut) {
    if (!cut_hashes_.insert(hash_of(cuts.terms[cut], cuts.limits[cut])).second) continue;
    inequalities_.add(cuts.terms[cut], cuts.limits[cut]);
  }
  prices_.resize(inequalities_.size(), 0);
  idle_for_.resize(inequalities_.size(), 0);
  return inequalities_.size() - before;
}

void LinearRelaxation::retire_idle_cuts(Stop& stop) {
  // Where the optimum is degenerate, cuts without a price still keep the point from going back.
  const std::size_t own_entries = inequalities_.terms.start(own_rows_);
  if (inequalities_.terms.entries().size() < 2 * own_entries) return;
  stop.check(inequalities_.terms.entries().size());
  Inequalities kept;
  for (std::uint32_t row = 0; row < inequalities_.size(); ++row) {
    const std::uint8_t idle = prices_[row] > 0 || row < own_rows_ ? 0 : idle_for_[row] + 1;
    if (idle > kMostIdleCalls) {
      cut_hashes_.erase(hash_of(inequalities_.terms[row], inequalities_.limits[row]));
      continue;
    }
    prices_[kept.size()] = prices_[row];
    idle_for_[kept.size()] = idle;
    kept.add(inequalities_.terms[row], inequalities_.limits[row]);
  }
  inequalities_ = std::move(kept);
  prices_.resize(inequalities_.size());
  idle_for_.resize(inequalities_.size());
}

}  // namespace locis::detail

#include "core/packing/lp/relaxation.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>

#include "core/packing/lp/simplex.hpp"
#include "core/run/tuning/packing.hpp"
#include "core/support/lists.hpp"

namespace locis::detail {
namespace {

constexpr std::uint32_t kColumnsBetweenPolls = 4096;
constexpr std::size_t kColumnsSortedTogether = 2048;
/// Columns are padded to a multiple of this, with entries of no effect.
constexpr std::size_t kLanes = 4;

std::uint64_t hash_of(std::span<const Term> terms, std::uint32_t limit) {
  std::uint64_t hash = limit;
  for (const Term term : terms) hash += mix(std::uint64_t{term.coefficient} << 32 | term.item);
  return hash;
}

}  // namespace

/// The part of the relaxation that the passes work on. Weights and duals are in `unit_`.
struct LinearRelaxation::WorkingSet {
  struct Entry {
    std::uint32_t row;
    float coefficient;
  };
  struct Column {
    float weight;
    float step;
    float value;
  };
  struct Multiplier {
    float estimate;  // dual + penalty * excess
    float penalty;
  };

  void pass(Stop& stop) {
    for (std::uint32_t first = 0; first < columns.size(); first += kColumnsBetweenPolls) {
      const std::uint32_t end = std::min(first + kColumnsBetweenPolls, entries.size());
      stop.check((entries.start(end) - entries.start(first)) / 3 + 2 * (end - first));
      move_items(first, end);
    }
    update_duals();
  }

  void move_items(std::uint32_t first, std::uint32_t end) {
    for (std::uint32_t index = first; index < end; ++index) {
      Column& column = columns[index];
      const float reduced_cost = column.weight - price_of(entries[index]);
      const float value = std::min(1.0F, std::max(0.0F, column.value + reduced_cost * column.step));
      const float change = value - column.value;
      if (change == 0) continue;
      column.value = value;
      for (const Entry entry : entries[index]) {
        Multiplier& multiplier = multipliers[entry.row];
        multiplier.estimate += entry.coefficient * change * multiplier.penalty;
      }
    }
  }

  /// In several sums, so that no addition waits for the one before.
  float price_of(std::span<const Entry> column) const {
    std::array<float, kLanes> sums{};
    for (std::size_t first = 0; first < column.size(); first += kLanes) {
      for (std::size_t lane = 0; lane < kLanes; ++lane) {
        const Entry entry = column[first + lane];
        sums[lane] += entry.coefficient * std::max(0.0F, multipliers[entry.row].estimate);
      }
    }
    return (sums[0] + sums[1]) + (sums[2] + sums[3]);
  }

  void update_duals() {
    for (std::uint32_t row = 0; row < duals.size(); ++row) {
      const float change =
          tuning::kDualStep * (std::max(0.0F, multipliers[row].estimate) - duals[row]);
      duals[row] += change;
      travels[row] += std::abs(change);
      multipliers[row].estimate += change;
      if (duals[row] < 1e-12F) duals[row] = 0;
    }
  }

  std::vector<Item> items;
  std::vector<Column> columns;
  Lists<Entry> entries;
  std::vector<std::uint32_t> rows;
  std::vector<Multiplier> multipliers;
  std::vector<float> duals;
  /// The sum of a dual's changes, whatever their signs.
  std::vector<float> travels;
};

LinearRelaxation::LinearRelaxation(const Packing& packing, Stop& stop, const ProofLog* proof)
    : weights_(packing.weights),
      own_rows_(packing.row_count()),
      duals_(packing.row_count(), 0),
      histories_(packing.row_count()),
      is_fixed_(packing.item_count(), false),
      point_(packing.item_count(), 0),
      reduced_costs_(packing.item_count(), 0) {
  unit_ = (1 + std::accumulate(weights_.begin(), weights_.end(), 0.0)) / (1.0 + weights_.size());
  Inequalities rows;
  rows.terms.reserve(packing.row_count(), packing.rows.entries().size());
  for (Row row = 0; row < packing.row_count(); ++row) {
    stop.check(packing.rows[row].size());
    rows.add_row(packing.rows[row], packing.capacities[row]);
  }
  if (proof != nullptr) rows.state_as_premises(*proof);
  inequalities_ = std::make_shared<Inequalities>(std::move(rows));
  if (packing.row_count() > 0 && has_few_rows(packing)) sifting_.emplace();
}

/// A dual that only ever moves one way is held back by its penalty, and one that swings is not.
void LinearRelaxation::History::adapt(double change, double travel) {
  if (travel < tuning::kLeastDualTravel) return;
  if (std::abs(change) > tuning::kDriftShare * travel) {
    stiffness = std::min(stiffness * tuning::kStiffening, tuning::kMostStiffness);
  } else if (std::abs(change) < tuning::kSwingShare * travel) {
    stiffness = std::max(stiffness * tuning::kSoftening, tuning::kLeastStiffness);
  }
}

void LinearRelaxation::choose_working_set(WorkingSet& working, Stop& stop) {
  const bool first = mean_duals_.empty();
  std::vector<std::pair<std::uint32_t, double>> slacks;
  std::vector<std::uint32_t> lengths(point_.size(), 0);
  for (std::uint32_t row = 0; row < inequalities_->size(); ++row) {
    stop.check(4 + inequalities_->terms[row].size());
    const double slack = inequalities_->slack(row, point_);
    if (!first && duals_[row] == 0 && slack > tuning::kSlackMargin) continue;
    slacks.emplace_back(row, slack);
    for (const Term term : inequalities_->terms[row]) ++lengths[term.item];
  }
  for (Item item = 0; item < point_.size(); ++item) {
    if (is_fixed_[item]) continue;
    if (point_[item] > 0 ||
        reduced_costs_[item] > -tuning::kReducedCostMargin * (1 + weights_[item] / unit_)) {
      working.items.push_back(item);
    }
  }
  // In one fixed order, the passes can cycle for ever (Chen, He, Ye and Yuan 2016).
  // A pass is far quicker if the processor can foresee how long each column is.
  for (std::size_t start = 0; start < working.items.size(); start += kColumnsSortedTogether) {
    const auto block =
        std::span(working.items)
            .subspan(start, std::min(kColumnsSortedTogether, working.items.size() - start));
    random_.shuffle(block);
    std::ranges::stable_sort(block, {},
                             [&](Item item) { return (lengths[item] + kLanes - 1) / kLanes; });
  }
  std::vector<std::uint32_t> column_of(point_.size(), kNone);
  for (const Item item : working.items) {
    column_of[item] = working.columns.size();
    working.columns.push_back({static_cast<float>(weights_[item] / unit_), 0, point_[item]});
  }
  stop.check(4 * point_.size());
  Lists<Term> kept;
  for (const auto& [row, slack] : slacks) {
    float norm = 1;
    for (const Term term : inequalities_->terms[row]) {
      if (column_of[term.item] == kNone) continue;
      kept.push({column_of[term.item], term.coefficient});
      // In a row that allows many, most of them stay at 1.
      const bool is_settled =
          point_[term.item] == 0 || (point_[term.item] == 1 && inequalities_->limits[row] > 1);
      if (!is_settled || first) norm += term.coefficient * term.coefficient;
    }
    kept.close();
    const auto penalty = static_cast<float>(histories_[row].stiffness * tuning::kPenalty *
                                            std::pow(norm, tuning::kPenaltyExponent));
    const auto dual = static_cast<float>(duals_[row] / unit_);
    working.rows.push_back(row);
    working.duals.push_back(dual);
    working.multipliers.push_back({static_cast<float>(dual - penalty * slack), penalty});
  }
  working.multipliers.resize(kept.size() + kLanes, {0, 0});
  working.travels.resize(kept.size(), 0);
  working.entries = group<WorkingSet::Entry>(working.items.size(), [&](const auto& emit) {
    for (std::uint32_t row = 0; row < kept.size(); ++row) {
      stop.check(1 + kept[row].size());
      for (const Term term : kept[row])
        emit(term.item, WorkingSet::Entry{row, 1.0F * term.coefficient});
    }
    for (std::uint32_t index = 0; index < working.items.size(); ++index) {
      for (std::size_t length = lengths[working.items[index]]; length % kLanes != 0; ++length)
        emit(index,
             WorkingSet::Entry{static_cast<std::uint32_t>(kept.size() + length % kLanes), 0});
    }
  });
  for (std::uint32_t index = 0; index < working.columns.size(); ++index) {
    stop.check(2 + working.entries[index].size());
    float curvature = tuning::kLeastCurvature;
    for (const WorkingSet::Entry entry : working.entries[index]) {
      curvature += entry.coefficient * entry.coefficient * working.multipliers[entry.row].penalty;
    }
    working.columns[index].step = 1 / curvature;
  }
}

void LinearRelaxation::make_passes(unsigned passes, Stop& stop) {
  WorkingSet working;
  choose_working_set(working, stop);
  std::vector<float> dual_sums(working.rows.size(), 0);
  const unsigned averaged = (passes + 1) / 2;
  for (unsigned pass = 0; pass < passes; ++pass) {
    working.pass(stop);
    if (pass + averaged < passes) continue;
    for (std::uint32_t row = 0; row < working.rows.size(); ++row)
      dual_sums[row] += working.duals[row];
  }
  for (std::uint32_t index = 0; index < working.items.size(); ++index) {
    point_[working.items[index]] = working.columns[index].value;
  }
  mean_duals_.assign(duals_.size(), 0);
  for (std::uint32_t row = 0; row < working.rows.size(); ++row) {
    const float dual = working.duals[row];
    if (passes >= tuning::kPassesPerRound)
      histories_[working.rows[row]].adapt(dual - duals_[working.rows[row]] / unit_,
                                          working.travels[row]);
    duals_[working.rows[row]] = dual < 1e-6F ? 0 : dual * unit_;
    mean_duals_[working.rows[row]] = dual_sums[row] / averaged * unit_;
  }
}

void LinearRelaxation::sift(unsigned passes, Stop& stop) {
  try {
    sifting_->solve(weights_, *inequalities_, is_fixed_,
                    1 + passes / tuning::kPassesForASiftingRound, point_, duals_, stop);
    mean_duals_ = duals_;
  } catch (const SimplexFailure&) {
    sifting_.reset();
  }
}

void LinearRelaxation::iterate(unsigned passes, Stop& stop) {
  if (sifting_) sift(passes, stop);
  if (!sifting_) make_passes(passes, stop);
  dual_bound_ = DualBound(weights_, *inequalities_, mean_duals_, stop);
  for (Item item = 0; item < point_.size(); ++item) {
    reduced_costs_[item] = dual_bound_.reduced_cost(item) / unit_;
    if (is_fixed_[item]) dual_bound_.assume(item, point_[item] > 0);
  }
}

double LinearRelaxation::point_weight() const {
  double total = 0;
  for (Item item = 0; item < point_.size(); ++item) total += 1.0 * point_[item] * weights_[item];
  return total;
}

std::size_t LinearRelaxation::add_cuts(const Inequalities& cuts) {
  const std::size_t before = inequalities_->size();
  if (cuts.size() == 0) return 0;
  Inequalities all;
  all.terms.reserve(before + cuts.size(),
                    inequalities_->terms.entries().size() + cuts.terms.entries().size());
  all = *inequalities_;
  for (std::uint32_t cut = 0; cut < cuts.size(); ++cut) {
    if (!cut_hashes_.insert(hash_of(cuts.terms[cut], cuts.limits[cut])).second) continue;
    all.add_from(cuts, cut);
  }
  inequalities_ = std::make_shared<Inequalities>(std::move(all));
  duals_.resize(inequalities_->size(), 0);
  histories_.resize(inequalities_->size());
  return inequalities_->size() - before;
}

void LinearRelaxation::retire_idle_cuts(Stop& stop) {
  // Where the optimum is degenerate, cuts without a dual still keep the point from going back.
  const std::size_t own_entries = inequalities_->terms.start(own_rows_);
  if (inequalities_->terms.entries().size() < 2 * own_entries) return;
  stop.check(inequalities_->terms.entries().size());
  Inequalities kept;
  for (std::uint32_t row = 0; row < inequalities_->size(); ++row) {
    std::uint8_t& idle_for = histories_[row].idle_for;
    idle_for = duals_[row] > 0 || row < own_rows_ ? 0 : idle_for + 1;
    if (idle_for > tuning::kMostIdleRounds) {
      cut_hashes_.erase(hash_of(inequalities_->terms[row], inequalities_->limits[row]));
      continue;
    }
    if (sifting_) sifting_->move_row(row, kept.size());
    duals_[kept.size()] = duals_[row];
    histories_[kept.size()] = histories_[row];
    kept.add_from(*inequalities_, row);
  }
  inequalities_ = std::make_shared<Inequalities>(std::move(kept));
  if (sifting_) sifting_->keep_rows(inequalities_->size());
  duals_.resize(inequalities_->size());
  histories_.resize(inequalities_->size());
}

}  // namespace locis::detail

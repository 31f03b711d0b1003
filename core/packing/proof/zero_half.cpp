#include "core/packing/proof/zero_half.hpp"

#include <algorithm>
#include <cmath>
#include <iterator>

#include "core/packing/tune.hpp"

namespace locis::detail {
namespace {

constexpr float kNegligible = 0.002F;
constexpr std::uint32_t kLargestLimit = 100'000;

using Indices = std::vector<std::uint32_t>;

/// A sum of inequalities, modulo 2.
struct Sum {
  Indices odd_columns;
  Indices members;
  float slack = 0;
  bool odd_limit = false;
};

struct Find {
  Indices members;
  float efficacy;
};

class Separator {
 public:
  Separator(const Inequalities& known, std::span<const float> point, std::size_t most_members,
            Stop& stop)
      : known_(known),
        point_(point),
        most_members_(most_members),
        stop_(stop),
        totals_(point.size(), 0) {}

  void run(std::span<const double> prices, Random& random, Inequalities& cuts) {
    order_columns(random);
    for (std::uint32_t row = 0; row < known_.size(); ++row) {
      if (prices.empty() || prices[row] > 0) add_sum(row);
    }
    for (std::uint32_t column = 0; column < distances_.size(); ++column) eliminate(column);
    std::ranges::sort(finds_, [](const Find& a, const Find& b) { return a.efficacy > b.efficacy; });
    // Cuts from the same inequalities are much alike, so each may serve only a few.
    std::vector<std::uint8_t> uses(known_.size(), 0);
    for (const Find& find : finds_) {
      stop_.check(find.members.size());
      std::size_t used = 0;
      for (const std::uint32_t row : find.members) used += uses[row];
      if (used > TUNE("USES", 1) * find.members.size()) continue;
      for (const std::uint32_t row : find.members) uses[row] = std::min(200, uses[row] + 1);
      write_cut(find.members, cuts);
    }
  }

 private:
  // An item above one half is measured from 1: its odd coefficient is then rounded up, with the
  // help of "at most once".
  bool is_high(Item item) const { return point_[item] > TUNE("HIGH", 0.5); }
  float distance(Item item) const { return is_high(item) ? 1 - point_[item] : point_[item]; }

  void order_columns(Random& random) {
    std::vector<std::pair<double, Item>> keyed;
    for (Item item = 0; item < point_.size(); ++item) {
      if (distance(item) < kNegligible) continue;
      keyed.emplace_back(-distance(item) * (1 + TUNE("ZN", 2) * random.unit()), item);
    }
    stop_.check(point_.size() + 16 * keyed.size());
    std::ranges::sort(keyed);
    column_of_.assign(point_.size(), kNone);
    for (const auto& [key, item] : keyed) {
      column_of_[item] = distances_.size();
      distances_.push_back(distance(item));
    }
    sums_led_by_.resize(distances_.size());
  }

  void add_sum(std::uint32_t row) {
    stop_.check(4 + known_.terms[row].size());
    Sum sum;
    sum.slack = static_cast<float>(std::max(0.0, known_.slack(row, point_)));
    if (sum.slack > TUNE("ZS", 0.5) || known_.limits[row] > TUNE("ZL", 1000)) return;
    sum.odd_limit = known_.limits[row] % 2 == 1;
    for (const Term term : known_.terms[row]) {
      if (term.coefficient % 2 == 0) continue;
      sum.odd_limit = sum.odd_limit != is_high(term.item);
      if (column_of_[term.item] != kNone) sum.odd_columns.push_back(column_of_[term.item]);
    }
    std::ranges::sort(sum.odd_columns);
    sum.members = {row};
    file(std::move(sum));
  }

  void file(Sum sum) {
    if (!sum.odd_columns.empty()) sums_led_by_[sum.odd_columns.front()].push_back(std::move(sum));
  }

  float cost(const Sum& sum) const {
    return sum.slack +
           static_cast<float>(TUNE("ZC", 0.01)) * static_cast<float>(sum.members.size()) +
           TUNE("ZD", 0.005) * sum.odd_columns.size();
  }

  void eliminate(std::uint32_t column) {
    std::vector<Sum> sums = std::move(sums_led_by_[column]);
    if (sums.empty()) return;
    std::swap(sums.back(),
              *std::ranges::min_element(sums, {}, [&](const Sum& s) { return cost(s); }));
    Sum pivot = std::move(sums.back());
    sums.pop_back();
    for (Sum& sum : sums) {
      stop_.check(24 +
                  2 * (sum.odd_columns.size() + sum.members.size() + pivot.odd_columns.size()));
      if (sum.slack + pivot.slack > TUNE("ZT", 0.8)) continue;
      toggle(sum.odd_columns, pivot.odd_columns);
      toggle(sum.members, pivot.members);
      sum.slack += pivot.slack;
      sum.odd_limit = sum.odd_limit != pivot.odd_limit;
      if (!note_if_broken(sum) && sum.members.size() <= most_members_) file(std::move(sum));
    }
    // The pivot goes on too, and pays for the column as slack.
    pivot.slack += distances_[column];
    pivot.odd_columns.erase(pivot.odd_columns.begin());
    if (pivot.slack < TUNE("ZT", 0.8) && TUNE("ZP", 1)) file(std::move(pivot));
  }

  void toggle(Indices& set, const Indices& others) {
    spare_.clear();
    std::ranges::set_symmetric_difference(set, others, std::back_inserter(spare_));
    set.swap(spare_);
  }

  bool note_if_broken(const Sum& sum) {
    if (!sum.odd_limit) return false;
    float violation = 1 - sum.slack;
    for (const std::uint32_t column : sum.odd_columns) {
      violation -= distances_[column];
      if (violation < TUNE("ZV", 0.1)) return false;
    }
    std::size_t size = 0;
    for (const std::uint32_t row : sum.members) size += known_.terms[row].size();
    finds_.push_back({sum.members, violation / std::sqrt(static_cast<float>(size))});
    return TUNE("ZK", 0);
  }

  void write_cut(const Indices& members, Inequalities& cuts) {
    std::uint64_t limit = 0;
    std::vector<Item> items;
    for (const std::uint32_t row : members) {
      limit += known_.limits[row];
      for (const Term term : known_.terms[row]) {
        if (totals_[term.item] == 0) items.push_back(term.item);
        totals_[term.item] += term.coefficient;
      }
    }
    std::vector<Term> terms;
    for (const Item item : items) {
      std::uint64_t total = std::exchange(totals_[item], 0);
      if (total % 2 == 1 && is_high(item)) {
        ++total;
        ++limit;
      }
      if (total >= 2)
        terms.push_back(
            {item, static_cast<std::uint32_t>(std::min<std::uint64_t>(total / 2, kLargestLimit))});
    }
    stop_.check(4 * items.size());
    if (limit / 2 <= kLargestLimit) cuts.add(terms, static_cast<std::uint32_t>(limit / 2));
  }

  const Inequalities& known_;
  std::span<const float> point_;
  std::size_t most_members_;
  Stop& stop_;
  std::vector<std::uint32_t> column_of_;
  std::vector<float> distances_;
  std::vector<std::vector<Sum>> sums_led_by_;
  std::vector<Find> finds_;
  std::vector<std::uint64_t> totals_;
  Indices spare_;
};

}  // namespace

void find_zero_half_cuts(const Inequalities& known, std::span<const float> point,
                         ZeroHalfScope scope, Random& random, Inequalities& cuts, Stop& stop) {
  Separator(known, point, scope.most_members, stop).run(scope.prices, random, cuts);
}

}  // namespace locis::detail

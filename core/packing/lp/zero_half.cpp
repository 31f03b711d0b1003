#include "core/packing/lp/zero_half.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "core/run/tuning/packing.hpp"
#include "core/run/tuning/proof.hpp"

namespace locis::detail {
namespace {

// Keeps the sums of a DualBound within 128 bits.
constexpr std::uint64_t kLargestLimit = 1'000'000;

using Indices = std::vector<std::uint32_t>;

/// A sum modulo 2. Its members are inequalities, and after them the bounds of columns, which make
/// a coefficient even at the cost of the column's distance as slack.
struct Sum {
  Indices odd_columns;
  Indices members;
  float slack = 0;
  bool odd_limit = false;

  float cost() const {
    return slack + tuning::kPivotMemberCost * static_cast<float>(members.size()) +
           tuning::kPivotColumnCost * static_cast<float>(odd_columns.size());
  }
};

struct Candidate {
  Indices rows;
  float efficacy;
};

class Separator {
 public:
  Separator(const Inequalities& known, std::span<const float> point, std::size_t most_members,
            Stop& stop, const ProofLog* proof)
      : known_(known),
        point_(point),
        most_members_(most_members),
        stop_(stop),
        proof_(proof),
        slacks_(known.size()),
        totals_(point.size(), 0) {}

  void run(std::span<const double> duals, Random& random, Inequalities& cuts) {
    order_columns(random);
    for (std::uint32_t row = 0; row < known_.size(); ++row) {
      if (duals[row] > 0) add_sum(row);
    }
    for (std::uint32_t column = 0; column < sums_led_by_.size(); ++column) eliminate(column);
    std::ranges::stable_sort(candidates_, std::greater(), &Candidate::efficacy);
    // Cuts from the same inequalities are much alike, so each may serve only a few.
    std::vector<std::uint32_t> uses(known_.size(), 0);
    for (const Candidate& candidate : candidates_) {
      stop_.check(candidate.rows.size());
      std::size_t used = 0;
      for (const std::uint32_t row : candidate.rows) used += uses[row];
      if (used > candidate.rows.size()) continue;
      for (const std::uint32_t row : candidate.rows) ++uses[row];
      write_cut(candidate.rows, cuts);
    }
  }

 private:
  // An item above one half is measured from 1: its odd coefficient is rounded up, with the help of
  // "at most once".
  bool is_high(Item item) const { return point_[item] > 0.5F; }
  float distance(Item item) const { return is_high(item) ? 1 - point_[item] : point_[item]; }
  std::uint32_t bound_of(std::uint32_t column) const { return known_.size() + column; }

  void order_columns(Random& random) {
    std::vector<std::pair<double, Item>> keyed;
    for (Item item = 0; item < point_.size(); ++item) {
      if (distance(item) < tuning::kZeroHalfNegligible) continue;
      keyed.emplace_back(-distance(item) * (1 + 2 * random.unit()), item);
    }
    stop_.check(point_.size() + 16 * keyed.size());
    std::ranges::sort(keyed);
    column_of_.assign(point_.size(), kNone);
    sums_led_by_.resize(keyed.size());
    for (std::uint32_t column = 0; column < keyed.size(); ++column) {
      column_of_[keyed[column].second] = column;
      slacks_.push_back(distance(keyed[column].second));
    }
  }

  void add_sum(std::uint32_t row) {
    stop_.check(16 + 2 * known_.terms[row].size());
    slacks_[row] = static_cast<float>(std::max(0.0, known_.slack(row, point_)));
    Sum sum{{}, {row}, slacks_[row], known_.limits[row] % 2 == 1};
    for (const Term term : known_.terms[row]) {
      if (term.coefficient % 2 == 0) continue;
      sum.odd_limit = sum.odd_limit != is_high(term.item);
      if (column_of_[term.item] != kNone) sum.odd_columns.push_back(column_of_[term.item]);
    }
    std::ranges::sort(sum.odd_columns);
    enqueue(std::move(sum));
  }

  void enqueue(Sum sum) {
    if (sum.odd_columns.empty() || sum.slack > tuning::kMostZeroHalfSlack ||
        sum.members.size() > most_members_) {
      return;
    }
    sums_led_by_[sum.odd_columns.front()].push_back(std::move(sum));
  }

  void eliminate(std::uint32_t column) {
    std::vector<Sum> sums = std::move(sums_led_by_[column]);
    if (sums.empty()) return;
    std::swap(sums.back(), *std::ranges::min_element(sums, {}, &Sum::cost));
    Sum pivot = std::move(sums.back());
    sums.pop_back();
    for (Sum& sum : sums) {
      stop_.check(24 +
                  2 * (sum.odd_columns.size() + sum.members.size() + pivot.odd_columns.size()));
      toggle(sum.odd_columns, pivot.odd_columns);
      toggle(sum.members, pivot.members);
      sum.slack = 0;
      for (const std::uint32_t member : sum.members) sum.slack += slacks_[member];
      sum.odd_limit = sum.odd_limit != pivot.odd_limit;
      note_if_broken(sum);
      enqueue(std::move(sum));
    }
    // The pivot goes on too, with the column's bound. That finds more short cuts, but its slack
    // spoils the long ones.
    if (most_members_ >= tuning::kLargeSum) return;
    pivot.odd_columns.erase(pivot.odd_columns.begin());
    pivot.members.push_back(bound_of(column));
    pivot.slack += slacks_[bound_of(column)];
    enqueue(std::move(pivot));
  }

  void toggle(Indices& set, const Indices& others) {
    spare_.resize(std::max(spare_.size(), set.size() + others.size()));
    // Which of the two is ahead cannot be foreseen, so the merge has no branch.
    auto own = set.cbegin();
    auto other = others.begin();
    auto end = spare_.begin();
    while (own != set.cend() && other != others.end()) {
      const std::uint32_t left = *own;
      const std::uint32_t right = *other;
      *end = std::min(left, right);
      end += left != right ? 1 : 0;
      own += left <= right ? 1 : 0;
      other += right <= left ? 1 : 0;
    }
    end = std::copy(other, others.end(), std::copy(own, set.cend(), end));
    set.assign(spare_.begin(), end);
  }

  void note_if_broken(const Sum& sum) {
    if (!sum.odd_limit) return;
    float violation = 1 - sum.slack;
    for (const std::uint32_t column : sum.odd_columns) {
      if (violation < tuning::kLeastZeroHalfViolation) break;
      violation -= slacks_[bound_of(column)];
    }
    if (violation < tuning::kLeastZeroHalfViolation) return;
    Indices rows(sum.members.begin(), std::ranges::lower_bound(sum.members, bound_of(0)));
    std::size_t size = 1;
    for (const std::uint32_t row : rows) size += known_.terms[row].size();
    candidates_.push_back({std::move(rows), violation / std::sqrt(static_cast<float>(size))});
  }

  void write_cut(const Indices& rows, Inequalities& cuts) {
    std::uint64_t limit = 0;
    std::vector<Item> items;
    for (const std::uint32_t row : rows) {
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
      // A smaller coefficient keeps a cut valid.
      const auto half = static_cast<std::uint32_t>(std::min(total / 2, kLargestLimit));
      if (half > 0) terms.push_back({item, half});
    }
    stop_.check(4 * items.size());
    if (limit / 2 > kLargestLimit) return;
    if (proof_ != nullptr) {
      Derived step = half_of(rows, terms, static_cast<Weight>(limit / 2));
      if (step->depth > tuning::kDeepestCut) return;
      cuts.derivations.push_back(std::move(step));
    }
    cuts.add(terms, static_cast<std::uint32_t>(limit / 2));
  }

  Derived half_of(const Indices& rows, std::span<const Term> terms, Weight limit) const {
    Derivation step{Derivation::Rule::sum, {}, limit, Combination{2}};
    step.terms.reserve(terms.size());
    for (const Term term : terms)
      step.terms.push_back({proof_->objective()[term.item].edge, term.coefficient});
    for (const std::uint32_t row : rows) step.from.add(known_.derivations[row], 1);
    return derived(std::move(step));
  }

  const Inequalities& known_;
  std::span<const float> point_;
  std::size_t most_members_;
  Stop& stop_;
  const ProofLog* proof_;
  std::vector<std::uint32_t> column_of_;
  std::vector<float> slacks_;  // of each possible member
  std::vector<std::vector<Sum>> sums_led_by_;
  std::vector<Candidate> candidates_;
  std::vector<std::uint64_t> totals_;
  Indices spare_;
};

}  // namespace

void find_zero_half_cuts(const LinearRelaxation& relaxation, std::size_t most_members,
                         Random& random, Inequalities& cuts, Stop& stop, const ProofLog* proof) {
  Separator(relaxation.inequalities(), relaxation.point(), most_members, stop, proof)
      .run(relaxation.duals(), random, cuts);
}

}  // namespace locis::detail
